import type { Row } from '../../../formats/sheets/sheet';

export interface ExportResult {
  readonly file: Blob;
  readonly extension: string;
  readonly isText: boolean;
  readonly notes: readonly string[];
  /** The start of the file. */
  readonly preview: string | { readonly headings: Row; readonly rows: readonly Row[] };
  readonly isCut: boolean;
}
