import { Cast } from '../../markup/cast';
import { characterPath, isCharacter, nameOf } from '../../playback/address';
import { wordingOf } from '../../project/languages/translations';
import { characterNames } from '../../project/library';
import type { Project, Translation } from '../../project/project';
import type { Incoming, IncomingLine, IncomingPool } from '../import/incoming';
import { checkLineCount } from '../limits';
import type { Cells } from './cells';
import { joinColumns, type Spread } from './cueColumns';
import { isStringTable, type Layout } from './layout';
import type { Places } from './places';
import { fromStringTable } from './stringTable';
import { readEmotion, readSeconds } from './values';

interface Draft extends Spread, IncomingLine {
  readonly pool: IncomingPool;
}

const CUE_COLUMNS = ['speaker', 'emotion', 'seconds'] as const;

export function readText(cells: Cells, column: number | undefined, isExact: boolean): string {
  const text = cells.text(column, isExact);
  return isStringTable(cells.layout) ? fromStringTable(text) : text;
}

export function readTranslations(cells: Cells, text: string, isExact: boolean): Translation[] {
  return cells.layout.languages.flatMap(({ locale, column, wasColumn }) => {
    const translated = readText(cells, column, isExact);
    return translated.trim() === ''
      ? []
      : [{ locale, text: translated, source: cells.exact(wasColumn) || text }];
  });
}

/** The lines of a file's rows, which wait for their cues. */
export class Drafts {
  private readonly drafts: Draft[] = [];
  private readonly speakers = new Set<string>();
  private readonly lacks = new Map<Layout, IncomingLine['lacks']>();

  constructor(private readonly places: Places) {}

  add(cells: Cells, draft: Draft, isExact: boolean, inPhrase: boolean): void {
    const named = draft.speaker ?? this.places.speaker(cells, 'speaker', isExact);
    const speaker = cells.layout.poolsBy === 'speaker' && named === draft.pool.speaker ? '' : named;
    const [emotion, seconds] = [readEmotion(cells, isExact), readSeconds(cells)];
    const hasCue = speaker !== '' || !!emotion || seconds !== undefined;
    if (hasCue && inPhrase) cells.fault(undefined, 'a phrase takes no speaker, emotion or seconds.');
    if (speaker !== '') this.speakers.add(speaker);
    const note = isExact ? cells.exact('note').replace(/\s+/g, ' ').trim() : cells.word('note');
    const { pool, text, id, key, translations, onlyWords, isMatched } = draft;
    const lacks = this.lackedBy(cells.layout);
    // Spelt out, since a copy made by spreading takes several times the memory.
    const whole = {
      pool,
      text,
      id,
      key,
      translations,
      onlyWords,
      isMatched,
      lacks,
      note,
      speaker,
      emotion,
      seconds,
    };
    checkLineCount(this.drafts.push(whole));
  }

  /** One list serves all the rows of a sheet. */
  private lackedBy(layout: Layout): IncomingLine['lacks'] {
    if (!this.lacks.has(layout))
      this.lacks.set(
        layout,
        CUE_COLUMNS.filter((role) => layout.columns[role] === undefined),
      );
    return this.lacks.get(layout);
  }

  /** Cues are written last, once the whole cast is known. */
  finish(project: Project, { objects }: Incoming): void {
    const characters = [...objects.keys()].filter((path) => isCharacter(path)).map(nameOf);
    const known = new Cast([...characterNames(project), ...characters]);
    const added = [...this.speakers].filter((name) => !known.find(name));
    for (const name of added) objects.set(characterPath(name), {});
    const cast = new Cast([...known.names, ...added]);
    for (const draft of this.drafts) {
      const text = draft.text.trim() === '' ? draft.text : joinColumns(draft, cast);
      const translations = draft.translations?.map((each) => ({
        ...each,
        source: each.source || (draft.onlyWords ? '' : wordingOf(text)),
      }));
      const { id, key, onlyWords, isMatched, lacks } = draft;
      draft.pool.lines.push({ id, text, translations, key, onlyWords, isMatched, lacks });
    }
  }
}
