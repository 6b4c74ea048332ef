import { GAME, isPhrase, nameOf, parseOwner, roomPath, splitAddress } from '../../playback/address';
import type { Pool, Project } from '../../project/project';
import { stableJson } from '../stableJson';
import { PROJECT_FORMAT, PROJECT_VERSION } from './format';
import { seenRows } from './seenRows';
import {
  NAME_SHELVES,
  OBJECT_SHELVES,
  POOL_SHELVES,
  SEEN_SHELVES,
  shelfOfName,
  shelfOfVerb,
} from './shelves';

/** Takes one row of the file, at a depth of indentation. */
type Put = (depth: number, row: string) => void;

const ROWS_A_STRETCH = 200;

const quote = (text: string): string => JSON.stringify(text);

/** `{"object": "items/Key", "title": "Rusty key"}`, without the closing brace. */
function openRow(kind: string, key: string, fields: object): string {
  const rest = stableJson(fields).slice(1, -1);
  return `{"${kind}": ${quote(key)}${rest && ', '}${rest}`;
}

function groupBy(keys: Iterable<string>, groupOf: (key: string) => string): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const key of keys) {
    const name = groupOf(key);
    const group = groups.get(name);
    if (group) group.push(key);
    else groups.set(name, [key]);
  }
  return groups;
}

function putShelves(
  put: Put,
  depth: number,
  count: number,
  keys: readonly string[],
  shelfOf: (key: string, count: number) => number,
  putEntry: (key: string) => void,
): void {
  const shelves = groupBy(keys, (key) => String(shelfOf(key, count) + 1));
  for (let shelf = 1; shelf <= count; shelf++) {
    put(depth, `${shelf},`);
    shelves.get(String(shelf))?.forEach(putEntry);
  }
}

function putPool(put: Put, depth: number, address: string, { lines, ...settings }: Pool): void {
  put(depth, `${openRow('pool', address, settings)}, "lines": [`);
  for (const { id, text, translations: _, ...rest } of lines) {
    const more = stableJson(rest).slice(1, -1);
    put(depth + 1, `{"id": ${quote(id)}, "text": ${quote(text)}${more && ', '}${more}},`);
  }
  for (const { id, translations = [] } of lines) {
    for (const { locale, text, source } of translations) {
      const fields = `"locale": ${quote(locale)}, "text": ${quote(text)}, "source": ${quote(source)}`;
      put(depth + 1, `{"of": ${quote(id)}, ${fields}},`);
    }
  }
  // Named, so that git never takes the ends of two new pools for one.
  put(depth, `{"end": ${quote(address)}}]},`);
}

/** Every row ends in a comma, so that adding one never changes its neighbour. */
function putList(put: Put, name: string, putRows: () => void, isLast = false): void {
  put(1, `"${name}": [`);
  putRows();
  put(1, isLast ? '0]' : '0],');
}

function putOutline(put: Put, { objects, pools }: Project): void {
  const addressesByOwner = groupBy(pools.keys(), (address) => splitAddress(address).owner);
  const paths = new Set([...objects.keys(), ...addressesByOwner.keys()]);
  for (const path of paths) {
    const room = parseOwner(path)?.room;
    if (room !== undefined) paths.add(roomPath(room));
  }
  const children = groupBy([...paths].sort(), (path) => {
    const parts = path.split('/');
    return parts.slice(0, parts.length > 2 ? 2 : 1).join('/');
  });

  function putPoolsOf(owner: string, depth: number): void {
    const shelfOf = (address: string): number => shelfOfVerb(splitAddress(address).verb);
    putShelves(put, depth, POOL_SHELVES, addressesByOwner.get(owner) ?? [], shelfOf, (address) =>
      putPool(put, depth, address, pools.get(address) as Pool),
    );
  }

  function putChildren(parent: string, depth: number): void {
    const shelfOf = (path: string, count: number): number => shelfOfName(nameOf(path), count);
    putShelves(put, depth, OBJECT_SHELVES, children.get(parent) ?? [], shelfOf, (path) => {
      if (isPhrase(path)) return putPool(put, depth, path, pools.get(path) as Pool);
      put(depth, `${openRow('object', path, objects.get(path) ?? {})}},`);
      putPoolsOf(path, depth + 1);
      if (parent === 'rooms') putChildren(path, depth + 2);
    });
  }

  for (const section of ['rooms', 'characters', 'items', 'phrases']) {
    putList(put, section, () => putChildren(section, 2));
  }
  // Only a project that was read from a game has these.
  for (const section of ['dialogs', 'scripts']) {
    if (children.has(section)) putList(put, section, () => putChildren(section, 2));
  }
  putList(put, 'fallbacks', () => putPoolsOf(GAME, 2));
}

