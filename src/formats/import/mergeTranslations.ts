import { nameOf } from '../../playback/address';
import { descriptionOf } from '../../playback/title';
import { needsReview, translationOf, withTranslation, wordingOf } from '../../project/languages/translations';
import type { GameObject, Line, Pool, Project, Translation } from '../../project/project';
import type { Change } from './changes';
import type { IncomingTranslation } from './incoming';
import { KnownLines, type PlacedLine } from './knownLines';
import { matchWithoutIds } from './matchTranslations';
import { quoted, type Remarks } from './remarks';

/** Where a merge writes down what it does. */
export interface Ledger {
  readonly changes: Change[];
  readonly remarks: Remarks;
}

/** A line or an object, whose source reads `text`, with a translation taken in unless that would lose better work. */
export function takeTranslation<Owner extends Line | GameObject>(
  owner: Owner,
  text: string,
  place: string,
  offered: Translation & { readonly confirms?: boolean },
  { changes, remarks }: Ledger,
): Owner {
  const { locale } = offered;
  const translation = { locale, text: offered.text, source: offered.source || wordingOf(text) };
  const old = translationOf(owner, locale);
  const isCurrent = !needsReview(translation, text);
  if (old?.text.trim() === translation.text.trim()) {
    if (!offered.confirms || !isCurrent || !needsReview(old, text)) return owner;
    changes.push({
      action: 'changed',
      subject: 'translation',
      place,
      locale,
      after: `${old.text} (reviewed)`,
    });
  } else if (old && !isCurrent && !needsReview(old, text)) {
    remarks.note(
      quoted(translation.text),
      'Translations that need review were left out, since the project has ones that are up to date',
    );
    return owner;
  } else {
    changes.push({
      action: old ? 'changed' : 'added',
      subject: 'translation',
      place,
      locale,
      before: old?.text,
      after: translation.text,
    });
  }
  return withTranslation(owner, translation);
}

/** A translator's file changes translations only. */
export function mergeTranslations(
  project: Project,
  entries: readonly IncomingTranslation[],
  ledger: Ledger,
): Project {
  if (entries.length === 0) return project;
  const known = new KnownLines(project);
  const objects = new Map<string, GameObject>();
  const translated = new Map<Line, Line>();
  const addresses = new Set<string>();
  const take = (entry: IncomingTranslation, { address, line }: PlacedLine): void => {
    const taken = takeTranslation(translated.get(line) ?? line, line.text, address, entry, ledger);
    if (taken === line) return;
    translated.set(line, taken);
    addresses.add(address);
  };

  const unknown: IncomingTranslation[] = [];
  for (const entry of entries) {
    const placed = known.withId(descriptionOf(project, entry.id)?.id ?? entry.id);
    const object = objects.get(entry.id) ?? project.objects.get(entry.id);
    if (placed) take(entry, placed);
    else if (object)
      objects.set(
        entry.id,
        takeTranslation(object, object.title || nameOf(entry.id), entry.id, entry, ledger),
      );
    else unknown.push(entry);
  }
  for (const [entry, placed] of matchWithoutIds(unknown, entries, known, ledger.remarks)) take(entry, placed);

  const pools = [...addresses].map((address) => {
    const pool = project.pools.get(address) as Pool;
    return [address, { ...pool, lines: pool.lines.map((line) => translated.get(line) ?? line) }] as const;
  });
  return { ...project, pools: project.pools.withAll(pools), objects: project.objects.withAll(objects) };
}
