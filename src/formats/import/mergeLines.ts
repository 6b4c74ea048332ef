import type { Cast } from '../../markup/cast';
import { noteOf } from '../../markup/notes';
import { parseResponse } from '../../markup/parseResponse';
import { cueValues, withCue } from '../../markup/writeCue';
import { isScriptAddress } from '../../playback/address';
import { lineFault } from '../../project/game/lineFaults';
import { castOf } from '../../project/library';
import { linesWithDerivedIds } from '../../project/lines/lineIds';
import type { Line, Pool, Project } from '../../project/project';
import { withNote } from '../sheets/cueColumns';
import { withGameLinesInPlace } from './gameLines';
import type { Incoming, IncomingLine, IncomingPool } from './incoming';
import { KnownLines, wordsOf } from './knownLines';
import { type Ledger, takeTranslation } from './mergeTranslations';
import { quoted } from './remarks';
import { withSafeIds } from './safeIds';

/** Some programs save `é` as two characters. */
const comparable = (text: string): string => text.trim().normalize();

/** `words` under the cue of `old`, unless they have one. Words that are the same leave its tags too. */
function withCueOf(old: string, words: string, cast: Cast): string {
  if (wordsOf(old, cast) === words) return old;
  const cue = parseResponse(words, cast).bubbles[0]?.cue ? undefined : parseResponse(old, cast).bubbles[0];
  return old.slice(0, cue?.start ?? 0) + words;
}

/** A column that was taken out of a sheet must not hand a character's lines to the player. */
function withLackingCue(old: string, { text, lacks = [] }: IncomingLine, cast: Cast): string {
  if (lacks.length === 0 || !old.includes(':')) return text;
  const [was, now] = [old, text].map((each) => {
    const cue = parseResponse(each, cast).bubbles[0]?.cue;
    return cue && cueValues(cue);
  });
  const kept = lacks.filter((part) => was?.[part] && !now?.[part]).map((part) => [part, was?.[part]]);
  return kept.length > 0 ? withCue(text, Object.fromEntries(kept), cast) : text;
}

function lostGap({ text, game }: Line): string {
  const lost = (game?.gaps ?? []).map((gap) => `{$${gap}}`).filter((gap) => !text.includes(gap));
  return `this line has lost ${lost.join(' and ') || 'a gap'}, where the game fills in a value. Put it back.`;
}

const settingsOf = ({ mode, speaker, walk, face }: Pool): string =>
  [mode, speaker && `said by ${speaker}`, walk && 'walk first', face && 'face first']
    .filter(Boolean)
    .join(', ');

/** The file's order, with each line that it does not have kept after the one that it followed. */
function interleave(fromFile: readonly Line[], old: readonly Line[]): Line[] {
  const inFile = new Set(fromFile.map(({ id }) => id));
  let run: Line[] = [];
  const runs = new Map<string | undefined, Line[]>([[undefined, run]]);
  for (const line of old) {
    if (inFile.has(line.id)) {
      run = [];
      runs.set(line.id, run);
    } else run.push(line);
  }
  return (runs.get(undefined) ?? []).concat(fromFile.flatMap((line) => [line, ...(runs.get(line.id) ?? [])]));
}

class LineMerger {
  /** The pool that the file puts each of its ids in. */
  private readonly claimed = new Map<string, string>();
  private readonly cast: Cast;
  private readonly project: Project;

  constructor(
    private readonly known: KnownLines,
    private readonly incoming: Incoming,
    private readonly ledger: Ledger,
  ) {
    this.project = known.project;
    this.cast = castOf(this.project);
    for (const [address, { lines }] of incoming.pools)
      for (const { id } of lines) if (id !== undefined) this.claimed.set(id, address);
  }

  merge(): Map<string, Pool> {
    const touched = new Set(this.incoming.pools.keys());
    for (const id of this.claimed.keys()) {
      const from = this.known.withId(id)?.address;
      if (from !== undefined) touched.add(from);
    }
    return new Map(
      [...touched].map((address) => [
        address,
        this.mergePool(address, this.incoming.pools.get(address) ?? { lines: [] }),
      ]),
    );
  }

