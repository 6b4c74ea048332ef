import { scriptAddress } from '../../playback/address';
import { poolFromScript } from '../../project/scriptedLines';
import { LineFinder } from '../script/find/findLines';
import type { FoundLine } from '../script/find/lineMaker';
import type { Reader } from '../script/find/uses';
import type { SpokenLine } from '../script/runs';
import { lineIn } from '../script/script';
import type { ScriptSite, SpeechSite } from '../script/sites';
import type { Syntax } from '../script/syntax';
import { type GameLine, translated, withBubblesTranslated } from './gameLine';
import { companyOf } from './handlers';
import type { Game } from './loadGame';
import { isGuiFile } from './ownFiles';
import type { HandlerPool } from './placeLines';
import { entryForKey, type Tables } from './tables';

export interface ScriptLines {
  readonly finder: LineFinder;
  /** By the expression that gives its text. */
  readonly found: ReadonlyMap<Syntax, FoundLine & { readonly owner: string }>;
  /** The places of the texts that read like lines and could not be followed, as `file:line`. */
  readonly strays: readonly string[];
}

export async function findScriptLines(
  game: Game,
  tables: Tables,
  pause?: () => Promise<void>,
): Promise<ScriptLines> {
  const things = new Map(game.things.map((thing) => [thing.path, thing]));
  const readers = game.scripts.map(({ script, owner }): Reader => {
    const thing = things.get(owner);
    return { script, owner, company: thing ? companyOf(thing, game) : { cast: game.cast } };
  });
  const finder = new LineFinder(readers, (key) => entryForKey(tables, key)?.text);
  const found = new Map<Syntax, FoundLine & { owner: string }>();
  const strays: string[] = [];
  for (const reader of readers) {
    const { script, owner } = reader;
    const isGui = isGuiFile(script.path);
    const read = finder.linesOf(reader);
    for (const line of read.lines) {
      if (!isGui || (line.game.role ?? 'words') === 'words') found.set(line.site.text, { ...line, owner });
    }
    for (const node of isGui ? [] : read.strays) strays.push(`${script.path}:${lineIn(script, node)}`);
    await pause?.();
  }
  return { finder, found, strays };
}

export function asGameLine(
  found: FoundLine & { readonly owner: string },
  game: Game,
  tables: Tables,
): GameLine {
  const { owner, part, site } = found;
  const line = { text: site.markup, ...(Object.keys(found.game).length > 0 && { game: found.game }) };
  const plain = { address: scriptAddress(owner, part), line, sites: [site], asked: [site], options: [] };
  return translated(plain, found, tables, game.cast);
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
    return line ? asGameLine({ ...line, cue: speech.choice ? {} : line.cue }, game, tables) : placed.text;
  });
  const isChoice = pool.lines.length > 1;
  const lines = pool.lines.map((line, index) =>
    withBubblesTranslated(line, isChoice ? bubbles.slice(index, index + 1) : bubbles),
  );
  return { address, pool: { ...pool, lines }, sites };
}
