import type { Cast } from '../../markup/cast';
import { isWord, lowerCase } from '../../markup/characters';
import { quote } from '../../markup/conditionTokens';
import { parseResponse } from '../../markup/parseResponse';
import { replaceSpans } from '../../markup/replaceSpans';
import { type ReferenceKind, referencesOf } from '../../markup/walk';
import { isPhrase } from '../../playback/address';
import { castOf } from '../library';
import type { Line, Pool, Project } from '../project';
import { withPools } from './pools';
import { changeSteps } from './readdress';

/** A name as it is written in a line. */
export function nameInMarkup(kind: ReferenceKind, name: string): string {
  return kind === 'item' && !isWord(name) ? quote(name) : name;
}

/** Changes a name in every line, translation, recording and playtest. Call it while the cast still has the old name. */
export function renameUses(project: Project, kind: ReferenceKind, from: string, to: string): Project {
  // Only a way to skip lines quickly: a speaker is found in any case, and a quoted item may hold escapes.
  const clue = lowerCase(/[\p{L}\p{N}]+/u.exec(from)?.[0] ?? '');
  const isPlainClue = /^[a-z0-9]*$/.test(clue);
  const rewrite = (text: string, cast: Cast | undefined): string => {
    if (isPlainClue && !text.toLowerCase().includes(clue)) return text;
    const uses = referencesOf(parseResponse(text, cast)).filter(
      (use) => use.kind === kind && use.name === from,
    );
    return replaceSpans(
      text,
      uses.map((use) => ({ ...use, text: nameInMarkup(kind, to) })),
    );
  };
  const rewriteLine = (line: Line, cast: Cast | undefined): Line => {
    // A translation's source follows too, or the rename would mark it for review.
    const translations = line.translations?.map((each) => ({
      ...each,
      text: rewrite(each.text, cast),
      source: rewrite(each.source, cast),
    }));
    const text = rewrite(line.text, cast);
    if (text === line.text && JSON.stringify(translations) === JSON.stringify(line.translations)) return line;
    return translations ? { ...line, text, translations } : { ...line, text };
  };

  const cast = castOf(project);
  const changes: [string, Pool][] = [];
  for (const [address, pool] of project.pools) {
    const lines = pool.lines.map((line) => rewriteLine(line, isPhrase(address) ? undefined : cast));
    const speaks = kind === 'speaker' && pool.speaker !== undefined && cast.find(pool.speaker) === from;
    if (speaks) changes.push([address, { ...pool, speaker: to, lines }]);
    else if (lines.some((line, index) => line !== pool.lines[index]))
      changes.push([address, { ...pool, lines }]);
  }
  const recordings = project.recordings.withAll(
    [...project.recordings].flatMap(([name, recording]) =>
      kind === 'speaker' && recording.speaker === from
        ? [[name, { ...recording, speaker: to }] as const]
        : [],
    ),
  );
  return changeSteps(withPools({ ...project, recordings }, changes), (step) => {
    if ('heard' in step) return { ...step, heard: step.heard.map((text) => rewrite(text, cast)) };
    if (step.kind === 'set')
      return kind === 'variable' && step.variable === from ? { ...step, variable: to } : step;
    return kind === 'item' && step.item === from ? { ...step, item: to } : step;
  });
}
