import type { GameObject, Project } from '../../project/project';
import type { Reading } from '../open/reading';
import { variablesOf } from '../open/variables';
import type { ScriptParser } from '../script/parser';
import { scriptOf } from '../script/script';

/**
 * The project without copies that a write would leave out of date. A description that objects share is
 * the game's to give, and a variable of `Globals` may start as a line that is being reworded.
 */
export function withGameValues(
  project: Project,
  { game: { globals }, project: read }: Reading,
  texts: ReadonlyMap<string, string>,
  parse: ScriptParser,
): Project {
  const untitled = [...project.objects].flatMap(([path, { title, ...rest }]): [string, GameObject][] =>
    title !== undefined && title === read.objects.get(path)?.title && !rest.translations
      ? [[path, rest]]
      : [],
  );
  const source = globals?.linesAbove === undefined ? texts.get(globals?.path ?? '') : undefined;
  const values = globals && source ? variablesOf(scriptOf(globals.path, parse(source)), () => {}) : [];
  const reworded = [...values].filter(([name, value]) => value !== read.variables.get(name));
  return {
    ...project,
    objects: project.objects.withAll(untitled),
    variables: project.variables.withAll(reworded),
  };
}
