import { isScriptAddress, splitAddress } from '../../../playback/address';
import { fingerprint } from '../../../project/game/seen';
import type { Earlier } from './earlierLines';
import { pairsInOrder } from './inOrder';
import { letterPairs, likeness } from './likeness';

/** A text that the game has now. */
export interface Fresh {
  readonly address: string;
  readonly text: string;
  /** The id that it has if it is new. */
  ownId(): string;
  match?: Earlier;
}

const ALIKE_NEARBY = 0.45;
const ALIKE_ELSEWHERE = 0.7;
const MAX_COMPARISONS = 250_000;

const ownerOf = ({ address }: { readonly address: string }): string => splitAddress(address).owner;
const verbOf = ({ address }: { readonly address: string }): string => splitAddress(address).verb;
const isDescription = ({ address }: { readonly address: string }): boolean =>
  address.endsWith(':script/description');

function grouped<Item>(
  items: Iterable<Item>,
  keysOf: (item: Item) => Iterable<string | undefined>,
): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    for (const key of new Set(keysOf(item))) {
      if (key !== undefined && !groups.get(key)?.push(item)) groups.set(key, [item]);
    }
  }
  return groups;
}

/** Finds which of a project's lines each of the game's texts is, from the surest evidence to the weakest. */
export class Matcher {
  private readonly used = new Set<string>();
  /** What the first pass left over, which is all that the later ones look through. */
  private open?: readonly Fresh[];
  private free?: readonly Earlier[];

  constructor(
    private readonly fresh: ReadonlyMap<string, readonly Fresh[]>,
    private readonly earlier: ReadonlyMap<string, readonly Earlier[]>,
  ) {}

  match(): void {
    for (const [address, lines] of this.fresh) this.sameInOrder(lines, this.earlier.get(address) ?? []);
    const [left, unused] = [this.unmatched(), this.unused()];
    if (left.length === 0 || unused.length === 0) return;
    [this.open, this.free] = [left, unused];
    this.sameAnywhere((line, old) => line.address === old.address);
    const byId = new Map(this.unused().map((old) => [old.id, old]));
    for (const line of this.unmatched()) this.pair(line, byId.get(line.ownId()));
    for (const [lines, old] of this.renamed()) this.sameInOrder(lines, old);
    this.sameAnywhere((line, old) => ownerOf(line) === ownerOf(old));
    this.sameAnywhere((line, old) => verbOf(line) === verbOf(old));
    this.sameAnywhere((line, old) => isScriptAddress(line.address) || isScriptAddress(old.address));

    const places = [
      ...[...this.fresh].map(([address, lines]) => [lines, this.earlier.get(address) ?? []] as const),
      ...this.renamed(),
    ];
    for (const [lines, old] of places) this.betweenNeighbours(lines, old);
    const ownersLines = grouped(this.unused(), (old) => [ownerOf(old)]);
    for (const [owner, lines] of grouped(this.unmatched(), (line) => [ownerOf(line)]))
      this.withinOwner(lines, ownersLines.get(owner) ?? []);
    this.alike(
      this.unmatched(),
      this.unused().filter(({ seen }) => seen !== undefined),
      ALIKE_ELSEWHERE,
    );
  }

  private unmatched(lines: readonly Fresh[] = this.open ?? [...this.fresh.values()].flat()): Fresh[] {
    return lines.filter(({ match }) => !match);
  }

  private unused(lines: readonly Earlier[] = this.free ?? [...this.earlier.values()].flat()): Earlier[] {
    return lines.filter(({ id }) => !this.used.has(id));
  }

  private pair(line: Fresh | undefined, old: Earlier | undefined): void {
    if (!line || !old || line.match || this.used.has(old.id) || isDescription(line) !== isDescription(old))
      return;
    line.match = old;
    this.used.add(old.id);
  }

  private sameInOrder(all: readonly Fresh[], allOld: readonly Earlier[]): void {
    const [lines, old] = [this.unmatched(all), this.unused(allOld)];
    if (old.length === 0) return;
    const prints = lines.map(({ text }) => fingerprint(text));
    const seen = old.filter((each) => each.seen !== undefined);
    // A game that is as it was last seen is never mistaken, whatever the writer has done since.
    if (seen.length === lines.length && seen.every((each, index) => each.seen === prints[index])) {
      for (const [index, line] of lines.entries()) this.pair(line, seen[index]);
      return;
    }
    const isSame = (one: number, other: number): boolean =>
      old[other]?.seen === prints[one] || old[other]?.text === lines[one]?.text;
    for (const [one, other] of pairsInOrder(lines.length, old.length, isSame))
      this.pair(lines[one], old[other]);
  }

