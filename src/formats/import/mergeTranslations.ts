import { nameOf } from '../../playback/address';
import type { GameObject, Line, Pool, Project, Translation } from '../../project/project';
import { needsReview, translationOf, withTranslation, wordingOf } from '../../project/translations';
import type { Change } from './changes';
import type { IncomingTranslation } from './incoming';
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

interface Spot {
  readonly address: string;
  readonly index: number;
}

/** A translator's file changes translations only. An entry whose id is unknown is matched by its source text. */
export function mergeTranslations(
  project: Project,
  entries: readonly IncomingTranslation[],
  ledger: Ledger,
): Project {
  if (entries.length === 0) return project;
  const byId = new Map<string, Spot>();
  for (const [address, { lines }] of project.pools) {
    for (const [index, { id }] of lines.entries()) byId.set(id, { address, index });
  }
  const edited = new Map<string, Line[]>();
  const objects = new Map<string, GameObject>();
  const linesAt = (address: string): Line[] => {
    const lines = edited.get(address) ?? [...(project.pools.get(address) as Pool).lines];
    edited.set(address, lines);
    return lines;
  };
  let listed: Set<string> | undefined;
  let byWording: Map<string, Spot[]> | undefined;

  /** Leaves out those that the file names by id. Each wording is given out once. */
  function linesWorded({ wording, locale }: IncomingTranslation): Spot[] {
    byWording ??= groupByWording(project, byId.values());
    listed ??= new Set(entries.map((entry) => `${entry.locale} ${entry.id}`));
    if (listed.has(`${locale}\n${wording}`)) return [];
    listed.add(`${locale}\n${wording}`);
    return (byWording.get(wordingOf(wording)) ?? []).filter(
      ({ address, index }) => !listed?.has(`${locale} ${linesAt(address)[index]?.id}`),
    );
  }

  for (const entry of entries) {
    const object = objects.get(entry.id) ?? project.objects.get(entry.id);
    const spot = byId.get(entry.id);
    if (object && !spot) {
      objects.set(
        entry.id,
        takeTranslation(object, object.title || nameOf(entry.id), entry.id, entry, ledger),
      );
      continue;
    }
    const spots = spot ? [spot] : linesWorded(entry);
    if (spots.length === 0)
      ledger.remarks.note(
        quoted(entry.text),
        'Translations were left out, because the project has no such line',
      );
    for (const { address, index } of spots) {
      const lines = linesAt(address);
      const line = lines[index] as Line;
      lines[index] = takeTranslation(line, line.text, address, entry, ledger);
    }
  }
  const pools = [...edited].flatMap(([address, lines]) => {
    const pool = project.pools.get(address) as Pool;
    return lines.every((line, index) => line === pool.lines[index])
      ? []
      : [[address, { ...pool, lines }] as const];
  });
  return { ...project, pools: project.pools.withAll(pools), objects: project.objects.withAll(objects) };
}

function groupByWording(project: Project, spots: Iterable<Spot>): Map<string, Spot[]> {
  const groups = new Map<string, Spot[]>();
  for (const spot of spots) {
    const wording = wordingOf(project.pools.get(spot.address)?.lines[spot.index]?.text ?? '');
    const group = groups.get(wording) ?? [];
    if (wording !== '') groups.set(wording, group);
    group.push(spot);
  }
  return groups;
}
