import { isScriptAddress, roomPathOf, splitAddress } from '../../playback/address';
import { compact } from '../../project/edits/pools';
import { settleRivals, withoutWaitingRivals } from '../../project/game/rivals';
import { splitBubbles } from '../../project/game/splitBubbles';
import { InputError } from '../../project/inputError';
import { emptyProject, type GameObject, type Pool, type Project } from '../../project/project';
import { Table } from '../../project/table';
import { handlerOf } from '../../project/verbs/verbState';
import type { Pace } from '../open/loadGame';
import { withRenames } from '../open/mergeGame';
import { readGame } from '../open/readGame';
import type { Reading } from '../open/reading';
import type { GameFiles } from '../resource/gameFiles';
import type { ScriptParser } from '../script/parser';
import { type Cells, cellsOf, isLineKey, printOf, settingsKey, type Words } from './cells';
import { soundPools } from './damagedScripts';
import { gamePools } from './gameWords';
import { History } from './history';
import { knownProject } from './knownProject';
import { withNamesOfToday } from './namesOfToday';
import { withTitlesAsLines } from './titlesAsLines';
import { readRecords, recordPath, type WriteRecord } from './writeRecord';
import { type Written, writtenLines } from './writtenLines';

export interface MeetingOptions extends Pace {
  /** What tells this copy of the project from every other: its file's full path, or its id in a browser. */
  readonly writer?: string;
  /** False for a Godot project without Popochiu, which has only its `lines.json`. */
  readonly hasScripts?: boolean;
  /** With this, a `lines.json` that cannot be read counts as missing, and is no error. */
  onDamage?(reason: string): void;
}

/** A project and its game, side by side and ready to be merged. */
export interface Meeting {
  /** The project as it was given, under the names that the game's objects have now. */
  readonly whole: Project;
  /** The part of that which a game can hold. */
  readonly project: Project;
  readonly renamed: readonly (readonly [from: string, to: string])[];
  readonly reading: Reading | undefined;
  readonly written: Written | undefined;
  readonly ours: Words;
  readonly theirs: Words;
  readonly ourCells: Cells;
  /** With the copies that are out of date. */
  readonly theirCells: Cells;
  readonly history: History;
  readonly records: ReadonlyMap<string, WriteRecord>;
  /** The lines and settings of `theirs` that only stand in for a damaged script. They are not in `theirCells`. */
  readonly standIns: ReadonlySet<string>;
  /** Whether the game may lack this only because the file that would hold it is missing or damaged. */
  isUnread(key: string, place: string): boolean;
}

function damagedOwners({ damaged, game }: Reading): Set<string> {
  const faulty = game.scripts.filter(({ script }) => script.faultLine !== undefined);
  return new Set([...damaged, ...faulty.map(({ owner }) => owner)]);
}

/**
 * What `lines.json` alone can say of objects: a title that the game does not give, and the characters and
 * items that are in no scene.
 */
