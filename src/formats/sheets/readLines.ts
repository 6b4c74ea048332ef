import { isWord } from '../../markup/characters';
import type { Mode } from '../../markup/modes';
import { GAME, isPhrase, nameOf, parseOwner, roomPath, splitAddress } from '../../playback/address';
import type { Project } from '../../project/project';
import { hasIdShape } from '../import/foreignIds';
import type { Incoming, IncomingPool } from '../import/incoming';
import type { KnownLines } from '../import/knownLines';
import { quoted, type Remarks } from '../import/remarks';
import { splitResponses } from '../text/plainText';
import type { Cells } from './cells';
import { Drafts, readText, readTranslations } from './drafts';
import { type Defaults, keyOf, linesOfKey, placeBeforeFirstObject, placeOwnerless } from './ownerless';
import { type Above, Places } from './places';
import { readKind, readMode, readVariable } from './values';

/** Reads the rows of one or more sheets, in either shape, into `incoming`. */
export class LineReader {
  private readonly places: Places;
  private readonly drafts: Drafts;
  private readonly ids = new Set<string>();
  /** The row that named each pool's mode. */
  private readonly modeRows = new Map<IncomingPool, number>();

  private readonly project: Project;

  /** With `onePool`, every line goes there, whatever its row says. */
  constructor(
    private readonly known: KnownLines,
    private readonly incoming: Incoming,
    remarks: Remarks,
    allRows: readonly Cells[],
    private readonly onePool?: string,
  ) {
    this.project = known.project;
    this.places = new Places(this.project, remarks);
    this.places.survey(allRows);
    this.drafts = new Drafts(this.places);
  }

