import { deepEqual } from '../deepEqual';
import type { Line, Pool, Project } from '../project';
import { settingsOf } from '../settings';
import { mergeOrder } from './mergeLists';

/** One line, or one setting of a pool. A side that lacks it has no text. */
export interface Difference {
  readonly subject: string;
  readonly before: string | undefined;
  readonly after: string | undefined;
}

export interface PoolDifferences {
  readonly address: string;
  readonly differences: readonly Difference[];
}

const translated = (line: Line | undefined): string | undefined =>
  line?.translations?.map(({ locale, text }) => `${locale}: ${text}`).join('\n');

const described = ({ mode, speaker, walk, face }: Pool): string =>
  [mode, speaker, walk && 'walks there', face && 'turns to it'].filter(Boolean).join(', ');

function comparePool(before: Pool | undefined, after: Pool | undefined): Difference[] {
  const [old, now] = [before, after].map((pool) => new Map(pool?.lines.map((line) => [line.id, line]))) as [
    Map<string, Line>,
    Map<string, Line>,
  ];
  const differences: Difference[] = [];
  const add = (subject: string, was: string | undefined, is: string | undefined): void => {
    if (was !== is) differences.push({ subject, before: was, after: is });
  };
  if ((before && after) || old.size + now.size === 0)
    add('settings', before && described(before), after && described(after));
  for (const id of mergeOrder({ base: [], ours: [...old.keys()], theirs: [...now.keys()] })) {
    add('line', old.get(id)?.text, now.get(id)?.text);
    if (old.has(id) && now.has(id)) add('translations', translated(old.get(id)), translated(now.get(id)));
  }
  const common = (lines: Map<string, Line>): Line[] =>
    [...lines.values()].filter(({ id }) => old.has(id) && now.has(id));
  const [was, is] = [common(old), common(now)];
  if (was.some((line, index) => line.id !== is[index]?.id))
    add('order', was.map(({ text }) => text).join('\n'), is.map(({ text }) => text).join('\n'));
  return differences;
}

/** How the pools differ, line by line, and in words, what else does. */
export function compareProjects(
  before: Project,
  after: Project,
): { pools: PoolDifferences[]; others: string[] } {
  const pools = after.pools
    .changedKeys(before.pools)
    .sort()
    .map((address) => ({
      address,
      differences: comparePool(before.pools.get(address), after.pools.get(address)),
    }))
    .filter(({ differences }) => differences.length > 0);
  const others: string[] = (
    ['objects', 'variables', 'playtests', 'comments', 'pictures', 'recordings'] as const
  ).filter((table) => !deepEqual([...before[table]], [...after[table]]));
  if (!deepEqual(settingsOf(before), settingsOf(after))) others.push('settings');
  return { pools, others };
}
