import { diffArrays } from 'diff';
import { PLAYER } from '../../markup/cast';
import { type PlainBubble, plainBubbles, sameBubble, sameWords } from '../../project/lines/plainBubbles';
import type { Pool } from '../../project/project';
import type { Syntax } from '../script/syntax';
import type { Draft } from './draft';
import { type PoolCall, saidByPool, valuesOf } from './poolCalls';
import { editRun, type Said } from './runEdits';
import { newSpeech, restated, rewritten, type SpokenSite } from './speechCode';

/** What each run that a pool stands in is to say, by the first of the pool's sites in it. */
export type SaidByRun = Map<SpokenSite, Said[]>;

/** A helper that walks before it speaks starts a run of its own. */
const inSameRun = ({ script, speech }: SpokenSite, first: SpokenSite | undefined): boolean =>
  script === first?.script && speech.run === first.speech.run && speech.moves.length === 0;

/** The strings of an array that one statement picks from share that statement. */
export const oneForEachStatement = (sites: readonly SpokenSite[]): SpokenSite[] =>
  sites.filter(({ speech }, index) => speech.node !== sites[index - 1]?.speech.node);

function runsOf(sites: readonly SpokenSite[]): SpokenSite[][] {
  const runs: SpokenSite[][] = [];
  for (const site of sites) {
    if (inSameRun(site, runs.at(-1)?.[0])) runs.at(-1)?.push(site);
    else runs.push([site]);
  }
  return runs;
}

/** The bubbles of a pool that always says the same. Undefined when it needs the addon. */
export function bubblesOfPool(
  { mode, walk, face, speaker, lines }: Pool,
  gaps: readonly string[],
  { cast }: Draft,
): PlainBubble[] | undefined {
  if (lines.length > 1 || mode === 'once' || walk || face) return undefined;
  return plainBubbles(lines[0]?.text ?? '', cast, gaps, speaker ? (cast.find(speaker) ?? speaker) : PLAYER);
}

/** For each new bubble, the index of the old one that it is: unchanged, moved, or reworded between two that stayed. */
function paired(olds: readonly PlainBubble[], news: readonly PlainBubble[]): (number | undefined)[] {
  const from = new Array<number | undefined>(news.length).fill(undefined);
  const stretches = [{ gone: [] as number[], come: [] as number[] }];
  let [old, fresh] = [0, 0];
  for (const { count, added, removed } of diffArrays([...olds], [...news], { comparator: sameWords })) {
    for (let step = 0; step < count; step++) {
      if (added) stretches.at(-1)?.come.push(fresh++);
      else if (removed) stretches.at(-1)?.gone.push(old++);
      else from[fresh++] = old++;
    }
    if (!added && !removed) stretches.push({ gone: [], come: [] });
  }
  const take = (
    come: readonly number[],
    gone: readonly number[],
    fits: (one: PlainBubble, other: PlainBubble) => boolean,
  ): void => {
    for (const index of come)
      from[index] ??= gone.find(
        (each) => !from.includes(each) && fits(olds[each] as PlainBubble, news[index] as PlainBubble),
      );
  };
  take(
    stretches.flatMap(({ come }) => come),
    stretches.flatMap(({ gone }) => gone),
    sameBubble,
  );
  for (const { come, gone } of stretches) {
    const isEven = come.length === gone.length;
    take(
      come,
      gone,
      (one, other) =>
        String(one.gaps.toSorted()) === String(other.gaps.toSorted()) &&
        (isEven || one.speaker === other.speaker),
    );
    take(come, gone, () => true);
  }
  return from;
}

/** The script goes on saying the bubbles itself. Undefined when it cannot. `disputed` are the constants that must stay as they are. */
export function saidInPlace(
  sites: readonly SpokenSite[],
  news: readonly PlainBubble[],
  draft: Draft,
  disputed?: ReadonlySet<Syntax>,
): SaidByRun | undefined {
  const olds = sites.map((site) => draft.bubbleAt(site));
  if (!olds.every((old) => old !== undefined)) return undefined;
  const runs = runsOf(sites);
  const runAt = (index: number): number => runs.findIndex((run) => run.includes(sites[index] as SpokenSite));
  const from = paired(olds, news);
  const said = runs.map((): Said[] => []);
  let run = 0;
  for (const [index, bubble] of news.entries()) {
    const old = from[index];
    // A bubble that has moved past a walk or a comment is written anew on the other side.
    const limit = Math.min(
      ...from
        .slice(index + 1)
        .flatMap((each) => (each === undefined || runAt(each) < run ? [] : [runAt(each)])),
    );
    const stays = old !== undefined && runAt(old) >= run && runAt(old) <= limit;
    if (stays) run = runAt(old);
    const near = (
      stays ? sites[old] : (said[run]?.findLast((each) => each.from)?.from ?? runs[run]?.[0])
    ) as SpokenSite;
    const before = olds[sites.indexOf(near)] as PlainBubble;
    if (stays && !before.gaps.every((gap) => bubble.gaps.includes(gap))) return undefined;
    const code = !stays
      ? newSpeech(bubble, near, before, draft.dialect)
      : disputed?.has(near.text) && !sameBubble(before, bubble)
        ? rewritten(near, bubble, draft.dialect)
        : restated(near, before, bubble, draft.dialect);
    if (!code) return undefined;
    said[run]?.push({ ...code, ...(stays && { from: near }) });
  }
  return new Map(runs.map(([first], index) => [first as SpokenSite, said[index] ?? []]));
}

/** Each run plays its share of the pool, so that nothing between the runs moves. Undefined when a gap cannot be filled. */
export function saidByCalls(
  sites: readonly SpokenSite[],
  call: Pick<PoolCall, 'address' | 'verb'>,
): SaidByRun | undefined {
  const places = oneForEachStatement(sites);
  const runs = runsOf(places);
  const values = valuesOf(sites);
  if (values === undefined) return undefined;
  return new Map(
    runs.map((run, index) => {
      const first = places.indexOf(run[0] as SpokenSite);
      const part =
        runs.length === 1 ? undefined : { first, count: index < runs.length - 1 ? run.length : undefined };
      return [run[0] as SpokenSite, [saidByPool({ ...call, part, values: index === 0 ? values : '' }, run)]];
    }),
  );
}

/** For a pool whose runs hold no other lines. */
export function editRuns(sites: readonly SpokenSite[], said: SaidByRun, { edits }: Draft): void {
  for (const run of runsOf(oneForEachStatement(sites)))
    editRun(run, said.get(run[0] as SpokenSite) ?? [], edits);
}
