import type { Term } from '../../playback/script/tree';
import { visitStatements, visitTerm } from '../../playback/script/walk';
import { termOf } from '../../playback/script/words/names';
import type { Project } from '../project';
import { scriptOf } from './calls';

/** The id in `create_option("Bye")`, whatever calls are chained after it. */
function createdId(term: Term | undefined): string | undefined {
  const call = termOf(term, 'call');
  const id = call?.with?.[0];
  return call?.name === 'create_option' && typeof id === 'string' ? id : call && createdId(call.of);
}

/** The id of the line that words each of a dialog's options, set up in Godot's editor or by its script. */
export function optionLines(project: Project, dialog: string): Map<string, string> {
  const lines = new Map<string, string>();
  const note = (option: string | undefined, line: string | undefined): void => {
    if (option !== undefined && line !== undefined && !lines.has(option)) lines.set(option, line);
  };
  for (const { id, line } of project.objects.get(dialog)?.origin?.setup?.options ?? []) note(id, line);
  for (const { body } of project.scripts.get(scriptOf(project, dialog) ?? '')?.functions ?? []) {
    visitStatements(body, {
      term: (term) => {
        const id = createdId(term);
        if (id !== undefined) visitTerm(term, { term: (part) => note(id, termOf(part, 'line')?.id) });
      },
    });
  }
  return lines;
}
