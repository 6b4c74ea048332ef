import { GAME, isPhrase, ROOMS, splitAddress } from '../../playback/address';
import type { GameObject, Project } from '../../project/project';
import { Table } from '../../project/table';
import { upgradeProject } from '../../project/upgrade/upgradeProject';
import { checkFormat, isJsonObject, type JsonObject, parseJson } from '../json';
import * as z from '../zod';
import { checked } from './checked';
import { PROJECT_FORMAT, PROJECT_VERSION } from './format';
import { hasFieldCount, type OnRepair, PoolReader } from './readPools';
import { recordingRow } from './recordingSchema';
import {
  commentRow,
  fileHead,
  OBJECT_PATH,
  OUTLINE_SECTIONS,
  objectRow,
  objectRow1,
  pictureRow,
  playtestRow,
  variableRow,
  verbRow,
} from './schema';
import { answerRow, scriptRow } from './scriptSchema';
import { seenFromRows, seenRow } from './seenRows';

const withoutDividers = (list: readonly unknown[] = []): unknown[] =>
  list.filter((row) => typeof row !== 'number');

/**
 * Opens a project file whole, or throws an `InputError`. What a hand or a merge left untidy is mended,
 * and `onRepair` hears of each mend in words for the writer.
 */
export function readProjectFile(source: string | Uint8Array, onRepair?: OnRepair): Project {
  return projectFromJson(parseJson(source), onRepair);
}

/** The same, for a file that has already been through `parseJson`. The project takes over parts of `json`. */
export function projectFromJson(json: unknown, onRepair: OnRepair = () => {}): Project {
  const file = checked(fileHead, checkFormat(json, PROJECT_FORMAT, PROJECT_VERSION), 'its settings');

  function rows<Row>(
    list:
      | 'verbs'
      | 'logic'
      | 'answers'
      | 'variables'
      | 'playtests'
      | 'comments'
      | 'recordings'
      | 'seen'
      | 'pictures',
    schema: z.ZodType<Row>,
  ): Row[] {
    return withoutDividers(file[list]).map((row, index) =>
      checked(schema, row, `entry ${index + 1} of "${list}"`),
    );
  }

  function names(list: 'locales' | 'emotions' | 'words'): string[] {
    return [...new Set(checked(z.array(z.string()), withoutDividers(file[list]), `"${list}"`))];
  }

  function firstOfEach<Value>(kind: string, entries: (readonly [string, Value])[]): Map<string, Value> {
    const kept = new Map<string, Value>();
    for (const [key, value] of entries) {
      if (!kept.has(key)) kept.set(key, value);
      else onRepair(`The ${kind} ${key} was there twice. The first was kept.`);
    }
    return kept;
  }

  const scripts = rows('logic', scriptRow).map(({ script, ...tree }) => [script, tree] as const);
  const verbs = rows('verbs', verbRow).map((verb) => [verb.id, verb] as const);
  const variables = rows('variables', variableRow).map((row) => [row.variable, row.value] as const);
  const comments = rows('comments', commentRow).map(({ comment, ...rest }) => [comment, rest] as const);
  const playtests = rows('playtests', playtestRow).map(({ playtest, ...run }) => [playtest, run] as const);
  const recordings = rows('recordings', recordingRow).map(
    ({ recording, ...row }) => [recording, row] as const,
  );
  const { name, player, language, pixelArt, game } = file;
  const project: Project = {
    name,
    ...(player !== undefined && { player }),
    ...(language !== undefined && { language }),
    ...(pixelArt !== undefined && { pixelArt }),
    ...(game !== undefined && { game }),
    verbs: [...firstOfEach('verb', verbs).values()],
    locales: names('locales'),
    emotions: names('emotions').sort(),
    words: names('words').sort(),
    scripts: Table.of(firstOfEach('script', scripts)),
    answers: Table.of(rows('answers', answerRow).map((row) => [row.question, row.answer] as const)),
    variables: Table.of(firstOfEach('variable', variables)),
    comments: Table.of(firstOfEach('comment', comments)),
    playtests: Table.of(firstOfEach('playtest', playtests)),
    recordings: Table.of(firstOfEach('recording', recordings)),
    seen: seenFromRows(rows('seen', seenRow)),
    pictures: Table.of(rows('pictures', pictureRow).map((row) => [row.picture, row.data] as const)),
    ...readOutline(file, onRepair),
  };
  return file.version === 1 ? upgradeProject(project) : project;
}

function readObject(row: unknown, section: string, version: unknown): z.infer<typeof objectRow> {
  if (!isJsonObject(row) || typeof row.object !== 'string') return checked(objectRow, row, `"${section}"`);
  return checked(version === 1 ? objectRow1 : objectRow, row, row.object);
}

/** An object that is only a name is checked several times faster without the schema. */
const isBareObject = (row: unknown): row is { object: string } =>
  isJsonObject(row) &&
  typeof row.object === 'string' &&
  hasFieldCount(row, 1) &&
  OBJECT_PATH.test(row.object);

function readOutline(file: JsonObject, onRepair: OnRepair): Pick<Project, 'objects' | 'pools'> {
  const objects = new Map<string, GameObject>();
  const addObject = (path: string, object: GameObject): void => {
    const first = objects.get(path);
    if (first) onRepair(`${path} was there twice. Where the two differ, the first was kept.`);
    objects.set(path, first ? { ...object, ...first } : object);
  };
  const poolReader = new PoolReader(onRepair);
  for (const section of OUTLINE_SECTIONS) {
    for (const row of withoutDividers(file[section] as unknown[] | undefined)) {
      if (isJsonObject(row) && 'pool' in row) poolReader.add(row);
      else if (isBareObject(row)) addObject(row.object, {});
      else {
        const { object: path, ...object } = readObject(row, section, file.version);
        addObject(path, object);
      }
    }
  }
  const pools = poolReader.finish();
  for (const path of missingOwners(objects, pools.keys())) {
    onRepair(`${path} was missing, and was added for the sake of what belongs to it.`);
    objects.set(path, {});
  }
  return { objects: Table.ofMap(objects), pools: Table.ofMap(pools) };
}

/** The objects and rooms that pools and other objects belong to, and that are not there. */
function missingOwners(objects: ReadonlyMap<string, unknown>, addresses: Iterable<string>): Set<string> {
  const missing = new Set<string>();
  const needRoomOf = (path: string): void => {
    const roomEnd = path.startsWith(ROOMS) ? path.indexOf('/', ROOMS.length) : -1;
    if (roomEnd > 0 && !objects.has(path.slice(0, roomEnd))) missing.add(path.slice(0, roomEnd));
  };
  for (const path of objects.keys()) needRoomOf(path);
  for (const address of addresses) {
    const { owner } = splitAddress(address);
    if (objects.has(owner) || owner === GAME || isPhrase(owner)) continue;
    needRoomOf(owner);
    missing.add(owner);
  }
  return missing;
}
