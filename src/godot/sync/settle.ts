import { LINES_PATH } from '../../formats/linesJson/format';
import { isScriptAddress, parseOwner, splitAddress } from '../../playback/address';
import { completeProject } from '../../project/complete';
import { compact } from '../../project/edits/pools';
import { counted } from '../../project/labels';
import type { Conflict, MergeChoice } from '../../project/merge';
import type { GameObject, Pool, Project } from '../../project/project';
import { Table } from '../../project/table';
import type { Ancestry } from './baseWords';
import { type Cell, isLineKey, settingsKey } from './cells';
import { firstPrints } from './firstWording';
import type { Meeting } from './meeting';
import { type MergedWords, mergeWords } from './mergeWords';
import type { News } from './news';

export interface Settled {
  /** The project with the game's changes to its words. */
  readonly project: Project;
  readonly conflicts: readonly Conflict[];
}

const isSettingsKey = (key: string): boolean => key.startsWith(settingsKey(''));

/** Whether the project has ever read a game in a way that it remembers. */
const hasReadGame = ({ seen }: Project): boolean =>
  seen.values().some((marks) => marks.some(({ print }) => print !== undefined));

function ancestryOf(meeting: Meeting): Ancestry {
  const { project, history, ourCells, theirCells, ours, theirs, reading, written } = meeting;
  const firstPrint = firstPrints([theirs.pools, ours.pools]);
  const hasRead = hasReadGame(project);

  /** For the strings of a script, where the project remembers nothing of them. */
  function isOvertaken(key: string, { place }: Cell): boolean {
    if (!reading?.project.pools.has(place) || history.last(key)) return false;
    if (isSettingsKey(key)) return ourCells.has(key) && !written?.project.pools.has(place);
    // A pool that was written before the project ever read the game takes the place of the handler's words.
    if (hasRead || isScriptAddress(place) || !ours.pools.get(place)?.lines.length) return false;
    const isSaid = reading.project.pools.get(place)?.lines.some(({ id }) => id === key);
    return !!isSaid && (!ourCells.has(key) || !project.game);
  }

  /** A renamed pool's settings were last seen under its old address. */
  function formerKey(key: string, { place }: Cell): string {
    if (!isSettingsKey(key) || history.last(key)) return key;
    const former = ours.pools
      .get(place)
      ?.lines.map(({ id }) => history.last(id)?.place)
      .find(Boolean);
    return former === undefined || ours.pools.has(former) ? key : settingsKey(former);
  }

  function cell(key: string): Cell | undefined {
    const [our, their] = [ourCells.get(key), theirCells.get(key)];
    const either = their ?? our;
    if (meeting.standIns.has(key)) return our;
    if (!either || (!their && meeting.isUnread(key, either.place))) return undefined;
    if (their && isOvertaken(key, their)) return their;
    // Deleting an object in the project does not empty its script.
    const { owner } = splitAddress(either.place);
    if (!our && reading?.project.pools.has(either.place) && !project.objects.has(owner)) return undefined;
    return history.base(our && their ? formerKey(key, our) : key, our, their, () => firstPrint(key));
  }
  return { cell, order: (address) => history.order(address) };
}

/** As if the game had changed nothing. Only a programmer's new and deleted strings stay as they are. */
function overwriting(meeting: Meeting): Ancestry {
  const { ourCells, theirCells, theirs, reading } = meeting;
  const usual = ancestryOf(meeting);
  const said = new Set(reading?.project.pools.values().flatMap(({ lines }) => lines.map(({ id }) => id)));
  return {
    cell(key) {
      const [our, their] = [ourCells.get(key), theirCells.get(key)];
      if (meeting.standIns.has(key)) return our;
      const isProgrammers =
        isLineKey(key) &&
        (their ? !our && said.has(key) && !usual.cell(key) : isScriptAddress(our?.place ?? ''));
      return isProgrammers ? usual.cell(key) : their;
    },
    order: (address) => theirs.pools.get(address)?.lines.map(({ id }) => id) ?? [],
  };
}