/** A row for each function, so that a programmer's change touches only its own rows. */
function putScripts(put: Put, { scripts }: Project): void {
  for (const [key, { functions, ...rest }] of scripts) {
    put(2, `${openRow('script', key, rest)}${functions ? ', "functions": [' : '},'}`);
    if (!functions) continue;
    for (const [index, { name, ...routine }] of functions.entries())
      put(3, `${openRow('name', name, routine)}}${index < functions.length - 1 ? ',' : ''}`);
    put(2, ']},');
  }
}

function putProject(put: Put, project: Project): void {
  put(0, '{');
  const { name, player, language, pixelArt, game, variables, answers, playtests, recordings, pictures } =
    project;

  function putShelved(list: string, keys: readonly string[], rowOf: (key: string) => string): void {
    const putRows = (): void =>
      putShelves(put, 2, NAME_SHELVES, keys, shelfOfName, (key) => put(2, `${rowOf(key)},`));
    putList(put, list, putRows, list === 'pictures');
  }

  const settings = {
    format: PROJECT_FORMAT,
    version: PROJECT_VERSION,
    name,
    player,
    language,
    pixelArt,
    game,
  };
  for (const [key, value] of Object.entries(settings)) {
    if (value !== undefined) put(1, `"${key}": ${stableJson(value)},`);
  }
  for (const list of ['verbs', 'locales'] as const) {
    putList(put, list, () => {
      for (const entry of project[list]) put(2, `${stableJson(entry)},`);
    });
  }
  putOutline(put, project);
  if (project.scripts.size > 0) putList(put, 'logic', () => putScripts(put, project));
  if (project.scripts.size + answers.size > 0)
    putShelved(
      'answers',
      answers.keys(),
      (key) => `${openRow('question', key, { answer: answers.get(key) })}}`,
    );
  putShelved(
    'variables',
    variables.keys(),
    (key) => `${openRow('variable', key, { value: variables.get(key) })}}`,
  );
  putShelved('emotions', project.emotions.toSorted(), quote);
  putShelved('words', project.words.toSorted(), quote);
  putShelved(
    'comments',
    project.comments.keys(),
    (key) => `${openRow('comment', key, project.comments.get(key) ?? {})}}`,
  );
  putShelved(
    'playtests',
    playtests.keys(),
    (key) => `${openRow('playtest', key, playtests.get(key) ?? {})}}`,
  );
  putShelved(
    'recordings',
    recordings.keys(),
    (key) => `${openRow('recording', key, recordings.get(key) ?? {})}}`,
  );
  putList(put, 'seen', () =>
    putShelves(put, 2, SEEN_SHELVES, project.seen.keys(), shelfOfName, (place) => {
      for (const row of seenRows(place, project.seen.get(place) ?? [])) put(2, row);
    }),
  );
  putShelved(
    'pictures',
    pictures.keys(),
    (key) => `${openRow('picture', key, { data: pictures.get(key) })}}`,
  );
  put(0, '}');
}

/** Gives the file's text a stretch at a time, so that a large one need never be held whole. */
export function writeProjectStretches(project: Project, take: (stretch: string) => void): void {
  let rows: string[] = [];
  const flush = (): void => {
    take(`${rows.join('\n')}\n`);
    rows = [];
  };
  putProject((depth, row) => {
    if (rows.length === ROWS_A_STRETCH) flush();
    rows.push('  '.repeat(depth) + row);
  }, project);
  flush();
}

/** The same project always gives the same text, laid out so that git can compare and merge it. */
export function writeProjectFile(project: Project): string {
  const stretches: string[] = [];
  writeProjectStretches(project, (stretch) => stretches.push(stretch));
  return stretches.join('');
}
