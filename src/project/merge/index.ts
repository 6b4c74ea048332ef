import { nameOf, parseOwner, roomPath, splitAddress } from '../../playback/address';
import { deepEqual } from '../deepEqual';
import type { GameObject, Project } from '../project';
import { settingsOf } from '../settings';
import type { Table } from '../table';
import {
  type Conflict,
  Decisions,
  type MergeChoice,
  mapVersions,
  plainSide,
  type Versions,
} from './decisions';
import { followRenames } from './followRenames';
import { mergeFields } from './mergeFields';
import { mergePools, touchedKeys } from './mergePools';
import { mergeRecording } from './mergeRecording';
import { mergeMarks } from './mergeSeen';

export type { Conflict, MergeChoice } from './decisions';

export interface Merge {
  /** Always whole: a conflict that nobody has settled holds the side that loses least. */
  readonly project: Project;
  readonly conflicts: readonly Conflict[];
}

function mergeTable<Value>(
  tables: Versions<Table<Value>>,
  mergeValue: (key: string, values: Versions<Value | undefined>) => Value | undefined,
): Table<Value> {
  const changes = new Map<string, Value | undefined>();
  for (const key of touchedKeys(tables)) {
    const values = mapVersions(tables, (table) => table.get(key));
    const side = plainSide(values);
    const merged = side ? values[side] : mergeValue(key, values);
    if (!deepEqual(merged, values.ours)) changes.set(key, merged);
  }
  return tables.ours.withAll(changes);
}

/** An object that one side deleted comes back when something that belongs to it has survived. */
function withOwners(project: Project, versions: Versions<Project>): Project {
  const { ours, theirs } = versions;
  const restored = new Map<string, GameObject>();
  const gone = [ours, theirs].some(({ objects }) =>
    objects.changedKeys(project.objects).some((path) => !project.objects.has(path)),
  );
  for (const key of gone ? [...project.pools.keys(), ...project.objects.keys()] : []) {
    const { owner } = splitAddress(key);
    const { kind, room } = parseOwner(owner) ?? {};
    if (kind === 'game' || kind === 'phrase') continue;
    for (const path of room === undefined ? [owner] : [owner, roomPath(room)]) {
      if (!project.objects.has(path))
        restored.set(path, ours.objects.get(path) ?? theirs.objects.get(path) ?? {});
    }
  }
  return { ...project, objects: project.objects.withAll(restored) };
}

/**
 * Joins what two sides made of one project. Lines are matched by id, so an edit follows a line that
 * the other side moved. `choices` settles conflicts by their keys. The cost follows what changed.
 */
export function mergeProjects(
  base: Project,
  ours: Project,
  theirs: Project,
  choices: ReadonlyMap<string, MergeChoice> = new Map(),
): Merge {
  if (base === theirs || base === ours) return { project: base === theirs ? ours : theirs, conflicts: [] };
  const [halfway, followedTheirs] = followRenames(base, ours, theirs);
  const [followedBase, followedOurs] = followRenames(halfway, followedTheirs, ours);
  const versions = { base: followedBase, ours: followedOurs, theirs: followedTheirs };
  const decisions = new Decisions(choices);

  function whole<Value>(kind: string, tableOf: (project: Project) => Table<Value>): Table<Value> {
    return mergeTable(mapVersions(versions, tableOf), (name, values) =>
      decisions.value({ key: `${kind}\n${name}`, place: '', subject: `${kind} ${name}` }, values),
    );
  }

  const objects = mergeTable(
    mapVersions(versions, (project) => project.objects),
    (path, values) => {
      if (values.ours && values.theirs) return mergeFields(path, values, decisions);
      const question = { key: `object\n${path}`, place: path, subject: 'object' };
      return decisions.value(question, values, ({ title }) => title ?? nameOf(path));
    },
  );
  const project: Project = {
    ...mergeFields('', mapVersions(versions, settingsOf), decisions),
    objects,
    pools: mergePools(
      mapVersions(versions, (each) => each.pools),
      decisions,
    ),
    // Nobody edits a tree, so there is nothing to ask: the next reading of the game settles it.
    scripts: mergeTable(
      mapVersions(versions, (each) => each.scripts),
      (_, trees) => trees.theirs ?? trees.ours,
    ),
    variables: whole('variable', (each) => each.variables),
    comments: mergeTable(
      mapVersions(versions, (each) => each.comments),
      // Only resolving changes a comment, so this is one side's deleting against the other's resolving.
      (_, { ours, theirs }) => ours ?? theirs,
    ),
    answers: whole('answer', (each) => each.answers),
    playtests: whole('playtest', (each) => each.playtests),
    pictures: whole('picture', (each) => each.pictures),
    seen: mergeTable(
      mapVersions(versions, (each) => each.seen),
      (_, marks) => mergeMarks(marks),
    ),
    recordings: mergeTable(
      mapVersions(versions, (each) => each.recordings),
      (_, values) => mergeRecording(values),
    ),
  };
  return { project: withOwners(project, versions), conflicts: [...decisions.conflicts.values()] };
}
