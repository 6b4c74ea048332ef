import { readGame } from '../../src/godot/open/readGame';
import { GameFiles } from '../../src/godot/resource/gameFiles';
import { loadScriptParser } from '../../src/godot/script/loadParser';
import { isScriptAddress } from '../../src/playback/address';
import { folderOf } from './games';

export const read = async (game, known?) =>
  readGame(new GameFiles(folderOf(game)), await loadScriptParser(), { known });

/** The game's own lines, apart from descriptions, each with its address. */
export const ownLines = ({ pools }) =>
  [...pools]
    .filter(([address]) => isScriptAddress(address) && !address.endsWith('/description'))
    .flatMap(([address, { lines }]) => lines.map((line) => ({ address, ...line })));

export const ownTexts = (project) => ownLines(project).map(({ text }) => text);
