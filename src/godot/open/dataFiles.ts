import { parentPath } from '../../formats/folderPath';
import { unlessUnreadable } from '../fileText';
import type { GameFiles } from '../resource/gameFiles';
import { looksLikeProse } from '../script/find/words';
import type { Game } from './loadGame';
import type { Tables } from './tables';

const DATA_FILE = /(?<!\.linepool)\.(json|csv|tsv|txt|xml)$/;
/** With its colon, if it is a key. */
const JSON_STRING = /"((?:[^"\\\n]|\\.)*)"(\s*:)?/g;

function textsIn(path: string, content: string): string[] {
  if (!path.endsWith('.json')) return content.replace(/<[^<>]*>/g, '').split('\n');
  return [...content.matchAll(JSON_STRING)].flatMap(([, text = '', colon]) => (colon ? [] : text));
}

/** The data files that the game's scripts name, or whose folder they name, each with how many of its texts read like lines. */
export async function wordsInDataFiles(
  files: GameFiles,
  game: Game,
  { entries }: Tables,
): Promise<[path: string, count: number][]> {
  const isNamed = (path: string): boolean => {
    const folder = `res://${parentPath(path)}`;
    const names = [
      `res://${path}`,
      ...(path.includes('/') ? ['"', '/"', '/%', '/{'].map((end) => folder + end) : []),
    ];
    return game.scripts.some(({ script }) => names.some((name) => script.source.includes(name)));
  };
  const tables = new Set([...entries.values()].flatMap((each) => [...each.values()].map(({ path }) => path)));
  const found: [string, number][] = [];
  for (const path of game.paths.filter(
    (each) => DATA_FILE.test(each) && !tables.has(each) && isNamed(each),
  )) {
    const content = (await unlessUnreadable(() => {}, files.text(path))) ?? '';
    const count = textsIn(path, content).filter(looksLikeProse).length;
    if (count > 0) found.push([path, count]);
  }
  return found;
}