function ownObjects(source: Project, game: Project | undefined, project: Project): Table<GameObject> {
  const objects = [...source.objects].flatMap(([path, { title, translations }]): [string, GameObject][] => {
    const inGame = game?.objects.get(path);
    const isNamed =
      inGame?.title !== undefined || (!title && (game ?? project).pools.has(`${path}:script/description`));
    const isCast = !game || (!inGame && /^(characters|items)\//.test(path));
    const isKept = !isNamed && !/^(dialogs|scripts)\//.test(path) && (isCast || title || translations);
    return isKept ? [[path, compact({ title, translations })]] : [];
  });
  return Table.of(objects);
}

function wordsOf(source: Project, pools: Table<Pool>, game: Project | undefined, project: Project): Words {
  const variables = source.variables.withAll(game?.variables.keys().map((name) => [name, undefined]) ?? []);
  return { pools, variables, objects: ownObjects(source, game, project) };
}

/** Reads a game's scripts and its `lines.json`, with ids that match the project's. */
export async function meetGame(
  files: GameFiles,
  parse: ScriptParser,
  given: Project,
  { writer, hasScripts = true, onDamage, progress, pause }: MeetingOptions = {},
): Promise<Meeting> {
  const settled = settleRivals(given);
  const records = await readRecords(files);
  const ownPath = writer === undefined ? undefined : recordPath(writer);
  const past = new History(given.seen, records, ownPath);
  const written = await writtenLines(files, () => ({ cells: cellsOf(given), history: past })).catch(
    (error) => {
      if (!onDamage || !(error instanceof InputError)) throw error;
      return void onDamage(error.message);
    },
  );
  const known = knownProject(splitBubbles(withoutWaitingRivals(settled)), past, written?.project);
  const reading = hasScripts ? await readGame(files, parse, { known, progress, pause }) : undefined;
  const game = reading?.project;
  const { project: whole, renamed } = game ? withRenames(settled, game) : { project: settled, renamed: [] };
  const project = splitBubbles(withoutWaitingRivals(whole));
  const file =
    (game && written
      ? withTitlesAsLines(withNamesOfToday(written.project, project, game), project, game)
      : written?.project) ?? emptyProject();

  const damaged = reading ? damagedOwners(reading) : new Set<string>();
  const isDamaged = (owner: string): boolean =>
    damaged.has(owner) || !!reading?.damaged.has(roomPathOf(owner) ?? owner);
  const isRead = (address: string): boolean => {
    const { owner } = splitAddress(address);
    return !!game?.objects.has(owner) && !isDamaged(owner);
  };
  const wasSpeech = (address: string): boolean => handlerOf(project, address)?.kind === 'speech';
  const sound = reading && soundPools(reading, project);
  const { pools, outdated } = gamePools({
    scripts: game && sound ? { ...game, pools: sound.pools } : emptyProject(),
    written: file.pools,
    history: past,
    wasSpeech,
    isRead,
  });
  const [ours, theirs] = [
    wordsOf(project, project.pools, game, project),
    wordsOf(file, pools, game, project),
  ];
  const [ourCells, theirCells] = [cellsOf(ours), cellsOf(theirs)];
  for (const [key, cell] of outdated) theirCells.set(key, cell);
  const standIns = new Set<string>();
  for (const address of sound?.standIns ?? []) {
    for (const key of [settingsKey(address), ...(pools.get(address)?.lines.map(({ id }) => id) ?? [])]) {
      if (printOf(theirCells.get(key)) === printOf(ourCells.get(key)) && theirCells.delete(key))
        standIns.add(key);
    }
  }

  /** Whether a write has put a call in the place of these words, so that only `lines.json` would have them. */
  const isHandedOver = (key: string, place: string): boolean =>
    (!!game && handlerOf(game, place)?.kind === 'adopted') ||
    (isLineKey(key) && callers.some((source) => source.includes(`:line_${key}"`)));
  const sources = written ? [] : (reading?.game.scripts.map(({ script }) => script.source) ?? []);
  const callers = sources.filter((source) => source.includes(':line_'));

  function isUnread(key: string, place: string): boolean {
    const isOfScripts = isScriptAddress(place) || wasSpeech(place);
    if (isOfScripts && (!game || isDamaged(splitAddress(place).owner))) return true;
    // The pools of an object that has left the game are kept for the writer to move.
    if (!isScriptAddress(place) && project.objects.get(splitAddress(place).owner)?.origin && !isRead(place))
      return true;
    if (written) return false;
    return !(isOfScripts && (isLineKey(key) || !pools.has(place))) || isHandedOver(key, place);
  }
  const history = new History(given.seen, records, ownPath, theirCells);
  return {
    whole,
    project,
    renamed,
    reading,
    written,
    ours,
    theirs,
    ourCells,
    theirCells,
    standIns,
    history,
    records,
    isUnread,
  };
}