  private byPrint(): Map<string, Earlier[]> {
    return grouped(this.unused(), ({ seen, text }) => [seen, text && fingerprint(text)]);
  }

  private sameAnywhere(isNear: (line: Fresh, old: Earlier) => boolean): void {
    const byPrint = this.byPrint();
    for (const line of this.unmatched()) {
      // What the writer added and has not written is not what a programmer put somewhere else.
      const fits = (old: Earlier): boolean =>
        !this.used.has(old.id) &&
        isNear(line, old) &&
        (old.seen !== undefined || ownerOf(old) === ownerOf(line));
      this.pair(line, byPrint.get(fingerprint(line.text))?.find(fits));
    }
  }

  /** Pairs each new address with the one that has gone and shares most lines with it. */
  private renamed(): (readonly [readonly Fresh[], readonly Earlier[]])[] {
    const byPrint = this.byPrint();
    return [...this.fresh].flatMap(([address, lines]) => {
      if (this.earlier.has(address)) return [];
      const sources = lines.flatMap(({ match, text }) =>
        match ? [match] : (byPrint.get(fingerprint(text)) ?? []).slice(0, 20),
      );
      const votes = grouped(
        sources.filter((old) => !this.fresh.has(old.address) && !old.isDisplaced),
        (old) => [old.address],
      );
      const weight = (from: string): number =>
        (votes.get(from)?.length ?? 0) +
        (ownerOf({ address: from }) === ownerOf({ address }) ? 0.5 : 0) +
        (verbOf({ address: from }) === verbOf({ address }) ? 0.25 : 0);
      const [from] = [...votes.keys()].sort((one, other) => weight(other) - weight(one));
      return from === undefined ? [] : [[lines, this.earlier.get(from) ?? []] as const];
    });
  }

  /** A text that stands where a line has gone, between the same neighbours, is that line reworded. */
  private betweenNeighbours(lines: readonly Fresh[], old: readonly Earlier[]): void {
    if (lines.every(({ match }) => match) || old.length === 0) return;
    const near = this.unused(old);
    this.alike(this.unmatched(lines), near, ALIKE_ELSEWHERE);
    const anchors = pairsInOrder(
      lines.length,
      old.length,
      (one, other) => lines[one]?.match === old[other],
    ).sort(([one], [other]) => one - other);
    let [start, oldStart] = [0, 0];
    for (const [end, oldEnd] of [...anchors, [lines.length, old.length] as const]) {
      this.inOneGap(lines.slice(start, end), old.slice(oldStart, oldEnd));
      [start, oldStart] = [end + 1, oldEnd + 1];
    }
    this.alike(this.unmatched(lines), this.unused(near), ALIKE_NEARBY);
  }

  private inOneGap(all: readonly Fresh[], allOld: readonly Earlier[]): void {
    const wasInGame = (): Earlier[] => this.unused(allOld).filter(({ seen }) => seen !== undefined);
    const hasAdded = this.unused(allOld).length > wasInGame().length;
    if (hasAdded || this.unmatched(all).length !== wasInGame().length)
      this.alike(this.unmatched(all), this.unused(allOld), ALIKE_NEARBY);
    const [lines, old] = [this.unmatched(all), wasInGame()];
    if (lines.length === old.length) for (const [index, line] of lines.entries()) this.pair(line, old[index]);
  }

  /** For a function that was renamed and reworded at once, and for lines that have no known neighbours. */
  private withinOwner(lines: readonly Fresh[], old: readonly Earlier[]): void {
    const homeless = this.unused(old).filter(({ address }) => !this.fresh.has(address));
    this.alike(lines, homeless, ALIKE_NEARBY);
    const [left, displaced] = [
      this.unmatched(lines),
      this.unused(homeless).filter(({ isDisplaced }) => isDisplaced),
    ];
    if (left.length === 1 && displaced.length === 1) this.pair(left[0], displaced[0]);
  }

  private alike(lines: readonly Fresh[], old: readonly Earlier[], least: number): void {
    if (lines.length === 0 || old.length === 0 || lines.length * old.length > MAX_COMPARISONS) return;
    const oldPairs = old.map(({ text }) => letterPairs(text ?? ''));
    const scored = lines.flatMap((line) => {
      const pairs = letterPairs(line.text);
      return old.flatMap((each, index) => {
        const score = each.text === undefined ? 0 : likeness(pairs, oldPairs[index] as Set<string>);
        return score >= least ? [{ line, each, score }] : [];
      });
    });
    for (const { line, each } of scored.sort((one, other) => other.score - one.score)) this.pair(line, each);
  }
}
