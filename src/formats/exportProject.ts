import { leftOutNote } from '../project/game/leftOut';
import type { Project } from '../project/project';
import type { OutputSheet } from './sheets/sheet';
import type { VoiceOptions } from './voice/script';

export const FILE_FORMATS = ['json', 'gdscript', 'csv', 'xlsx', 'po', 'voice'] as const;
export const VOICE_FILES = ['csv', 'xlsx', 'html'] as const;

export type FileFormat = (typeof FILE_FORMATS)[number];
export type VoiceFile = (typeof VOICE_FILES)[number];

export interface ExportOptions extends VoiceOptions {
  /** Of GDScript. */
  readonly style?: 'arrays' | 'queue';
  readonly voiceFile?: VoiceFile;
}

export interface Exported {
  readonly extension: string;
  readonly content: string | Uint8Array;
  /** What the file leaves out or cannot carry. */
  readonly notes: readonly string[];
  /** The tables that it holds, for a preview. */
  readonly sheets?: readonly OutputSheet[];
}

async function tabular(extension: 'csv' | 'xlsx', sheets: readonly OutputSheet[]): Promise<Exported> {
  const content =
    extension === 'csv'
      ? (await import('./sheets/csv')).writeCsv(sheets[0] as OutputSheet)
      : (await import('./sheets/xlsxWrite')).writeXlsx(sheets);
  return { extension, content, notes: [], sheets };
}

async function exportVoice(project: Project, options: ExportOptions): Promise<Exported> {
  const { voiceScript, voiceSheet } = await import('./voice/script');
  const script = voiceScript(project, options);
  const { parts, notes } = script;
  const { voiceFile = 'csv' } = options;
  const sheets =
    voiceFile === 'xlsx' && parts.size > 0
      ? [...parts].map(([character, rows]) => voiceSheet(character, rows))
      : [voiceSheet('Voice', [...parts.values()].flat())];
  if (voiceFile !== 'html') return { ...(await tabular(voiceFile, sheets)), notes };
  return {
    extension: 'html',
    content: (await import('./voice/page')).voicePage(project.name, script),
    notes,
    sheets,
  };
}

async function fileOf(project: Project, format: FileFormat, options: ExportOptions): Promise<Exported> {
  const { owner, locale, style } = options;
  if (format === 'json') {
    return {
      extension: 'json',
      content: (await import('./linesJson/write')).writeLinesJson(project, { owner }),
      notes: (await import('./linesJson/scriptLines')).ownLinesNotes(project, owner),
    };
  }
  if (format === 'gdscript') {
    const { text, notices } = (await import('./gdscript')).writeGdscript(project, { owner, style });
    return { extension: 'gd', content: text, notes: notices };
  }
  if (format === 'po') {
    const content = (await import('./translation/poWrite')).writePo(project, locale, owner);
    return { extension: locale ? 'po' : 'pot', content, notes: [] };
  }
  if (format === 'voice') return exportVoice(project, options);
  const sheet = locale
    ? (await import('./translation/sheet')).translationSheet(project, locale, owner)
    : (await import('./sheets/writeLines')).linesSheet(project, owner);
  return tabular(format, [sheet]);
}

/** A project, or one object of it, as a file. With a locale, `csv` and `xlsx` are a translator's sheet. */
export async function exportProject(
  project: Project,
  format: FileFormat,
  options: ExportOptions = {},
): Promise<Exported> {
  const file = await fileOf(project, format, options);
  const leftOut = options.owner === undefined ? leftOutNote(project) : undefined;
  return leftOut ? { ...file, notes: [...file.notes, leftOut] } : file;
}
