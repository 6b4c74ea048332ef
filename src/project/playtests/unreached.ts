import { trimSpaces } from '../../markup/characters';
import { isPhrase } from '../../playback/address';
import type { Turn } from '../../playback/script/steps';
import type { Work } from '../../playback/work';
import type { Line, Project } from '../project';
import { replay } from './replay';

export interface Unreached {
  /** How many lines there are to be heard or chosen. Descriptions, labels and phrases are not among them. */
  readonly total: number;
  readonly pools: readonly { readonly address: string; readonly lines: readonly Line[] }[];
}

/** The ids of the lines that were said, or offered as options. */
function linesIn({ before, happenings }: Turn): (string | undefined)[] {
  return [...before, ...happenings].flatMap((each) =>
    each.kind === 'choice' ? each.options.map(({ line }) => line) : each.kind === 'said' ? each.line : [],
  );
}

const canBeReached = ({ text, game, rival }: Line): boolean =>
  trimSpaces(text) !== '' && rival === undefined && game?.role !== 'description' && game?.role !== 'label';

/** The lines that none of the project's playtests comes to today, nor any of `turns`. */
export function* unreachedLines(project: Project, turns: readonly Turn[] = []): Work<Unreached> {
  const reached = new Set(turns.flatMap(linesIn));
  for (const playtest of project.playtests.values())
    for (const { turn } of yield* replay(project, playtest)) for (const id of linesIn(turn)) reached.add(id);
  const all = [...project.pools]
    .filter(([address]) => !isPhrase(address))
    .map(([address, { lines }]) => ({ address, lines: lines.filter(canBeReached) }));
  return {
    total: all.reduce((sum, { lines }) => sum + lines.length, 0),
    pools: all
      .map(({ address, lines }) => ({ address, lines: lines.filter(({ id }) => !reached.has(id)) }))
      .filter(({ lines }) => lines.length > 0),
  };
}
