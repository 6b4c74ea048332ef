import { InputError } from '../../project/inputError';
import type { ColumnRole } from '../sheets/headings';

/** What a person can settle about a file that does not speak for itself. */
export interface ImportOptions {
  /** A label that `TextDecoder` knows. A file that is marked as Unicode, or is valid UTF-8, needs none. */
  readonly encoding?: string;
  /**
   * Each a column's heading or letter. `''` leaves that role without a column. `text`, and `skip` for
   * columns that are not to be read, take several, as in `B+C`.
   */
  readonly columns?: Readonly<Partial<Record<ColumnRole | 'skip', string>>>;
  /** Counted from 1. `0` means that there are no headings. */
  readonly headerRow?: number;
  /** The columns that have no role are verbs. */
  readonly grid?: boolean;
  /** The one sheet of a workbook to read. */
  readonly sheet?: string;
  /** The language of translations that do not name theirs. */
  readonly locale?: string;
  /** The address of the one pool that all the lines go into. */
  readonly pool?: string;
  /** The pool for lines that the file gives no place of their own. Without it, that is a prop named after the file. */
  readonly defaultPool?: string;
}

/** The file can be read in more than one way. The app offers the choice, and the command line names its flag. */
export class ChoiceNeeded extends InputError {
  constructor(
    readonly option: 'encoding' | 'columns' | 'locale',
    message: string,
    /** The likeliest answer. For columns, it is written as `object=A,text=B`. */
    readonly suggestion?: string,
    /** Reading the sheet as a grid would work too. */
    readonly mayBeGrid = false,
  ) {
    super(message);
  }
}
