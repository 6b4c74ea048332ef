import { cpSync, readFileSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { LINES_PATH } from '../src/formats/linesJson';
import { VOICE_FOLDER } from '../src/godot/write/audioFiles';
import { projectSettings, runInGodot, withGame } from '../test/support/godot';

const FRAME_MICROSECONDS = 1_000_000 / 60;

const COMPILE = `func run() -> Variant:
	var start: int = Time.get_ticks_usec()
	var _script: Resource = load("res://addons/linepool/lines.gd")
	return (Time.get_ticks_usec() - start) / 1000.0`;

export interface GodotTimes {
  /** Godot reading and parsing the file by itself. */
  readonly parseMilliseconds: number;
  /** The autoload made, given its lines, and ready. */
  readonly startMilliseconds: number;
  /** The target is at most 1.5. */
  readonly startRatio: number;
  /** Godot compiling the addon's scripts, which no number of lines changes. It is not in the ratio. */
  readonly compileMilliseconds: number;
  /** A pool's first pick, which also reads the pool. */
  readonly firstPickMicroseconds: number;
  /** Of the next twenty picks from each pool, which between them read most of its lines. */
  readonly pickMicroseconds: number;
  /** The 95th percentile of those. */
  readonly slowPickMicroseconds: number;
  /** `pickMicroseconds` in percent of a 60 Hz frame. The target is under 1. */
  readonly pickPercentOfFrame: number;
}

/** Medians from real Godot, for a JSON export that has pools of 10 lines. */
export async function benchGodot(linesJson: string, voiceFolder?: string): Promise<GodotTimes> {
  const withoutAutoload = { 'project.godot': projectSettings([]) };
  const { result } = await withGame({ ...withoutAutoload, [LINES_PATH]: linesJson }, (game) => {
    if (voiceFolder) cpSync(voiceFolder, join(game.folder, VOICE_FOLDER), { recursive: true });
    // The addon reads a file that was written a moment ago again, in case it is still being saved.
    utimesSync(join(game.folder, LINES_PATH), 1e9, 1e9);
    return game.run(readFileSync(new URL('godot.gd', import.meta.url), 'utf8'));
  });
  if (result.pickMicroseconds === undefined) throw new Error('The benchmark needs pools of 10 lines.');
  return {
    ...result,
    startRatio: result.startMilliseconds / result.parseMilliseconds,
    compileMilliseconds: (await runInGodot(COMPILE, withoutAutoload)).result,
    pickPercentOfFrame: (result.pickMicroseconds / FRAME_MICROSECONDS) * 100,
  };
}