  private mergePool(address: string, offered: IncomingPool): Pool {
    const old = this.project.pools.get(address);
    const staying = (old?.lines ?? []).filter(({ id }) => (this.claimed.get(id) ?? address) === address);
    const {
      mode = old?.mode ?? 'random',
      speaker = old?.speaker,
      walk = old?.walk,
      face = old?.face,
      replaces = old?.replaces,
    } = offered;
    const settings = {
      mode,
      ...(speaker && { speaker }),
      ...(walk && { walk }),
      ...(face && { face }),
      ...(replaces && { replaces }),
      lines: [],
    };
    const change = { subject: 'pool', place: address, after: settingsOf(settings) } as const;
    const isResettled = !old || settingsOf(old) !== change.after;
    if (isResettled)
      this.ledger.changes.push({
        ...change,
        action: old ? 'changed' : 'added',
        before: old && settingsOf(old),
      });

    const matches = this.match(offered.lines, staying);
    const needsIds = offered.lines.some(({ id }, index) => id === undefined && !matches[index]);
    const derived = needsIds
      ? linesWithDerivedIds(
          address,
          offered.lines.map(({ text }) => text),
        )
      : [];
    const fromFile = offered.lines.map((line, index) =>
      this.takeLine(address, line, matches[index], derived[index]?.id ?? ''),
    );
    const lines = staying.length > 0 ? interleave(fromFile, staying) : fromFile;

    const stayingIds = new Set(staying.map(({ id }) => id));
    if (lines.filter(({ id }) => stayingIds.has(id)).some(({ id }, index) => id !== staying[index]?.id)) {
      this.ledger.changes.push({ ...change, action: 'changed', after: 'lines in a new order' });
    }
    const isSame =
      !isResettled &&
      lines.length === old.lines.length &&
      lines.every((line, index) => line === old.lines[index]);
    return isSame ? old : { ...settings, lines };
  }

  /** By id; failing that by the same text in the pool; failing that by the same words under another cue. */
  private match(offered: readonly IncomingLine[], old: readonly Line[]): (Line | undefined)[] {
    const matches = offered.map(({ id }) => (id === undefined ? undefined : this.known.withId(id)?.line));
    const free = new Set(old.filter(({ id }) => !this.claimed.has(id)));
    for (const keyOf of [comparable, (text: string): string => wordsOf(text, this.cast)]) {
      if (free.size === 0 || matches.every(Boolean)) break;
      const waiting = new Map<string, Line[]>();
      for (const line of [...free].reverse()) {
        const key = keyOf(line.text);
        waiting
          .set(key, waiting.get(key) ?? [])
          .get(key)
          ?.push(line);
      }
      offered.forEach(({ text }, index) => {
        const line = matches[index] ? undefined : waiting.get(keyOf(text))?.pop();
        if (line && free.delete(line)) matches[index] = line;
      });
    }
    return matches;
  }

  private reworded(old: string, offered: IncomingLine): string {
    const text = offered.onlyWords ? withCueOf(old, offered.text, this.cast) : offered.text;
    return this.project.game ? withLackingCue(old, { ...offered, text }, this.cast) : text;
  }

  private takeLine(place: string, offered: IncomingLine, old: Line | undefined, derivedId: string): Line {
    const { changes } = this.ledger;
    const keptNote = old && this.incoming.lacksNotes && !noteOf(offered.text) ? noteOf(old.text) : '';
    const isErased = !!old?.text.trim() && offered.text.trim() === '';
    if (old && isErased)
      this.ledger.remarks.note(quoted(old.text), 'Lines that are blank in the file were kept');
    const worded = old ? this.reworded(old.text, offered) : offered.text;
    const text = old && isErased ? old.text : withNote(worded, worded === old?.text ? '' : keptNote);
    const { key, game } = offered;
    let line: Line = old ?? {
      id: offered.id ?? this.unusedId(derivedId, place),
      text,
      ...(game && { game }),
    };
    const from = old && this.known.withId(old.id)?.address;
    if (!old) changes.push({ action: 'added', subject: 'line', place, after: text });
    else if (from !== place)
      changes.push({ action: 'moved', subject: 'line', place, before: from, after: text });
    if (old && old.text !== text && comparable(old.text) !== comparable(text)) {
      changes.push({ action: 'changed', subject: 'line', place, before: old.text, after: text });
      line = { ...old, text };
      if (lineFault(line, this.cast) === 'lostGap') this.ledger.remarks.fault(quoted(text), lostGap(line));
    }
    // The key of a line in a script is the script's own.
    if (key !== undefined && key !== line.key && key !== line.id && !(old && isScriptAddress(place))) {
      if (line === old)
        changes.push({ action: 'changed', subject: 'line', place, after: `${text} (key ${key})` });
      line = { ...line, key };
    }
    for (const translation of offered.translations ?? [])
      line = takeTranslation(line, text, place, translation, this.ledger);
    return line;
  }

  private unusedId(wanted: string, address: string): string {
    let id = wanted;
    while (this.known.withId(id) || this.claimed.has(id))
      id = linesWithDerivedIds(`${address}\n${this.claimed.size}`, [id])[0]?.id ?? '';
    this.claimed.set(id, address);
    return id;
  }
}

/** Every pool that the file touches, as it will be. One that does not change is the same object. */
export function mergePools(project: Project, incoming: Incoming, ledger: Ledger): Map<string, Pool> {
  if (incoming.pools.size === 0) return new Map();
  const known = new KnownLines(project);
  const pools = withSafeIds(incoming.pools, known, ledger.remarks);
  const placed = withGameLinesInPlace(pools, known, !!incoming.whole?.game, ledger.remarks);
  return new LineMerger(known, { ...incoming, pools: placed }, ledger).merge();
}