/** A verb such as `click_1` only names a pool that stands in a script. */
const isOwnVerb = (id: string): boolean => !/_\d+$|^line_/.test(id);

function withWords({ project, ours, written }: Meeting, merged: MergedWords): Project {
  const objects = merged.objects.changedKeys(ours.objects).flatMap((path): [string, GameObject][] => {
    const [known, words] = [project.objects.get(path), merged.objects.get(path)];
    return known || words
      ? [[path, compact({ ...known, title: words?.title, translations: words?.translations })]]
      : [];
  });
  const variables = merged.variables
    .changedKeys(ours.variables)
    .map((name) => [name, merged.variables.get(name)] as const);
  const player = project.player ?? written?.project.player;
  return {
    ...project,
    ...(player && { player }),
    objects: project.objects.withAll(objects),
    variables: project.variables.withAll(variables),
    pools: merged.pools,
  };
}

/** Adds the objects, verbs, emotions and languages that the pools from `lines.json` bring with them. */
export function withImplied(project: Project, { ours, written }: Meeting): Project {
  const addresses = project.pools
    .changedKeys(ours.pools)
    .filter((address) => written?.project.pools.has(address));
  if (addresses.length === 0) return project;
  const pools = Table.of<Pool>().withAll(addresses.map((address) => [address, project.pools.get(address)]));
  const completed = completeProject({ ...project, pools });
  const verbs = completed.verbs.filter((verb) => isOwnVerb(verb.id) || project.verbs.includes(verb));
  const locales = project.locales.length < completed.locales.length ? completed.locales : project.locales;
  return { ...completed, verbs, locales, pools: project.pools };
}

/** Merges the game's words into the project. `choices` settles conflicts by their keys. */
export function settle(meeting: Meeting, choices?: ReadonlyMap<string, MergeChoice>): Settled {
  const merged = mergeWords(meeting.ours, meeting.theirs, ancestryOf(meeting), choices);
  return { project: withWords(meeting, merged), conflicts: merged.conflicts };
}

/** The project wins wherever the game differs. */
export function overwrite(meeting: Meeting): Project {
  return withWords(meeting, mergeWords(meeting.ours, meeting.theirs, overwriting(meeting)));
}

/** The wrong folder would otherwise pass for a game in which every line was replaced. */
function otherGameRemark({ project, reading }: Meeting): string | undefined {
  const game = reading?.project;
  const [name, ownName] = [game?.game?.name, project.game?.name];
  if (!game || !name || !ownName || name === ownName) return undefined;
  const rooms = project.objects.keys().filter((path) => parseOwner(path)?.kind === 'room');
  return rooms.length > 0 && !rooms.some((path) => game.objects.has(path))
    ? `This project is of “${ownName}”, and the folder holds “${name}”, which has none of its rooms. Check that it is the right folder.`
    : undefined;
}

/** What was out of the ordinary in a merge. */
export function remarksOn(meeting: Meeting, news: readonly News[]): string[] {
  const { written, history, project } = meeting;
  const twice = written?.clashes?.length;
  // A project of 1.0 has no `setup`, and remembers only the handlers that it had read.
  const isUnsure =
    !(hasReadGame(project) && project.game?.setup) && history.own.size === 0 && project.pools.size > 0;
  return [
    otherGameRemark(meeting),
    written?.clashes && `${LINES_PATH} had git's conflict markers. Its two sides were merged by line id.`,
    twice &&
      `The two sides had ${counted(twice, 'conflict')}. Of a line that both reworded, both wordings are kept.`,
    history.isUndone &&
      'The game no longer has what this project last wrote into it. The project keeps those lines.',
    isUnsure &&
      news.length > 0 &&
      'This project does not remember what the game had before, so lines that it has never seen are kept.',
  ].filter((remark) => typeof remark === 'string');
}
