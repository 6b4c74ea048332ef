import { Cast } from '../../markup/cast';
import { isWord } from '../../markup/characters';
import type { Mode } from '../../markup/modes';
import { GAME, isPhrase, nameOf, parseOwner } from '../../playback/address';
import { characterNames } from '../../project/library';
import type { Project, Translation } from '../../project/project';
import { wordingOf } from '../../project/translations';
import type { Incoming, IncomingPool } from '../import/incoming';
import { quoted, type Remarks } from '../import/remarks';
import { checkLineCount } from '../limits';
import { splitResponses } from '../text/plainText';
import type { Cells } from './cells';
import { joinColumns, type Spread } from './cueColumns';
import { type Above, Places } from './places';
import { readEmotion, readKind, readMode, readSeconds, readVariable } from './values';

interface Draft extends Spread {
  readonly pool: IncomingPool;
  readonly id?: string;
  readonly translations?: readonly Translation[];
}

function readTranslations(cells: Cells, text: string, isExact: boolean): Translation[] {
  return cells.layout.languages.flatMap(({ locale, column, wasColumn }) => {
    const translated = cells.text(column, isExact);
    return translated.trim() === ''
      ? []
      : [{ locale, text: translated, source: cells.exact(wasColumn) || text }];
  });
}

/** Reads the rows of one or more sheets, in either shape, into `incoming`. */
export class LineReader {
  private readonly places: Places;
  private readonly drafts: Draft[] = [];
  private readonly ids = new Set<string>();
  private readonly speakers = new Set<string>();
  /** The row that named each pool's mode. */
  private readonly modeRows = new Map<IncomingPool, number>();

  constructor(
    private readonly project: Project,
    private readonly incoming: Incoming,
    remarks: Remarks,
    allRows: readonly Cells[],
  ) {
    this.places = new Places(project, remarks);
    this.places.survey(allRows);
  }

  /** `room` is the room of rows that name none. */
  readSheet(rows: readonly Cells[], room: string): void {
    const above: Above = { room, object: '', kind: undefined, verb: '' };
    let modeAbove: Mode | undefined;
    for (const cells of rows) {
      const kind = readKind(cells);
      if (kind === 'variable') {
        this.readVariable(cells);
        continue;
      }
      const isGrid = cells.layout.shape === 'grid';
      // Rows that an export wrote are taken to the letter.
      const isExact =
        !isGrid &&
        cells.layout.columns.id !== undefined &&
        (cells.has('id') || (!!kind && !cells.has('text')));
      this.places.follow(cells, above, kind, isExact);
      const mode = readMode(cells);
      modeAbove = mode ?? modeAbove;
      const pools = isGrid ? this.readGridRow(cells, above) : this.readRow(cells, above, isExact);
      for (const pool of pools) this.setMode(cells, pool, mode, modeAbove);
    }
  }

  /** Cues are written last, once the whole cast is known. */
  finish(): void {
    const { objects } = this.incoming;
    const characters = [...objects.keys()].filter((path) => path.startsWith('characters/')).map(nameOf);
    const known = new Cast([...characterNames(this.project), ...characters]);
    const added = [...this.speakers].filter((name) => !known.find(name));
    for (const name of added) objects.set(`characters/${name}`, {});
    const cast = new Cast([...known.names, ...added]);
    for (const draft of this.drafts) {
      const text = draft.text.trim() === '' ? draft.text : joinColumns(draft, cast);
      const translations = draft.translations?.map((each) => ({
        ...each,
        source: each.source || wordingOf(text),
      }));
      draft.pool.lines.push({ id: draft.id, text, translations });
    }
  }

  private readVariable(cells: Cells): void {
    const name = cells.exact('object').trim().replace(/^\$/, '');
    if (isWord(name))
      this.incoming.variables.set(name, readVariable(cells.exact('value') || cells.exact('text')));
    else cells.fault('object', `${quoted(name)} is not a variable's name, which is one word.`);
  }

  private readRow(cells: Cells, above: Above, isExact: boolean): IncomingPool[] {
    const text = cells.text('text', isExact);
    const isLine = text.trim() !== '' || (cells.has('id') && cells.has('kind'));
    if (!isLine && !cells.has('kind') && !cells.has('title')) {
      const lost = (['speaker', 'emotion', 'seconds', 'note'] as const).some(
        (role) => cells.has(role) && cells.optionalWord(role),
      );
      if (lost) cells.remarks.note(cells.place(), 'A row with no text was passed over');
      return [];
    }
    const owner = this.readOwner(cells, above, isExact, isLine);
    if (owner === undefined || !(isLine || (isExact && cells.has('mode')))) return [];
    const pool = this.poolAt(this.places.address(cells, owner, above), cells, isExact);
    if (isLine) this.addLine(cells, pool, text, isExact, isPhrase(owner), this.readId(cells));
    return [pool];
  }

