import { namedObjects, saysNames } from '../../../formats/translation/units';
import { nameOf } from '../../../playback/address';
import type { Work } from '../../../playback/work';
import type { Problem } from '../../../project/check';
import { needsReview, needsTranslating, translationOf } from '../../../project/languages/translations';
import { castOf } from '../../../project/library';
import type { GameObject, Line, Project } from '../../../project/project';
import { problemsOf } from '../../state/liveChecks';
import type { Filter } from '../../state/translateView';

/** A row of the view: a line of the pool at `place`, or with no `lineId`, the name of the object there. */
export interface Entry {
  readonly place: string;
  readonly lineId?: string;
}

/** What an entry stands for now. Undefined once it has gone. */
export function subjectOf(project: Project, { place, lineId }: Entry): Line | GameObject | undefined {
  return lineId === undefined
    ? project.objects.get(place)
    : project.pools.get(place)?.lines.find(({ id }) => id === lineId);
}

export const textOf = (subject: Line | GameObject, place: string): string =>
  'text' in subject ? subject.text : subject.title || nameOf(place);

export function problemsIn({ place, lineId }: Entry, locale: string): Problem[] {
  if (lineId === undefined) return [];
  return problemsOf(place).filter((problem) => problem.lineId === lineId && problem.locale === locale);
}

export function* listEntries(
  project: Project,
  locale: string,
  filter: Filter,
  query: string,
): Work<Entry[], void> {
  const sought = query.trim().toLowerCase();
  const entries: Entry[] = [];

  function consider(entry: Entry, subject: Line | GameObject): void {
    const text = textOf(subject, entry.place);
    const translation = translationOf(subject, locale);
    if (filter === 'missing' && translation?.text.trim()) return;
    if (filter === 'review' && !(translation && needsReview(translation, text))) return;
    if (filter === 'problems' && problemsIn(entry, locale).length === 0) return;
    if (
      sought &&
      ![text, translation?.text, entry.place].some((each) => each?.toLowerCase().includes(sought))
    )
      return;
    entries.push(entry);
  }

  let areNamesSaid = false;
  for (const [place, { lines }] of project.pools) {
    for (const line of lines) {
      areNamesSaid ||= saysNames(line.text);
      if (needsTranslating(line, castOf(project))) consider({ place, lineId: line.id }, line);
    }
    yield;
  }
  for (const place of namedObjects(project, areNamesSaid))
    yield consider({ place }, project.objects.get(place) ?? {});
  return entries;
}
