import type { ImportOptions } from '../formats/import/options';
import { GAME, isPhrase, joinAddress, nameOf, parseOwner, splitAddress } from '../playback/address';
import { leftOutNote } from '../project/leftOut';
import { titleOf } from '../project/library';
import type { Project } from '../project/project';
import { handlerOf, poolsOf, verbState } from '../project/verbState';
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
}

interface Entry {
  readonly object: string;
  readonly name: string;
  readonly clickable: boolean;
  readonly verbs: Readonly<Record<string, VerbEntry>>;
}

function verbEntry(project: Project, address: string): VerbEntry {
  const state = verbState(project, address);
  const pool = state === 'pool' ? project.pools.get(address) : undefined;
  const lines = pool?.lines ?? (state === 'script' ? handlerOf(project, address)?.lines : undefined) ?? [];
  return { state, lines: lines.map(({ text }) => text), mode: pool?.mode };
}

const isObject = (path: string): boolean =>
  !['room', 'game', 'phrase'].includes(parseOwner(path)?.kind ?? '');

function entryOf(project: Project, path: string): Entry {
  const object = project.objects.get(path);
  const verbs = new Set([
    ...(isObject(path) ? project.verbs.map(({ id }) => id) : []),
    ...poolsOf(project, path).map((address) => splitAddress(address).verb),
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
  const written = Object.entries(verbs).filter(([, { state }]) => state !== 'empty');
  const empty = Object.keys(verbs).filter((verb) => verbs[verb]?.state === 'empty');
  const rows = [
    [object, ...remarks].filter(Boolean).join(' '),
    ...written.flatMap(([verb, { mode = 'script', lines }]) => [
      `  ${verb || 'phrase'} (${mode})`,
      ...lines.map((line) => `    ${line.replaceAll('\n', '\n      ')}`),
    ]),
    ...(clickable && empty.length > 0 ? [`  nothing for ${empty.join(', ')}`] : []),
  ];
  return printable(rows.join('\n'));
}

/** Every object, and each room and the game where they have fallbacks. */
export async function list(source: string, options: ListOptions): Promise<void> {
  const project = await loadProject(source, options);
  const paths = [
    ...project.objects.keys(),
    GAME,
    ...(options.phrases ? project.pools.keysStartingWith('phrases/') : []),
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
