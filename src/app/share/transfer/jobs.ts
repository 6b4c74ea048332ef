import { type ExportOptions, exportProject, type FileFormat } from '../../../formats/exportProject';
import { type Change, countChanges } from '../../../formats/import/changes';
import { ChoiceNeeded, type ImportOptions } from '../../../formats/import/options';
import { type ImportHost, importSource } from '../../../formats/import/readSource';
import type { SourceKind } from '../../../formats/import/sourceKind';
import { LINES_PATH } from '../../../formats/linesJson/format';
import type { PageOptions } from '../../../formats/playable/write';
import type { Layout } from '../../../formats/sheets/layout';
import type { Row } from '../../../formats/sheets/sheet';
import { pooledInWords } from '../../../project/game/ownLines';
import { InputError } from '../../../project/inputError';
import { counted } from '../../../project/labels';
import { voicesOf } from '../../../project/voice/heard';
import { projectTakes } from '../../../storage/projectTakes';
import { applyPatch, BLANK, diffProjects } from '../../../storage/records';
import type { ExportResult } from './exportResult';

const PREVIEW_ROWS = 100;
const PREVIEW_CHARACTERS = 30_000;
const PREVIEW_COLUMNS = 40;
const RECORDS_A_SLICE = 250;
const CHANGES_A_SLICE = 2000;

type Patch = ReturnType<typeof diffProjects>;

/** The start of a sheet as it was read, for a choice of columns. */
export interface SheetSample {
  readonly names: readonly string[];
  readonly rows: readonly Row[];
  readonly layout: Layout;
}

/** A part of what an import does. The page takes a few milliseconds to receive one. */
interface Slice {
  readonly patch: Patch[number][];
  readonly changes: Change[];
}

export interface ImportResult {
  readonly kind?: SourceKind;
  readonly sample?: SheetSample;
  readonly refusal?: {
    readonly message: string;
    readonly option?: ChoiceNeeded['option'];
    readonly suggestion?: string;
  };
  readonly merged?: Slice & {
    readonly counts: string[];
    readonly notes: readonly string[];
  };
}

/** Runs in a worker, on its own copy of the project, so that a large file never holds up the page. */
export class TransferJobs {
  private project = BLANK;
  private unsent: Slice = { patch: [], changes: [] };

  update(patch: Patch): void {
    this.project = applyPatch(this.project, patch);
  }

  async export(
    format: FileFormat | 'godot' | 'html',
    options: ExportOptions & PageOptions,
    projectId: string,
  ): Promise<ExportResult> {
    if (format === 'html') return (await import('./pageJob')).exportPage(this.project, options, projectId);
    if (format === 'godot') {
      const { addonZip, addonFiles } = await import('../../../addon');
      const { zip, warnings } = await addonZip(this.project, projectTakes(projectId));
      const { size } = voicesOf(this.project).files;
      const preview = [
        `${'addons/linepool/'.padEnd(24)}the addon, ${counted(addonFiles().size, 'file')}`,
        `${LINES_PATH.padEnd(24)}${pooledInWords(this.project)}`,
        ...(size > 0 ? [`${'linepool/voice/'.padEnd(24)}${counted(size, 'recording')}`] : []),
      ].join('\n');
      const file = new Blob([zip as BlobPart]);
      return { file, extension: 'zip', isText: false, notes: warnings, preview, isCut: false };
    }
    const { content, extension, notes, sheets } = await exportProject(this.project, format, options);
    const whole = {
      file: new Blob([content as BlobPart]),
      extension,
      isText: typeof content === 'string',
      notes,
    };
    if (!sheets)
      return {
        ...whole,
        preview: String(content.slice(0, PREVIEW_CHARACTERS)),
        isCut: content.length > PREVIEW_CHARACTERS,
      };
    const rows = sheets.flatMap((sheet) => sheet.rows);
    const headings = sheets[0]?.columns.map(({ heading }) => heading) ?? [];
    return {
      ...whole,
      preview: { headings, rows: rows.slice(0, PREVIEW_ROWS) },
      isCut: rows.length > PREVIEW_ROWS,
    };
  }

  /** The next part of the latest import. Undefined when all has been sent. */
  nextSlice(): Slice | undefined {
    const { patch, changes } = this.unsent;
    if (patch.length + changes.length === 0) return undefined;
    return { patch: patch.splice(0, RECORDS_A_SLICE), changes: changes.splice(0, CHANGES_A_SLICE) };
  }

  /** Its patch and its changes come empty, to be filled from `nextSlice`. */
  async import(file: File | string, options: ImportOptions): Promise<ImportResult> {
    let found: Pick<ImportResult, 'kind' | 'sample'> = {};
    const host: ImportHost = {
      readScript: async (...script) =>
        (await import('../../../godot/readArrays')).readGdscriptArrays(...script),
      onFound(kind, sheets) {
        const shown = sheets.find(({ layout }) => layout.shape !== 'unknown') ?? sheets[0];
        const rows =
          shown?.sheet.rows.slice(0, PREVIEW_ROWS).map((row) => row.slice(0, PREVIEW_COLUMNS)) ?? [];
        found = {
          kind,
          sample: shown && { names: sheets.map(({ sheet }) => sheet.name), rows, layout: shown.layout },
        };
      },
    };
    try {
      const source =
        typeof file === 'string'
          ? { name: '', content: file }
          : { name: file.name, content: new Uint8Array(await file.arrayBuffer()) };
      const { project, changes, notes } = await importSource(source, this.project, options, host);
      this.unsent = { patch: [...diffProjects(this.project, project)], changes: [...changes] };
      return {
        ...found,
        merged: { patch: [], changes: [], counts: countChanges(changes), notes },
      };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const choice =
        error instanceof ChoiceNeeded ? { option: error.option, suggestion: error.suggestion } : {};
      return { ...found, refusal: { message: error.message, ...choice } };
    }
  }
}
