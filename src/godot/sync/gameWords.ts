import { isScriptAddress, itemOfVerb, splitAddress } from '../../playback/address';
import { compact } from '../../project/edits/pools';
import { fingerprint } from '../../project/game/seen';
import type { Line, Pool, Project, Translation } from '../../project/project';
import { Table } from '../../project/table';
import { type Cells, copyKey, printOf, translationKey } from './cells';
import { isAsScriptGaveIt } from './firstWording';
import type { History } from './history';

/*
 * A handler that only speaks can be in a game twice: as strings in its script, and as a pool in
 * `lines.json`. So can a translation. Whichever copy has changed is the game's.
 */

export interface Copies {
  /** What the scenes and scripts say. */
  readonly scripts: Project;
  /** The pools in `lines.json`. */
  readonly written: Table<Pool>;
  readonly history: History;
  /** Whether the project last saw this pool as the strings of a handler. */
  wasSpeech(address: string): boolean;
  /** Whether the script of this address's owner was read whole. */
  isRead(address: string): boolean;
}

export interface GamePools {
  readonly pools: Table<Pool>;
  /** The copies that were passed over, to be known again next time. */
  readonly outdated: Cells;
}

function isPlayed({ objects }: Project, address: string): boolean {
  const { owner, verb } = splitAddress(address);
  // No script has a copy of the pool for one item.
  if (itemOfVerb(verb) !== undefined) return true;
  // A call keeps the old name of a renamed object until the next write.
  const isThis = (played: string): boolean =>
    played === address || (splitAddress(played).verb === verb && !objects.has(splitAddress(played).owner));
  return !!objects
    .get(owner)
    ?.origin?.handlers.some(
      (each) => (each.verb === verb && each.kind !== 'script') || each.plays?.some(isThis),
    );
}

class Joiner {
  readonly outdated: Cells = new Map();
  private readonly copies = new Map<string, { address: string; line: Line }>();
  private readonly inScripts = new Set<string>();
  /** The lines of `lines.json` that were found in a script. */
  private readonly paired = new Set<Line>();

  constructor(private readonly game: Copies) {
    for (const [address, { lines }] of game.written)
      for (const line of lines) this.copies.set(line.id, { address, line });
    for (const { lines } of game.scripts.pools.values()) for (const { id } of lines) this.inScripts.add(id);
  }

  join(): Table<Pool> {
    const { scripts, written } = this.game;
    const pools = new Map<string, Pool>();
    for (const [address, pool] of scripts.pools) {
      const copy = written.get(address);
      const isUntouched = isAsScriptGaveIt(address, pool);
      const lines = pool.lines.map((line) => this.joinLine(address, line, copy, isUntouched));
      pools.set(
        address,
        copy && !isScriptAddress(address)
          ? this.joinPool(address, { ...pool, lines }, copy)
          : { ...pool, lines },
      );
    }
    for (const [address, copy] of written) {
      if (pools.has(address) || isScriptAddress(address)) continue;
      const isSilenced = this.game.isRead(address) && !isPlayed(scripts, address);
      const lines = copy.lines.filter(
        (line) => !this.paired.has(line) && !(isSilenced && this.isLeftOver(address, copy, line)),
      );
      if (lines.length > 0 || copy.lines.length === 0) pools.set(address, { ...copy, lines });
    }
    return Table.of(pools);
  }

  /** The higher, the surer it is that this print is not news. */
  private age(key: string, print: string, isFirst: boolean): number {
    const { history } = this.game;
    if (print === history.last(copyKey(key))?.print) return 3;
    if (print === history.last(key)?.print) return 2;
    return isFirst || history.hasHad(key, print) ? 1 : 0;
  }

  private newer<Worded extends { text: string }>(
    key: string,
    place: string,
    [one, other]: [Worded, Worded],
    firsts = [false, false],
  ): Worded {
    const [print, otherPrint] = [fingerprint(one.text), fingerprint(other.text)];
    if (print === otherPrint) return one;
    const isNewer = this.age(key, print, !!firsts[0]) <= this.age(key, otherPrint, !!firsts[1]);
    this.outdated.set(copyKey(key), { place, print: isNewer ? otherPrint : print });
    return isNewer ? one : other;
  }

  /** Two people who opened the game at different times can know one string by two ids. */
  private copyOf(line: Line, pool: Pool | undefined): Line | undefined {
    const last = this.game.history.last(line.id)?.print;
    return (
      this.copies.get(line.id)?.line ??
      pool?.lines.find(
        (each) =>
          !this.inScripts.has(each.id) &&
          !this.paired.has(each) &&
          (each.text === line.text || fingerprint(each.text) === last),
      )
    );
  }

  private joinLine(place: string, line: Line, pool: Pool | undefined, isFirst: boolean): Line {
    const copy = this.copyOf(line, pool);
    if (!copy) return line;
    this.paired.add(copy);
    const isCopyFirst = !!pool && isAsScriptGaveIt(place, pool);
    const { text } = isScriptAddress(place)
      ? line
      : this.newer(line.id, place, [line, copy], [isFirst, isCopyFirst]);
    const byLocale = new Map<string, Translation>(line.translations?.map((each) => [each.locale, each]));
    for (const each of copy.translations ?? []) {
      const own = byLocale.get(each.locale);
      byLocale.set(
        each.locale,
        own ? this.newer(translationKey(line.id, each.locale), place, [each, own]) : each,
      );
    }
    const translations = [...byLocale.keys()].sort().flatMap((locale) => byLocale.get(locale) ?? []);
    return compact({ ...line, text, translations: translations.length > 0 ? translations : undefined });
  }

  /** A copy of what the script no longer says. */
  private isLeftOver(place: string, copy: Pool, { id, text }: Line): boolean {
    const { history, wasSpeech } = this.game;
    const print = fingerprint(text);
    const isLeftOver =
      isAsScriptGaveIt(place, copy) ||
      print === history.last(copyKey(id))?.print ||
      (copy.lines.length === 1 && wasSpeech(place) && print === printOf(history.last(id)));
    if (isLeftOver) this.outdated.set(copyKey(id), { place, print });
    return isLeftOver;
  }

  private joinPool(address: string, pool: Pool, copy: Pool): Pool {
    const added = copy.lines.filter(
      (line) =>
        !this.paired.has(line) && !this.inScripts.has(line.id) && !this.isLeftOver(address, copy, line),
    );
    const hasOwnMode = pool.lines.length > 1 && added.length === 0;
    // Release 1.0 left a script as it was when a writer replaced all its lines.
    const isReplaced =
      added.length > 0 && added.length === copy.lines.length && isAsScriptGaveIt(address, pool);
    const said = pool.lines.filter(({ id }) => !isReplaced || this.game.history.last(id));
    const settings =
      hasOwnMode && isAsScriptGaveIt(address, copy) && copy.mode === 'random' ? { ...copy, ...pool } : copy;
    const order = new Map(copy.lines.map(({ id }, index) => [id, index]));
    const lines = [...said];
    for (const line of added) lines.splice(order.get(line.id) ?? lines.length, 0, line);
    return { ...settings, lines };
  }
}

/** The pools that a game has, from its scripts and its `lines.json` together. */
export function gamePools(copies: Copies): GamePools {
  if (copies.written.size === 0) return { pools: copies.scripts.pools, outdated: new Map() };
  const joiner = new Joiner(copies);
  return { pools: joiner.join(), outdated: joiner.outdated };
}
