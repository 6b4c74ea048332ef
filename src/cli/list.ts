import type { ImportOptions } from '../formats/import/options';
import {
  GAME,
  isPhrase,
  isScriptAddress,
  joinAddress,
  nameOf,
  PHRASES,
  parseOwner,
  splitAddress,
} from '../playback/address';
import { descriptionAddress, titleOf } from '../playback/title';
import { fallsThrough } from '../project/coverage/fallsThrough';
import { leftOutNote } from '../project/game/leftOut';
import type { Project } from '../project/project';
import { handlerOf, poolsOf, verbState } from '../project/verbs/verbState';
import { loadProject } from './source';
import { printable, printLines, tell } from './terminal';

export interface ListOptions extends ImportOptions {
  readonly json?: boolean;
  readonly phrases?: boolean;
}

interface VerbEntry {
  readonly state: 'pool' | 'script' | 'empty';
  readonly lines: readonly string[];
  readonly mode?: string;
  /** It has no answer of its own, and gets that of a plain click. */
  readonly fallsThrough?: true;
}

interface Entry {
  readonly object: string;
  readonly name: string;
  readonly clickable: boolean;
  readonly verbs: Readonly<Record<string, VerbEntry>>;
}

const textsById = new WeakMap<Project, Map<string, string>>();

/** What a handler with logic can say, a bubble each. */
function scriptedTexts(project: Project, address: string): string[] {
  const texts =
    textsById.get(project) ??
    new Map(project.pools.values().flatMap(({ lines }) => lines.map(({ id, text }) => [id, text])));
  textsById.set(project, texts);
  return (handlerOf(project, address)?.says ?? []).flatMap((id) => texts.get(id)?.split('\n') ?? []);
}

function verbEntry(project: Project, address: string): VerbEntry {
  const state = verbState(project, address);
  const pool = project.pools.get(address);
  const texts = pool?.lines.map(({ text }) => text) ?? [];
  if (isScriptAddress(address)) return { state: 'script', lines: texts };
  if (state === 'pool') return { state, lines: texts, mode: pool?.mode };
  if (fallsThrough(project, address)) return { state, lines: [], fallsThrough: true };
  return { state, lines: state === 'script' ? scriptedTexts(project, address) : [] };
}

const isObject = (path: string): boolean =>
  ['prop', 'hotspot', 'character', 'item'].includes(parseOwner(path)?.kind ?? '');

/** Its pools, apart from those whose lines its name and its verbs show already. */
function listedPools(project: Project, path: string): string[] {
  const shown = new Set(project.objects.get(path)?.origin?.handlers.flatMap(({ says = [] }) => says));
  const isShown = (address: string): boolean =>
    address === descriptionAddress(path) ||
    !!project.pools.get(address)?.lines.every(({ id }) => shown.has(id));
  return poolsOf(project, path).filter((address) => !isScriptAddress(address) || !isShown(address));
}

function entryOf(project: Project, path: string): Entry {
  const object = project.objects.get(path);
  const verbs = new Set([
    ...(isObject(path) ? project.verbs.map(({ id }) => id) : []),
    ...listedPools(project, path).map((address) => splitAddress(address).verb),
    ...(object?.origin?.handlers ?? []).map(({ verb }) => verb),
  ]);
  return {
    object: path,
    name: isPhrase(path) ? nameOf(path) : titleOf(project, path),
    clickable: isObject(path) && !object?.unclickable,
    verbs: Object.fromEntries([...verbs].map((verb) => [verb, verbEntry(project, joinAddress(path, verb))])),
  };
}

function describe({ object, name, clickable, verbs }: Entry): string {
  const remarks = [
    name !== nameOf(object) && `“${name}”`,
    !clickable && isObject(object) && '(not clickable)',
  ];
  const written = Object.entries(verbs).filter(([, entry]) => entry.state !== 'empty' && !entry.fallsThrough);
  const through = Object.keys(verbs).filter((verb) => verbs[verb]?.fallsThrough);
  const empty = Object.keys(verbs).filter((verb) => verbs[verb]?.state === 'empty');
  const rows = [
    [object, ...remarks].filter(Boolean).join(' '),
    ...written.flatMap(([verb, { mode = 'script', lines }]) => [
      `  ${verb || 'phrase'} (${mode})`,
      ...lines.map((line) => `    ${line.replaceAll('\n', '\n      ')}`),
    ]),
    ...(through.length > 0 ? [`  the same as a click for ${through.join(', ')}`] : []),
    ...(clickable && empty.length > 0 ? [`  nothing for ${empty.join(', ')}`] : []),
  ];
  return printable(rows.join('\n'));
}

/** Every object, and each room, dialog, other script and the game where they have lines. */
export async function list(source: string, options: ListOptions): Promise<void> {
  const project = await loadProject(source, options);
  const paths = [
    ...project.objects.keys(),
    GAME,
    ...(options.phrases ? project.pools.keysStartingWith(PHRASES) : []),
  ];
  function* rows(): Generator<string> {
    for (const path of paths) {
      if (!isObject(path) && poolsOf(project, path).length === 0) continue;
      const entry = entryOf(project, path);
      yield options.json ? JSON.stringify(entry) : describe(entry);
    }
  }
  await printLines(rows());
  const leftOut = leftOutNote(project);
  if (leftOut) tell(leftOut);
}