  readSheet(rows: readonly Cells[], defaults: Defaults): void {
    const above: Above = { room: defaults.room, object: '', kind: undefined, verb: '' };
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
      if (cells.layout.poolsBy !== 'object') placeOwnerless(cells, above, this.places, defaults);
      else if (above.object === '' && !kind) placeBeforeFirstObject(cells, above, defaults);
      const mode = readMode(cells);
      modeAbove = mode ?? modeAbove;
      const pools = isGrid ? this.readGridRow(cells, above) : this.readRow(cells, above, isExact);
      for (const pool of pools) this.setMode(cells, pool, mode, modeAbove);
    }
  }

  finish(): void {
    this.drafts.finish(this.project, this.incoming);
  }

  private readVariable(cells: Cells): void {
    const name = cells.exact('object').trim().replace(/^\$/, '');
    if (isWord(name))
      this.incoming.variables.set(name, readVariable(cells.exact('value') || cells.exact('text')));
    else cells.fault('object', `${quoted(name)} is not a variable's name, which is one word.`);
  }

  private readRow(cells: Cells, above: Above, isExact: boolean): IncomingPool[] {
    const { columns, moreTexts, poolsBy } = cells.layout;
    const texts = [columns.text, ...moreTexts]
      .map((column) => ({ text: readText(cells, column, isExact), isFirst: column === columns.text }))
      .filter(({ text, isFirst }) => text.trim() !== '' || (isFirst && cells.has('id') && cells.has('kind')));
    if (texts.length === 0 && !cells.has('kind') && !cells.has('title')) {
      this.readRowWithoutText(cells, above);
      return [];
    }
    if (poolsBy !== 'object' && this.onePool === undefined) return this.readOwnerlessRow(cells, above, texts);
    const owner = this.readOwner(cells, above, isExact, texts.length > 0);
    if (owner === undefined || !(texts.length > 0 || (isExact && cells.has('mode')))) return [];
    const pool = this.poolAt(this.onePool ?? this.places.address(cells, owner, above), cells, isExact);
    for (const { text, isFirst } of texts) {
      const own = isFirst && {
        id: this.readId(cells, owner),
        key: keyOf(cells),
        translations: readTranslations(cells, '', isExact),
      };
      this.drafts.add(cells, { pool, text, ...own }, isExact, isPhrase(owner));
    }
    return [pool];
  }

  /** It may still name an object or a room, to be written for later. */
  private readRowWithoutText(cells: Cells, above: Above): void {
    const lost = (['speaker', 'emotion', 'seconds', 'note'] as const).some(
      (role) => cells.has(role) && cells.optionalWord(role),
    );
    if (lost || cells.has('key') || readTranslations(cells, '', false).length > 0)
      cells.remarks.note(cells.place(), 'A row with no text was passed over');
    if (cells.layout.poolsBy !== 'object') return;
    if (cells.has('object')) this.readOwner(cells, above, false, true);
    else if (cells.has('room') && cells.layout.columns.text === undefined)
      this.readOwner(cells, { ...above, kind: 'room' }, false, true);
  }

  /** A row whose key the project knows rewords that line where it stands. */
  private readOwnerlessRow(
    cells: Cells,
    above: Above,
    texts: readonly { text: string; isFirst: boolean }[],
  ): IncomingPool[] {
    const owner = this.places.owner(cells, above);
    if (owner === undefined) return [];
    const address = this.places.address(cells, owner, above);
    const matches = linesOfKey(cells, address, this.known).filter(({ line }) => !this.ids.has(line.id));
    const ownPool = (): IncomingPool => {
      this.readOwner(cells, above, false, true);
      const pool = this.poolAt(address, cells, false);
      // A pool that is there keeps its speaker, or its other lines would change theirs.
      if (above.kind === 'character')
        pool.speaker ??= this.project.pools.has(address)
          ? this.project.pools.get(address)?.speaker
          : above.object;
      return pool;
    };
    return texts.flatMap(({ text, isFirst }) => {
      const translations = isFirst ? readTranslations(cells, '', false) : undefined;
      const speaker = above.kind === 'character' ? above.object : undefined;
      if (!isFirst || matches.length === 0) {
        const pool = ownPool();
        this.drafts.add(
          cells,
          { pool, text, translations, speaker, key: isFirst ? keyOf(cells) : undefined },
          false,
          isPhrase(owner),
        );
        return [pool];
      }
      return matches.map(({ address, line: { id } }) => {
        const pool = this.poolAt(address, cells, false);
        this.ids.add(id);
        this.drafts.add(
          cells,
          { pool, text, translations, id, isMatched: true, onlyWords: true },
          false,
          false,
        );
        return pool;
      });
    });
  }

  private readGridRow(cells: Cells, above: Above): IncomingPool[] {
    const filled = cells.layout.verbs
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
      const pool = this.poolAt(this.onePool ?? this.places.address(cells, owner, above, verb), cells, false);
      for (const text of texts) this.drafts.add(cells, { pool, text }, false, isPhrase(owner));
      return pool;
    });
  }

  private readOwner(cells: Cells, above: Above, isExact: boolean, isLine: boolean): string | undefined {
    if (this.onePool !== undefined) return splitAddress(this.onePool).owner;
    const owner = this.places.owner(cells, above);
    if (owner === undefined || owner === GAME || isPhrase(owner)) return owner;
    if (above.kind === 'player') this.incoming.player = nameOf(owner);
    const { objects } = this.incoming;
    if (!objects.has(owner)) {
      const room = parseOwner(owner)?.room;
      if (room !== undefined && !objects.has(roomPath(room))) objects.set(roomPath(room), {});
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
    } else if (named !== pool.mode && this.onePool === undefined) {
      cells.fault(
        'mode',
        `this pool is “${pool.mode}” in row ${earlier + 1} but “${named}” here. A pool has one mode.`,
      );
    }
  }

  /** Ids that are not Linepool's often start again at 1 for each object. */
  private readId(cells: Cells, owner: string): string | undefined {
    const id = cells.exact('id').trim();
    if (id === '') return undefined;
    const scoped = hasIdShape(id) ? id : `${owner}:${id}`;
    if (this.ids.has(scoped)) {
      cells.remarks.note(cells.place(), 'A row that repeats an earlier id was taken for a new line');
      return undefined;
    }
    this.ids.add(scoped);
    return id;
  }
}
