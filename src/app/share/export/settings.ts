import type { ExportOptions, FileFormat, VoiceFile } from '../../../formats/exportProject';
import type { PageOptions } from '../../../formats/playable/write';
import { nameOf } from '../../../playback/address';
import { fileNameOf } from '../../ui/files';

export const TARGETS = {
  godot: { label: 'Godot addon', summary: 'A zip of the addon and the lines, to unpack in a game.' },
  json: { label: 'JSON', summary: 'The lines alone, for a game that has the addon.' },
  gdscript: { label: 'GDScript', summary: 'For a programmer to paste into the game’s scripts.' },
  sheet: { label: 'Spreadsheet', summary: 'A line a row, to edit and import again.' },
  translation: { label: 'Translation', summary: 'For a translator, with context and notes.' },
  voice: { label: 'Voice script', summary: 'What each actor records, with file names.' },
  html: { label: 'Playable page', summary: 'One file for a tester to play and comment on.' },
} as const;

export type Target = keyof typeof TARGETS;

export interface Settings {
  readonly target: Target;
  /** Only the object that is open in the editor. */
  readonly oneObject: boolean;
  readonly style: 'arrays' | 'queue';
  readonly sheetFile: 'xlsx' | 'csv';
  readonly translationFile: 'xlsx' | 'csv' | 'po';
  readonly voiceFile: VoiceFile;
  readonly locale: string;
  /** `''` is the source language. */
  readonly voiceLocale: string;
  /** `''` is everyone. */
  readonly character: string;
  readonly voiceRows: 'all' | 'toRecord';
  readonly page: Readonly<Record<'art' | 'recordings' | 'notes', boolean>>;
}

export const FIRST_SETTINGS: Settings = {
  target: 'godot',
  oneObject: false,
  style: 'arrays',
  sheetFile: 'xlsx',
  translationFile: 'xlsx',
  voiceFile: 'xlsx',
  locale: '',
  voiceLocale: '',
  character: '',
  voiceRows: 'all',
  page: { art: true, recordings: false, notes: false },
};

export function requestOf(
  settings: Settings,
  openOwner: string | undefined,
): [FileFormat | 'godot' | 'html', ExportOptions & PageOptions] {
  const { target, style, locale, voiceFile } = settings;
  const owner = settings.oneObject ? openOwner : undefined;
  if (target === 'godot') return [target, {}];
  if (target === 'html') return [target, settings.page];
  if (target === 'sheet') return [settings.sheetFile, { owner }];
  if (target === 'translation') return [locale ? settings.translationFile : 'po', { owner, locale }];
  if (target !== 'voice') return [target, { owner, style }];
  return [
    target,
    {
      owner,
      voiceFile,
      locale: settings.voiceLocale || undefined,
      character: settings.character || undefined,
      toRecord: settings.voiceRows === 'toRecord',
    },
  ];
}

/** Without its extension. */
export function fileStem(
  projectName: string,
  format: string,
  { owner, character, locale }: ExportOptions,
): string {
  // The addon looks for this very name.
  if (format === 'json' && owner === undefined) return 'lines';
  const parts = [
    projectName,
    owner && nameOf(owner),
    format === 'voice' && 'voice',
    format === 'godot' && 'for Godot',
    character,
    locale,
  ];
  const stem = fileNameOf(parts.filter(Boolean).join(' '));
  return format === 'gdscript' ? `${stem.toLowerCase().replaceAll(' ', '_')}_lines` : stem;
}
