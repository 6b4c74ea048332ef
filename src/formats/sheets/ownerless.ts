import { lowerCase } from '../../markup/characters';
import { splitAddress } from '../../playback/address';
import { hasIdShape } from '../import/foreignIds';
import { placeOfKey, stemOfKey } from '../import/keys';
import type { KnownLines, PlacedLine } from '../import/knownLines';
import type { Cells } from './cells';
import { roleOf } from './headings';
import type { Above, Places } from './places';

/** Where a sheet's lines go when it does not say. */
export interface Defaults {
  /** The name of the prop that takes lines with no place of their own. */
  readonly name: string;
  /** A pool that takes them instead. */
  readonly pool?: string;
  /** The room of rows that name none. */
  readonly room: string;
}

/** Stands in for the object column of a sheet that has none. */
export function placeOwnerless(cells: Cells, above: Above, places: Places, defaults: Defaults): void {
  const { poolsBy, columns } = cells.layout;
  const key = cells.word('key');
  const speaker = poolsBy === 'speaker' ? places.speaker(cells, 'speaker', false) : '';
  const goesOn = above.object !== '' && key === '' && speaker === '';
  if (goesOn && poolsBy === 'speaker' && above.kind && cells.has('text'))
    cells.remarks.note(cells.place(), 'Rows with no speaker were given to the speaker above');
  if (goesOn) return;
  const named =
    poolsBy === 'key'
      ? placeOfKey(key)
      : { object: lowerCase(speaker) === 'system' ? '' : speaker, verb: '' };
  if (named.object === '' && poolsBy === 'speaker' && speaker === '' && cells.has('text'))
    cells.remarks.note(cells.place(), 'Rows with no speaker were put in a pool of their own');
  const fallback = defaults.pool === undefined ? undefined : splitAddress(defaults.pool);
  above.kind = named.object !== '' && poolsBy === 'speaker' ? 'character' : undefined;
  above.object = named.object === '' ? (defaults.pool ?? defaults.name) : places.name(named.object);
  if (columns.verb === undefined)
    above.verb = named.verb ? places.verb(named.verb) : named.object === '' ? (fallback?.verb ?? '') : '';
}

/** Under a heading such as `object`, a blank first cell is a slip. A column that was made for something else may well start so. */
export function placeBeforeFirstObject(cells: Cells, above: Above, defaults: Defaults): void {
  const { headings, columns } = cells.layout;
  const claim = roleOf(headings[columns.object ?? -1] ?? '');
  if (columns.text === undefined && cells.layout.shape !== 'grid') return;
  if (claim?.role === 'object' && claim.rank < 2) return;
  above.object = defaults.pool ?? defaults.name;
  cells.remarks.note(cells.place(), 'Rows before the first object were put on an object of their own');
}

/** The lines of the project that a row's key stands for. `address` is the pool that the row would go into. */
export function linesOfKey(cells: Cells, address: string, known: KnownLines): readonly PlacedLine[] {
  const key = cells.word('key');
  if (key === '') return [];
  const byId = hasIdShape(key) ? known.withId(key) : undefined;
  if (byId && /\d/.test(key) && /[a-z]/.test(key)) return [byId];
  // A key that names its own pool holds for the whole game. Any other may be no more than a row's number.
  const isGlobal = cells.layout.poolsBy === 'key' && !/^\d+$/.test(key);
  const keyed = known.withKey(key).filter((each) => isGlobal || each.address === address);
  return keyed.length === 0 && byId ? [byId] : keyed;
}

/** Beside speakers, a number only counts the rows of one file. */
export function keyOf(cells: Cells): string | undefined {
  const key = cells.word('key');
  return key === '' || (cells.layout.poolsBy === 'speaker' && stemOfKey(key) === '' && !/\p{L}/u.test(key))
    ? undefined
    : key;
}
