import { joinAddress } from '../../playback/address';
import type { Project } from '../../project/project';
import type { GameFiles } from '../resource/gameFiles';
import type { ScriptParser } from '../script/parser';
import { onlySpeaks } from '../script/runs';
import { type GameLine, withOneLinePerKey } from './gameLine';
import { gameProject } from './gameProject';
import { type Code, codeOf } from './handlers';
import { leftOutOf } from './leftOut';
import { loadGame, type Pace } from './loadGame';
import { type HandlerPool, placeLines } from './placeLines';
import type { Reading } from './reading';
import type { Omission } from './report';
import { sceneLines } from './sceneLines';
import { asGameLine, findScriptLines, poolSites } from './scriptLines';
import { readTables } from './tables';

export interface ReadOptions extends Pace {
  /** A project of this game, whose ids its lines are to keep. */
  readonly known?: Project;
}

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
  const { finder, found, strays } = await findScriptLines(game, tables, pace.pause);

  const codes = new Map<string, readonly Code[]>();
  const handlerPools: HandlerPool[] = [];
  for (const thing of game.things) {
    codes.set(thing.path, codeOf(thing, game));
    for (const { verb, steps, spoken } of codes.get(thing.path) ?? []) {
      if (onlySpeaks(steps))
        handlerPools.push({
          address: joinAddress(thing.path, verb),
          spoken,
          sites: poolSites(spoken, found),
        });
    }
    await pace.pause?.();
  }
  const pooled = new Set(handlerPools.flatMap(({ sites }) => sites.map(({ text }) => text)));
  const lines: GameLine[] = withOneLinePerKey([
    ...(await sceneLines(files, game, finder, tables)),
    ...[...found.values()]
      .filter(({ site }) => !pooled.has(site.text))
      .map((each) => asGameLine(each, game, tables)),
  ]);
  const { pools, sites } = placeLines(lines, handlerPools, { known, isNamed: (text) => finder.isKey(text) });
  const { leftOut, omissions } = await leftOutOf(files, game, strays);
  const made = gameProject(game, {
    name: files.folder.name,
    codes,
    pools,
    sites,
    leftOut,
    language: tables.sourceLocale,
  });
  return {
    project: made.project,
    sites,
    game,
    damaged: new Set(game.things.filter(({ isDamaged }) => isDamaged).map(({ path }) => path)),
    omissions: [...game.omissions, ...faults, ...omissions, ...made.omissions],
  };
}
