import type { Line, Pool, Project } from '../project';
import type { Recording } from './recording';

/** A line, and where it stands. */
export interface LinePlace {
  readonly address: string;
  readonly pool: Pool;
  readonly line: Line;
}

export type NamedRecording = readonly [name: string, recording: Recording];

const placeIndexes = new WeakMap<Project['pools'], Map<string, LinePlace>>();
const recordingIndexes = new WeakMap<Project['recordings'], Map<string, NamedRecording[]>>();

/** Every line, by its id. */
export function linePlaces({ pools }: Project): ReadonlyMap<string, LinePlace> {
  let places = placeIndexes.get(pools);
  if (!places) {
    places = new Map();
    for (const [address, pool] of pools)
      for (const line of pool.lines) places.set(line.id, { address, pool, line });
    placeIndexes.set(pools, places);
  }
  return places;
}

/** Every recording, by the id of its line. The lines are in no set order. */
export function recordingsByLine({ recordings }: Project): ReadonlyMap<string, readonly NamedRecording[]> {
  const known = recordingIndexes.get(recordings);
  if (known) return known;
  const byLine = new Map<string, NamedRecording[]>();
  recordings.forEach((recording, name) => {
    addTo(byLine, recording.line, [name, recording]);
  });
  for (const held of byLine.values())
    if (held.length > 1) held.sort(([one], [other]) => (one < other ? -1 : 1));
  recordingIndexes.set(recordings, byLine);
  return byLine;
}

export function addTo<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
