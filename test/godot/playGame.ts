import { cpSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { GodotGame } from '../support/godot';

const PLAYER = readFileSync(new URL('../fixtures/game/play_game.gd', import.meta.url), 'utf8');

/** A copy of a Popochiu game that can be clicked through with no window. Remove it when done. */
export class GameCopy extends GodotGame {
  constructor(directory) {
    super({}, { addon: false });
    cpSync(directory, this.folder, { recursive: true, filter: (path) => basename(path) !== '.git' });
  }

  /**
   * Gives the lines said, and Godot's script errors. A step is `room:ROOM`, `VERB:TARGET`,
   * `item:ITEM:TARGET`, `take:ITEM`, `dialog:NAME`, `choose:ID`, `leave`, `save`, `load`, or `where`,
   * which says where the player is and what they hold.
   */
  async play(steps) {
    await this.prepare();
    const output = await this.logOf(steps);
    if (!/^FINISHED$/m.test(output))
      throw new Error(`The game did not get through its steps:\n${output.slice(-3000)}`);
    return {
      said: [...output.matchAll(/^PLAYED (.*)$/gm)].map(([, json]) => JSON.parse(json)),
      errors: output.match(/^(SCRIPT ERROR|STEP FAILED).*/gm) ?? [],
    };
  }

  /** Has Godot import the files as they are now. */
  async prepare() {
    this.write({ 'override.cfg': '' });
    await this.godot(['--import']);
    this.write({ 'play_game.gd': PLAYER, 'override.cfg': '[autoload]\nPlayGame="*res://play_game.gd"\n' });
  }

  /** All that Godot prints in one run of a prepared copy. */
  async logOf(steps, flags = []) {
    return (await this.godot(['--fixed-fps', '15', ...flags, '--', ...steps])).output;
  }
}
