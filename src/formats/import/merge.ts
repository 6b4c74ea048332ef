import { nameOf, parseOwner } from '../../playback/address';
import { completeProject } from '../../project/complete';
import { counted } from '../../project/labels';
import { withGuessedLanguage } from '../../project/languages/guessLanguage';
import { baseLanguage, languageName, languageOf } from '../../project/languages/languages';
import type { GameObject, Project } from '../../project/project';
import { Table } from '../../project/table';
import type { Change } from './changes';
import type { Incoming } from './incoming';
import { mergePools } from './mergeLines';
import { type Ledger, mergeTranslations, takeTranslation } from './mergeTranslations';
import { Remarks } from './remarks';

export interface Merged {
  readonly project: Project;
  readonly changes: readonly Change[];
  readonly notes: readonly string[];
}

/** An object that is already there keeps everything but its title, which the file may change. */
function mergeObject(
  path: string,
  old: GameObject | undefined,
  offered: GameObject,
  ledger: Ledger,
): GameObject {
  const { translations = [], ...rest } = offered;
  let object = old ?? rest;
  const title = offered.title || old?.title || nameOf(path);
  if (old && title !== (old.title || nameOf(path))) {
    ledger.changes.push({
      action: 'changed',
      subject: 'object',
      place: path,
      before: old.title || nameOf(path),
      after: title,
    });
    object = { ...old, title };
  }
  for (const translation of translations) object = takeTranslation(object, title, path, translation, ledger);
  return object;
}

/** What a project file has beside its lines. What the project already has comes first. */
function withExtras(project: Project, other: Project): Project {
  const missing = <Value>(ours: Table<Value>, theirs: Table<Value>): Table<Value> =>
    ours.withAll([...theirs].filter(([key]) => !ours.has(key)));
  const united = (list: 'emotions' | 'words' | 'locales'): string[] =>
    [...new Set([...project[list], ...other[list]])].sort();
  const used = new Set(other.pools.keys().map((address) => address.slice(address.indexOf(':') + 1)));
  const verbs = other.verbs.filter(({ id }) => used.has(id) && !project.verbs.some((verb) => verb.id === id));
  return {
    ...project,
    verbs: [...project.verbs, ...verbs],
    emotions: united('emotions'),
    words: united('words'),
    locales: united('locales'),
    answers: missing(project.answers, other.answers),
    scripts: missing(project.scripts, other.scripts),
    pictures: missing(project.pictures, other.pictures),
    playtests: missing(project.playtests, other.playtests),
    recordings: missing(project.recordings, other.recordings),
  };
}

/** They reach every object, and may be slips. In an empty project they are all new, and no news. */
function newNames(before: Project, after: Project): string[] {
  if (before.pools.size === 0) return [];
  const verbs = after.verbs
    .filter(({ id }) => !before.verbs.some((verb) => verb.id === id))
    .map(({ label }) => label);
  const known = new Set(before.emotions);
  return Object.entries({ verb: verbs, emotion: after.emotions.filter((name) => !known.has(name)) })
    .filter(([, names]) => names.length > 0)
    .map(
      ([kind, names]) =>
        `This adds ${counted(names.length, kind)} to the game: ${names.slice(0, 20).join(', ')}.`,
    );
}

/** The first lines that a project gets tell its language. */
function withLanguage(before: Project, after: Project, { language }: Incoming, notes: string[]): Project {
  if (before.language === undefined && before.pools.size === 0)
    return withGuessedLanguage(after, notes, language);
  if (language && baseLanguage(language) !== baseLanguage(languageOf(before)))
    notes.push(
      `These lines are in ${languageName(language)}, and the project is in ${languageName(languageOf(before))}.`,
    );
  return after;
}

/** Adds and changes, and never removes. With nothing to change, it gives the very project that it was given. */
export function mergeIncoming(before: Project, incoming: Incoming): Merged {
  const ledger: Ledger = { changes: [], remarks: new Remarks() };
  const { changes } = ledger;
  const objects = [...incoming.objects].map(
    ([path, object]) => [path, mergeObject(path, before.objects.get(path), object, ledger)] as const,
  );
  for (const [name, value] of incoming.variables) {
    const old = before.variables.get(name);
    if (old === value) continue;
    const action = old === undefined ? 'added' : 'changed';
    changes.push({
      action,
      subject: 'variable',
      place: name,
      before: JSON.stringify(old),
      after: JSON.stringify(value),
    });
  }
  const player = before.player ?? incoming.player;
  let project: Project = {
    ...before,
    ...(player && { player }),
    objects: before.objects.withAll(objects),
    variables: before.variables.withAll(incoming.variables),
  };
  if (incoming.whole) project = withExtras(project, incoming.whole);

  // Only the pools that change bring in verbs and emotions, so that a slip elsewhere stays a slip.
  const changed = [...mergePools(project, incoming, ledger)].filter(
    ([address, pool]) => pool !== before.pools.get(address),
  );
  const pools = Table.of(changed);
  project = {
    ...completeProject({ ...project, pools }),
    pools: before.pools.size === 0 ? pools : before.pools.withAll(changed),
  };
  project = mergeTranslations(project, incoming.translations, ledger);

  for (const path of project.objects.changedKeys(before.objects).sort()) {
    if (!before.objects.has(path))
      changes.push({ action: 'added', subject: 'object', place: path, after: parseOwner(path)?.kind ?? '' });
  }
  const locales = new Set(project.locales);
  for (const { locale } of changes) if (locale !== undefined) locales.add(locale);
  const notes = [...incoming.notes, ...ledger.remarks.finish(), ...newNames(before, project)];
  if (changes.length > 0) project = withLanguage(before, project, incoming, notes);
  return {
    project: changes.length === 0 ? before : { ...project, locales: [...locales].sort() },
    changes,
    notes,
  };
}
