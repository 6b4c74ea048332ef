import type * as z from 'zod';
import {
  characterPath,
  isAddress,
  isScriptAddress,
  nameOf,
  parseOwner,
  roomPath,
} from '../../playback/address';
import { standardLocale } from '../../playback/locale';
import { completeProject } from '../../project/complete';
import { InputError } from '../../project/inputError';
import { linesWithDerivedIds } from '../../project/lines/lineIds';
import {
  emptyProject,
  type GameObject,
  type Line,
  type Pool,
  type Project,
  type Translation,
} from '../../project/project';
import { Table } from '../../project/table';
import { checkFormat, isJsonObject, type JsonObject, parseJson } from '../json';
import { checkLineCount } from '../limits';
import { OBJECT_PATH } from '../projectFile/schema';
import { LINES_FORMAT, LINES_VERSION } from './format';
import { headSchema, objectSchema, poolSchema, scriptSchema, valueSchema } from './schema';

function fault(place: string, what: string): InputError {
  return new InputError(`This JSON export has a fault in ${place.slice(0, 200)}: ${what}.`);
}

function checked<Output>(schema: z.ZodType<Output>, value: unknown, place: string): Output {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const { path, message } = result.error.issues[0] as z.core.$ZodIssue;
  throw fault(
    path.length > 0 ? `${place}, "${path.map(String).join('.')}"` : place,
    message.replace(/^Invalid \w+: /, '').replace('received undefined', 'but it is missing'),
  );
}

function entriesOf(file: JsonObject, field: string): [string, unknown][] {
  const value = file[field] === undefined && field !== 'pools' ? {} : file[field];
  if (!isJsonObject(value)) throw fault(`"${field}"`, 'expected an object, in { }');
  return Object.entries(value);
}

/** The export keeps no record of the wording that was translated, so translations count as current. */
function translationsOf(
  byLocale: readonly (readonly [string, string | undefined])[],
  source: string,
): Translation[] {
  return byLocale
    .flatMap(([locale, text]) => (text ? [{ locale: standardLocale(locale), text, source }] : []))
    .sort((one, other) => (one.locale < other.locale ? -1 : 1));
}

/** A missing id, or one that an earlier line has, is replaced by one that is the same on every reading. */
function linesOf(
  address: string,
  texts: readonly string[],
  ids: readonly string[],
  taken: Set<string>,
): Line[] {
  let derived: Line[] | undefined;
  return texts.map((text, index) => {
    let id = ids[index] ?? '';
    if (taken.has(id)) {
      derived ??= linesWithDerivedIds(address, texts);
      id = derived[index]?.id ?? '';
    }
    while (taken.has(id)) id = linesWithDerivedIds(`${address}\n${id}\n${taken.size}`, [text])[0]?.id ?? '';
    taken.add(id);
    return { id, text };
  });
}

function readPool(address: string, json: unknown, taken: Set<string>): Pool {
  const place = `the pool ${address}`;
  if (!isAddress(address)) throw fault(place, 'expected an address such as rooms/Pier/props/Crate:click');
  const { lines: texts, ids, keys, game, translations, ...head } = checked(poolSchema, json, place);
  const columns = Object.entries(translations ?? {});
  for (const [name, list] of [...Object.entries({ ids, keys, game }), ...columns]) {
    if (!list || list.length === texts.length) continue;
    throw fault(
      place,
      `it has ${texts.length} "lines" but ${list.length} "${name}", so they cannot be matched`,
    );
  }
  checkLineCount(taken.size - 1 + texts.length);
  const lines = linesOf(address, texts, ids ?? [], taken).map((line, index) => {
    const found = translationsOf(
      columns.map(([locale, list]) => [locale, list[index]]),
      line.text,
    );
    const [key, string] = [keys?.[index], game?.[index]];
    return {
      ...line,
      ...(found.length > 0 && { translations: found }),
      ...(key && { key }),
      ...((string?.role || string?.gaps) && { game: string }),
    };
  });
  const { mode, speaker, walk, face, replaces } = head;
  return {
    mode,
    ...(speaker && { speaker }),
    ...(walk && { walk }),
    ...(face && { face }),
    ...(replaces && { replaces }),
    lines,
  };
}

function scriptEntries(file: JsonObject): [string, unknown][] {
  return entriesOf(file, 'scripts').map(([address, json]) => {
    const place = `the script ${address}`;
    if (!isScriptAddress(address))
      throw fault(place, 'expected an address such as rooms/Pier:script/_on_room_entered');
    return [address, { ...checked(scriptSchema, json, place), mode: 'next' }];
  });
}

function readObjects(file: JsonObject, cast: readonly string[]): Map<string, GameObject> {
  const objects = new Map<string, GameObject>();
  for (const name of cast) {
    if (!parseOwner(characterPath(name))) throw fault('"cast"', `"${name}" is empty, or holds a / or a :`);
    objects.set(characterPath(name), {});
  }
  for (const [path, json] of entriesOf(file, 'objects')) {
    const place = `the object ${path}`;
    if (!OBJECT_PATH.test(path)) throw fault(place, 'expected a path such as rooms/Pier/props/Crate');
    const { title, translations: byLocale } = checked(objectSchema, json, place);
    const translations = translationsOf(Object.entries(byLocale ?? {}), title || nameOf(path));
    const room = parseOwner(path)?.room;
    if (room !== undefined && !objects.has(roomPath(room))) objects.set(roomPath(room), {});
    objects.set(path, { ...(title && { title }), ...(translations.length > 0 && { translations }) });
  }
  return objects;
}

/** Opens a JSON export as a project called `name`, or throws an `InputError`. */
export function readLinesJson(source: string | Uint8Array, name?: string): Project {
  return projectFromLinesJson(parseJson(source), name);
}

/** The same, for a file that has already been through `parseJson`. */
export function projectFromLinesJson(json: unknown, name?: string): Project {
  const file = checkFormat(json, LINES_FORMAT, LINES_VERSION);
  const { cast = [], player, language } = checked(headSchema, file, 'its settings');
  const taken = new Set(['']);
  return completeProject({
    ...emptyProject(name),
    ...(player && { player }),
    ...(language && { language: standardLocale(language) }),
    variables: Table.of(
      entriesOf(file, 'variables').map(([key, value]) => [
        key,
        checked(valueSchema, value, `the variable ${key}`),
      ]),
    ),
    objects: Table.of(readObjects(file, cast)),
    pools: Table.of(
      [...entriesOf(file, 'pools'), ...scriptEntries(file)].map(([address, pool]) => [
        address,
        readPool(address, pool, taken),
      ]),
    ),
  });
}
