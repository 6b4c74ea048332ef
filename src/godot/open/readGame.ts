import { joinAddress, SCRIPTS } from '../../playback/address';
import type { Project } from '../../project/project';
import { withLogic } from '../logic/withLogic';
import type { GameFiles } from '../resource/gameFiles';
import { reusing } from '../reuse';
import type { ScriptParser } from '../script/parser';
import { onlySpeaks } from '../script/runs';
import { type GameLine, withOneLinePerKey } from './gameLine';
import { gameProject } from './gameProject';
import { type Code, codeOf } from './handlers';
import { leftOutOf } from './leftOut';
import { type Game, loadGame, type Pace } from './loadGame';
import { type HandlerPool, placeLines } from './placeLines';
import type { Reading } from './reading';
import type { Omission } from './report';
import { sceneLines } from './sceneLines';
import { findScriptLines, handlerPool } from './scriptLines';
import { entryForKey, readTables } from './tables';

export interface ReadOptions extends Pace {
  /** A project of this game, whose ids its lines are to keep. */
  readonly known?: Project;
}

/** Those whose files could not be read whole, so that a line which is missing may still be in the game. */
function damagedIn({ things, scripts, unread }: Game, known: Project | undefined): Set<string> {
  const marks = new Set(unread.flatMap((path) => [`script ${path}`, `scene ${path}`]));
  const hasUnreadFile = (path: string): boolean =>
    !!known?.objects.get(path)?.origin?.marks?.some((mark) => marks.has(mark));
  return new Set([
    ...things.filter(({ isDamaged }) => isDamaged).map(({ path }) => path),
    ...scripts
      .filter(({ script, owner }) => script.faultLine !== undefined && known?.objects.has(owner))
      .map(({ owner }) => owner),
    ...(known?.objects.keysStartingWith(SCRIPTS).filter(hasUnreadFile) ?? []),
  ]);
}

const knownPools = reusing<readonly Code[], readonly HandlerPool[]>();

/** Reads the scenes and scripts of the game whose `project.godot` is at the top of `files`. */
export async function readGame(
  files: GameFiles,
  parse: ScriptParser,
  { known, ...pace }: ReadOptions = {},
): Promise<Reading> {
  const game = await loadGame(files, parse, pace);
  const faults: Omission[] = [];
  const tables = await readTables(files, game.settings, (reason) =>
    faults.push({ kind: 'unreadable', reason }),
  );
  const { finder, found, strays, context } = await findScriptLines(game, tables, pace.pause);

  const codes = new Map<string, readonly Code[]>();
  const handlerPools: HandlerPool[] = [];
  for (const thing of game.things) {
    const own = codeOf(thing, game);
    codes.set(thing.path, own);
    // A handler that says keys has its words in a table, and not in its strings.
    const saysKeys = ({ spoken }: Code): boolean =>
      spoken.some(({ placed }) => entryForKey(tables, found.get(placed.node)?.literal ?? ''));
    const read = (): HandlerPool[] =>
      own
        .filter((code) => onlySpeaks(code.steps) && !saysKeys(code))
        .map(({ verb, spoken }) => handlerPool(joinAddress(thing.path, verb), spoken, found, game, tables));
    handlerPools.push(...knownPools(own, [context], read));
    await pace.pause?.();
  }
  const pooled = new Set(handlerPools.flatMap(({ sites }) => sites.map(({ text }) => text)));
  const lines: GameLine[] = withOneLinePerKey([
    ...(await sceneLines(files, game, finder, tables)),
    ...[...found.values()].filter(({ site }) => !pooled.has(site.text)).map(({ line }) => line),
  ]);
  const { pools, sites } = placeLines(lines, handlerPools, { known, isNamed: (text) => finder.isKey(text) });
  const { leftOut, omissions } = await leftOutOf(files, game, tables, strays);
  const made = gameProject(game, {
    name: files.folder.name,
    codes,
    pools,
    sites,
    leftOut,
    language: tables.sourceLocale,
  });
  return {
    project: await withLogic({ project: made.project, game, sites }, files, parse, pace.pause),
    sites,
    game,
    damaged: damagedIn(game, known),
    omissions: [...game.omissions, ...faults, ...omissions, ...made.omissions],
  };
}
