import { unlessUnreadable } from '../fileText';
import type { GameFiles } from '../resource/gameFiles';
import { looksLikeProse } from '../script/find/words';
import type { Game } from './loadGame';
import type { Tables } from './tables';

/** An ink story is counted in its source. */
const DATA_FILE = /(?<!\.linepool|\.ink)\.(json|csv|tsv|txt|xml)$/;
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
  // A path may be only begun, as in `"res://talk/%s.json"`.
  const starts = game.scripts.flatMap(({ script: { source } }) =>
    /json|FileAccess/i.test(source) ? (source.match(/(?<=["']res:\/\/)[^"'%{\n]+/g) ?? []) : [],
  );
  const isNamed = (path: string): boolean => starts.some((start) => path.startsWith(start));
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