  private readGridRow(cells: Cells, above: Above): IncomingPool[] {
    const filled = cells.layout.others
      .map((column) => {
        const place = (): string => cells.place(column);
        return { column, texts: splitResponses(cells.text(column, true), place, cells.remarks) };
      })
      .filter(({ texts }) => texts.length > 0 && !/^[-–—]$/.test(texts.join()));
    const owner =
      filled.length > 0 || cells.has('object') ? this.readOwner(cells, above, false, true) : undefined;
    if (owner === undefined) return [];
    return filled.map(({ column, texts }) => {
      const verb = this.places.verb(cells.layout.headings[column]?.trim() ?? '');
      const pool = this.poolAt(this.places.address(cells, owner, above, verb), cells, false);
      for (const text of texts) this.addLine(cells, pool, text, false, isPhrase(owner));
      return pool;
    });
  }

  private readOwner(cells: Cells, above: Above, isExact: boolean, isLine: boolean): string | undefined {
    const owner = this.places.owner(cells, above);
    if (owner === undefined || owner === GAME || isPhrase(owner)) return owner;
    if (above.kind === 'player') this.incoming.player = nameOf(owner);
    const { objects } = this.incoming;
    if (!objects.has(owner)) {
      const room = parseOwner(owner)?.room;
      if (room !== undefined && !objects.has(`rooms/${room}`)) objects.set(`rooms/${room}`, {});
      objects.set(owner, {});
    }
    const title = cells.text('title', isExact);
    const translations = isLine ? [] : readTranslations(cells, title || nameOf(owner), isExact);
    if (title !== '') objects.set(owner, { ...objects.get(owner), title });
    if (translations.length > 0) objects.set(owner, { ...objects.get(owner), translations });
    return owner;
  }

  private poolAt(address: string, cells: Cells, isExact: boolean): IncomingPool {
    const pool = this.incoming.pools.get(address) ?? { lines: [] };
    this.incoming.pools.set(address, pool);
    const { poolSpeaker, first } = cells.layout.columns;
    if (poolSpeaker !== undefined) pool.speaker ||= this.places.speaker(cells, 'poolSpeaker', isExact);
    if (first !== undefined) {
      pool.walk ||= /walk/i.test(cells.word('first'));
      pool.face ||= /face/i.test(cells.word('first'));
    }
    return pool;
  }

  private setMode(cells: Cells, pool: IncomingPool, named: Mode | undefined, above: Mode | undefined): void {
    const earlier = this.modeRows.get(pool);
    if (!named) pool.mode ??= above;
    else if (earlier === undefined) {
      pool.mode = named;
      this.modeRows.set(pool, cells.index);
    } else if (named !== pool.mode) {
      cells.fault(
        'mode',
        `this pool is “${pool.mode}” in row ${earlier + 1} but “${named}” here. A pool has one mode.`,
      );
    }
  }

  private readId(cells: Cells): string | undefined {
    const id = cells.exact('id').trim();
    if (id === '') return undefined;
    if (this.ids.size < this.ids.add(id).size) return id;
    cells.remarks.note(cells.place(), 'A row that repeats an earlier id was taken for a new line');
    return undefined;
  }

  private addLine(
    cells: Cells,
    pool: IncomingPool,
    text: string,
    isExact: boolean,
    inPhrase: boolean,
    id?: string,
  ): void {
    const speaker = this.places.speaker(cells, 'speaker', isExact);
    const cue = { speaker, emotion: readEmotion(cells, isExact), seconds: readSeconds(cells) };
    const hasCue = speaker !== '' || !!cue.emotion || cue.seconds !== undefined;
    if (hasCue && inPhrase) cells.fault(undefined, 'a phrase takes no speaker, emotion or seconds.');
    if (speaker !== '') this.speakers.add(speaker);
    const note = isExact ? cells.exact('note').replace(/\s+/g, ' ').trim() : cells.word('note');
    const translations = cells.layout.languages.length > 0 ? readTranslations(cells, '', isExact) : undefined;
    checkLineCount(this.drafts.push({ pool, id, text, note, translations, ...cue }));
  }
}
