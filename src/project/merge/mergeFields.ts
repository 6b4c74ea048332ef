import type { Translation } from '../project';
import type { Verb } from '../verbs/verbs';
import { type Decisions, mapVersions, type Versions } from './decisions';
import { mergeKeyed, mergeNames, mergeTranslations } from './mergeLists';

const NAME_LISTS = new Set(['emotions', 'locales', 'words', 'needsNothing']);

const SUBJECTS = new Map([
  ['look', 'place and picture on the stage'],
  ['origin', 'link to the game'],
  ['game', 'link to the game'],
  ['visitors', 'characters in the room'],
  ['color', 'colour'],
  ['pixelArt', 'pixel art'],
  ['walk', 'walk there first'],
  ['face', 'turn to it first'],
]);

/** Merges an object's, a pool's or the project's settings, a field at a time. */
export function mergeFields<Fields extends object>(
  place: string,
  versions: Versions<Fields | undefined>,
  decisions: Decisions,
): Fields {
  const all = versions as Versions<Record<string, unknown> | undefined>;
  const merged: Record<string, unknown> = {};
  for (const field of Object.keys({ ...all.ours, ...all.theirs })) {
    const value = mergeField(
      place,
      field,
      mapVersions(all, (fields) => fields?.[field]),
      decisions,
    );
    if (value !== undefined) merged[field] = value;
  }
  return merged as Fields;
}

function mergeField(place: string, field: string, values: Versions<unknown>, decisions: Decisions): unknown {
  const key = `field\n${place}\n${field}`;
  if (NAME_LISTS.has(field)) return mergeNames(values as Versions<string[]>);
  if (field === 'translations')
    return mergeTranslations({ key, place }, values as Versions<Translation[]>, decisions);
  if (field !== 'verbs')
    return decisions.value({ key, place, subject: SUBJECTS.get(field) ?? field }, values);
  return mergeKeyed(
    values as Versions<Verb[]>,
    (verb) => verb.id,
    (id, verbs) =>
      decisions.value({ key: `${key}\n${id}`, place, subject: 'verb' }, verbs, (verb) => verb.label),
  );
}
