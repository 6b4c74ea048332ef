import { gunzipSync, gzipSync, strFromU8, strToU8 } from 'fflate';
import type { VoiceRow } from '../../playback/voiceIndex';
import { emptyProject, type Project } from '../../project/project';
import { settingsOf, TABLE_NAMES } from '../../project/settings';
import { Table } from '../../project/table';

/** The ids of the elements that hold a page's data. */
export const CONTENT_ID = 'linepool-content';
export const FILES_ID = 'linepool-files';

type VoiceRows = readonly (readonly [string, readonly VoiceRow[]])[];

/** What a playable page plays. */
export interface PageContent {
  readonly project: Project;
  /** Absent, each visit draws its own. */
  readonly seed?: number;
  /** The entries of a `VoiceIndex`. */
  readonly voices?: { readonly texts: VoiceRows; readonly gaps: VoiceRows };
}

/** What gzip would not make smaller. */
export interface PageFiles {
  /** `data:` addresses, by the picture's name. */
  readonly pictures: readonly (readonly [string, string])[];
  /** By the recording's name in a game. */
  readonly sounds: readonly (readonly [string, { readonly seconds: number; readonly base64: string }])[];
}

const BYTES_A_CALL = 0x4000;

export function toBase64(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += BYTES_A_CALL)
    text += String.fromCharCode(...bytes.subarray(at, at + BYTES_A_CALL));
  return btoa(text);
}

export const fromBase64 = (text: string): Uint8Array =>
  Uint8Array.from(atob(text), (byte) => byte.charCodeAt(0));

/** Gzipped, which keeps a large game's page small, and in base 64, which no line can break out of. */
export function packContent({ project, ...rest }: PageContent): string {
  const tables = TABLE_NAMES.map((name) => [name, [...project[name]]]);
  const json = JSON.stringify({ ...rest, settings: settingsOf(project), tables });
  return toBase64(gzipSync(strToU8(json), { mtime: 0, level: 9 }));
}

export function unpackContent(packed: string): PageContent {
  const { settings, tables, ...rest } = JSON.parse(strFromU8(gunzipSync(fromBase64(packed))));
  const filled = (tables as [string, [string, unknown][]][]).map(([name, entries]) => [
    name,
    Table.of(entries),
  ]);
  return { ...rest, project: { ...emptyProject(), ...settings, ...Object.fromEntries(filled) } };
}
