import { Cast } from '../../markup/cast';
import type { Replacement } from '../../markup/replaceSpans';
import { joinAddress, splitAddress } from '../../playback/address';
import type { Unheard } from '../../project/game/audibility';
import { characterNames } from '../../project/library';
import { type PlainBubble, plainBubbles } from '../../project/lines/plainBubbles';
import type { Line, Pool, Project } from '../../project/project';
import type { Reading } from '../open/reading';
import type { GameFiles } from '../resource/gameFiles';
import { gapNames } from '../script/find/gaps';
import type { ScriptSite } from '../script/sites';
import { ScriptEdits } from './scriptEdits';
import type { Dialect } from './speechCode';
import { withLinesKept } from './withLinesKept';

/** A line, or with no `id` a whole pool, that the game will not say as the project has it. */
export interface UnheardWords {
  readonly address: string;
  readonly id?: string;
  readonly text?: string;
  readonly cause: Unheard;
}

const ownPoolAddress = (from: string, { id }: Line): string =>
  joinAddress(splitAddress(from).owner, `line_${id}`);

/** What planning a write has found so far. */
export class Draft {
  readonly edits = new ScriptEdits();
  /** To scenes, resources and translation tables, by path. */
  readonly fileEdits = new Map<string, Replacement[]>();
  readonly unheard: UnheardWords[] = [];
  readonly warnings: string[] = [];
  /** The pools whose calls take the place of strings in this write. */
  readonly adopted = new Set<string>();
  /** The pools that the scripts go on saying themselves. */
  readonly saidByScripts = new Set<string>();
  /** By address, what a handler that only speaks says now, as the texts of a pool's lines. */
  readonly scriptTexts = new Map<string, readonly string[]>();
  readonly cast: Cast;

  /** What the game is to say. */
  readonly project: Project;
  private readonly linesInGame = new Map<string, { readonly address: string; readonly line: Line }>();

  /** `played` is what the addon is to have. */
  constructor(
    readonly reading: Reading,
    public played: Project,
    readonly files: GameFiles,
    readonly dialect: Dialect,
  ) {
    this.project = withLinesKept(played, reading);
    this.cast = new Cast([...new Set([...reading.game.cast.names, ...characterNames(played)])]);
    for (const [address, { lines }] of reading.project.pools)
      for (const line of lines) this.linesInGame.set(line.id, { address, line });
  }

  lineInGame(id: string): { readonly address: string; readonly line: Line } | undefined {
    return this.linesInGame.get(id);
  }

  /** Moves a script's line that no string can hold to a pool of its own, and gives that pool's address. */
  givePool(from: string, line: Line): string {
    const address = ownPoolAddress(from, line);
    const { pools } = this.played;
    const pool = pools.get(from);
    const left = pool && { ...pool, lines: pool.lines.filter(({ id }) => id !== line.id) };
    const own: Pool = { mode: 'next', replaces: [line.id], lines: [line] };
    this.played = {
      ...this.played,
      pools: pools.withAll([
        [from, left],
        [address, own],
      ]),
    };
    return address;
  }

  /** An earlier write gave it a pool of its own. */
  isPooled(from: string, line: Line): boolean {
    return this.reading.project.pools.has(ownPoolAddress(from, line));
  }

  /** What a site says now. Undefined when it is markup that varies. */
  bubbleAt(site: ScriptSite): PlainBubble | undefined {
    const bubbles = plainBubbles(site.markup, this.reading.game.cast, gapNames(site));
    return bubbles?.length === 1 ? bubbles[0] : undefined;
  }

  /** Naming a character that the game lacks would break the script. */
  hasSpeakers(bubbles: readonly PlainBubble[]): boolean {
    return bubbles.every(({ speaker }) => this.reading.game.cast.find(speaker) !== undefined);
  }

  /** Two lines may stand for one entry of a table. False when they disagree. */
  editFile(path: string, edit: Replacement): boolean {
    const edits = this.fileEdits.get(path) ?? [];
    const same = edits.find(({ start }) => start === edit.start);
    if (!same) edits.push(edit);
    this.fileEdits.set(path, edits);
    return !same || same.text === edit.text;
  }
}
