import type { Project } from '../../project/project';
import { type IncomingTranslation, UNKNOWN_SOURCE } from '../import/incoming';
import type { Cells } from '../sheets/cells';
import type { OutputSheet } from '../sheets/sheet';
import { unitsOf } from './units';

const MARK = 'Clear this cell once checked. The source was: ';

export function translationSheet(project: Project, locale: string, only?: string): OutputSheet {
  const widths = { id: 11, context: 34, source: 56, [`translation (${locale})`]: 56, note: 30, review: 40 };
  return {
    name: locale,
    columns: Object.entries(widths).map(([heading, width]) => ({ heading, width })),
    rows: Array.from(
      unitsOf(project, locale, only),
      ({ id, context, wording, translation, note, needsReview }) => {
        return [
          id,
          context,
          wording,
          translation?.text ?? '',
          note,
          needsReview ? MARK + translation?.source : '',
        ];
      },
    ),
  };
}

export function readTranslationRows(rows: Iterable<Cells>, into: IncomingTranslation[]): void {
  for (const cells of rows) {
    const { languages, columns } = cells.layout;
    const wording = cells.exact(columns.source ?? columns.text);
    const mark = cells.exact('review').trim();
    const source = mark === '' ? wording : mark.startsWith(MARK) ? mark.slice(MARK.length) : UNKNOWN_SOURCE;
    const id = cells.exact('id').trim();
    for (const { locale, column } of languages) {
      const text = cells.text(column, true);
      if (text.trim() === '') continue;
      if (id === '' && wording === '') cells.fault('id', 'this translation has no id and no source text.');
      into.push({ id, locale, text, wording, source, confirms: columns.review !== undefined });
    }
  }
}
