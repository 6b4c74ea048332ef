import type { ImportOptions } from '../formats/import/options';
import { finish } from '../playback/work';
import { leftOutNote } from '../project/game/leftOut';
import { InputError } from '../project/inputError';
import { counted, grouped } from '../project/labels';
import { heardIn, replay } from '../project/playtests/replay';
import { playtestText } from '../project/playtests/text';
import { unreachedLines } from '../project/playtests/unreached';
import type { Playtest, Project } from '../project/project';
import { nearestName } from '../project/search/nearestName';
import { loadProject } from './source';
import { printable, printLines, tell } from './terminal';

export interface ReplayOptions extends ImportOptions {
  readonly json?: boolean;
}

function playtestNamed({ playtests }: Project, name: string): Playtest {
  const playtest = playtests.get(name);
  if (playtest) return playtest;
  const near = nearestName(name, new Set(playtests.keys()));
  throw new InputError(`No playtest is called “${name}”.${near ? ` Did you mean “${near}”?` : ''}`);
}

function replayed(project: Project, name: string, json?: boolean): { text: string; changes: number } {
  const playtest = playtestNamed(project, name);
  const steps = finish(replay(project, playtest));
  const changed = steps.flatMap(({ changed, saved, now }, index) =>
    changed ? { step: index + 1, was: heardIn(saved), now: heardIn(now) } : [],
  );
  const today = { ...playtest, steps: steps.map(({ now }) => now) };
  const text = json
    ? JSON.stringify({ playtest: name, steps: steps.length, changed })
    : printable(
        changed.length > 0
          ? playtestText(project, name, today, playtest)
          : `${name}: ${counted(steps.length, 'step')}, all as they were.`,
      );
  return { text, changes: changed.length };
}

function unreachedRows(project: Project, json?: boolean): string[] {
  const { total, pools } = finish(unreachedLines(project));
  const unreached = pools.flatMap(({ address, lines }) =>
    lines.map(({ id, text }) => ({ address, lineId: id, text })),
  );
  if (json) return [JSON.stringify({ lines: total, unreached })];
  const rows = pools.flatMap(({ address, lines }) => [
    address,
    ...lines.map(({ text }) => `  ${text.replaceAll('\n', '\n    ')}`),
  ]);
  const heading = `No playtest reaches ${grouped(unreached.length)} of ${counted(total, 'line')}:`;
  return rows.length > 0 ? [heading, ...rows].map(printable) : ['The playtests reach every line.'];
}

/** Plays saved playtests again, and lists the lines that none of the project's comes to. */
export async function replayCommand(
  source: string,
  names: readonly string[],
  options: ReplayOptions,
): Promise<void> {
  const project = await loadProject(source, options);
  if (project.playtests.size === 0 && names.length === 0)
    throw new InputError(`${source} has no playtests. Save one on the stage first.`);
  const results = (names.length > 0 ? names : project.playtests.keys()).map((name) =>
    replayed(project, name, options.json),
  );
  await printLines([...results.map(({ text }) => text), ...unreachedRows(project, options.json)]);
  const leftOut = leftOutNote(project);
  if (leftOut) tell(leftOut);
  const changes = results.reduce((sum, each) => sum + each.changes, 0);
  if (changes > 0) throw new InputError(`What is heard has changed in ${counted(changes, 'step')}.`);
}
