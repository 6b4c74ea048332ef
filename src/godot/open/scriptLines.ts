import type { Cast } from '../../markup/cast';
import { scriptAddress } from '../../playback/address';
import { poolFromScript } from '../../project/game/scriptedLines';
import { memo } from '../memo';
import { reusing, steadying } from '../reuse';
import { LineFinder } from '../script/find/findLines';
import type { FoundLine } from '../script/find/lineMaker';
import type { Reader } from '../script/find/uses';
import type { SpokenLine } from '../script/runs';
import { lineIn, type Script } from '../script/script';
import type { ScriptSite, SpeechSite } from '../script/sites';
import type { Syntax } from '../script/syntax';
import { type GameLine, translated, withBubblesTranslated } from './gameLine';
import { speakersOf } from './handlers';
import type { Game } from './loadGame';
import { isGuiFile } from './ownFiles';
import type { HandlerPool } from './placeLines';
import { entryForKey, type Tables } from './tables';

/** With the line that it is, unless a handler's own pool stands for it. */
export interface OwnedLine extends FoundLine {
  readonly line: GameLine;
}

export interface ScriptLines {
  readonly finder: LineFinder;
  /** By the expression that gives its text. */
  readonly found: ReadonlyMap<Syntax, OwnedLine>;
  /** The places of the texts that read like lines and could not be followed, as `file:line`. */
  readonly strays: readonly string[];
  /** Stays the very same value for as long as an unchanged script's lines do. */
  readonly context: unknown;
}

const steadyContext = steadying<unknown>();
const knownLines = reusing<Script, { readonly lines: readonly OwnedLine[]; readonly strays: string[] }>();

export async function findScriptLines(
  game: Game,
  tables: Tables,
  pause?: () => Promise<void>,
): Promise<ScriptLines> {
  const things = new Map(game.things.map((thing) => [thing.path, thing]));
  const readers = game.scripts.map(({ script, owner }): Reader => {
    const thing = things.get(owner);
    return { script, owner, speakers: thing ? speakersOf(thing, game) : { cast: game.cast } };
  });
  const finder = new LineFinder(readers, (key) => entryForKey(tables, key)?.text);
  const context = steadyContext([
    finder.summary(),
    game.cast.names,
    tables.sourceLocale,
    [...tables.entries].map(([key, entries]) => [key, ...entries]),
  ]);
  const found = new Map<Syntax, OwnedLine>();
  const strays: string[] = [];
  for (const reader of readers) {
    const { script, owner } = reader;
    const read = knownLines(script, [owner, context], () => linesIn(reader, finder, tables));
    for (const line of read.lines) found.set(line.site.text, line);
    strays.push(...read.strays);
    await pause?.();
  }
  return { finder, found, strays, context };
}

function linesIn(reader: Reader, finder: LineFinder, tables: Tables): ReturnType<typeof knownLines> {
  const { script, owner, speakers } = reader;
  const isGui = isGuiFile(script.path);
  const { lines, strays } = finder.linesOf(reader);
  // Maps find one shared string far sooner than many equal ones.
  const addressOf = memo((part: string): string => scriptAddress(owner, part));
  return {
    lines: lines
      .filter(({ game }) => !isGui || (game.role ?? 'words') === 'words')
      .map((line) => ownedLine(line, addressOf(line.part), tables, speakers.cast)),
    strays: isGui ? [] : strays.map((node) => `${script.path}:${lineIn(script, node)}`),
  };
}

function ownedLine(found: FoundLine, address: string, tables: Tables, cast: Cast): OwnedLine {
  const { site, part, cue, game, literal } = found;
  return { site, part, cue, game, literal, line: asGameLine(found, address, tables, cast) };
}

function asGameLine(found: FoundLine, address: string, tables: Tables, cast: Cast): GameLine {
  const { site, game } = found;
  const line = Object.keys(game).length > 0 ? { text: site.markup, game } : { text: site.markup };
  return translated({ address, line, sites: [site], asked: [site], options: [] }, found, tables, cast);
}

/** The strings that a handler's own pool stands for. */
function poolSites(spoken: readonly SpokenLine[], found: ScriptLines['found']): ScriptSite[] {
  let last: SpeechSite | undefined;
  return spoken.map(({ placed: { node, script, text: markup }, speech: { slot } }) => {
    const isQueued = !!slot?.queue && slot.node === node;
    const own = found.get(node)?.site;
    const site: ScriptSite = own
      ? { ...own, markup }
      : {
          markup,
          kind: 'script',
          script,
          text: node,
          pieces: [node.type === 'string' ? { literal: node } : { gap: 'text', value: node }],
          form: isQueued ? 'queue' : 'plain',
        };
    if (slot?.script !== script) return site;
    const { queue, moves } = slot;
    const speech = site.speech ?? {
      node: slot.node,
      by: isQueued ? 'queueString' : 'helper',
      moves,
      run: 0,
      ...(queue && { queue }),
    };
    const between = script.source.slice(
      (last?.emotionStatements?.at(-1) ?? last?.node)?.end,
      (speech.emotionStatements?.[0] ?? speech.node).start,
    );
    const isNext = last?.queue?.statement === queue?.statement && /^[\s,;]*$/.test(between);
    const run =
      last && (last.node === speech.node || (isNext && moves.length === 0)) ? last.run : speech.node.start;
    last = { ...speech, run };
    return { ...site, speech: last };
  });
}

/** The pool of a handler that only speaks. */
export function handlerPool(
  address: string,
  spoken: readonly SpokenLine[],
  found: ScriptLines['found'],
  game: Game,
  tables: Tables,
): HandlerPool {
  const pool = poolFromScript(
    address,
    spoken.map(({ line }) => line),
  );
  const sites = poolSites(spoken, found);
  if (tables.entries.size === 0) return { address, pool, sites };
  const bubbles = spoken.map(({ placed, speech }) => {
    const line = found.get(placed.node);
    return line
      ? asGameLine({ ...line, cue: speech.choice ? {} : line.cue }, address, tables, game.cast)
      : placed.text;
  });
  const isChoice = pool.lines.length > 1;
  const lines = pool.lines.map((line, index) =>
    withBubblesTranslated(line, isChoice ? bubbles.slice(index, index + 1) : bubbles),
  );
  return { address, pool: { ...pool, lines }, sites };
}
