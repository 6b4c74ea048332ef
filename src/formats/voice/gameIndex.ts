import { hashText } from '../../playback/hash';
import type { VoiceIndex, VoiceRow } from '../../playback/voiceIndex';
import { byLongestPattern } from '../../project/voice/heard';
import { addTo } from '../../project/voice/places';
import { isJsonObject } from '../json';

/** The addon reads one of these at a time, and only when a line is said. */
const PARTS = 64;
export const GAPS_FILE = 'gaps.json';

/** One entry to a row of the file, so that git compares it well. */
export function writeEntries(entries: readonly (readonly [string, unknown])[]): string {
  return `{\n${entries.map(([key, value]) => `${JSON.stringify(key)}: ${JSON.stringify(value)}`).join(',\n')}\n}\n`;
}

function entriesOf(text: string): [string, unknown][] | undefined {
  try {
    const json: unknown = JSON.parse(text);
    return isJsonObject(json) ? Object.entries(json) : undefined;
  } catch {
    return undefined;
  }
}

/** Of a file that is damaged or has git's markers in it, every row that can be read. */
export function readEntries(text: string): [string, unknown][] {
  return (
    entriesOf(text) ?? text.split('\n').flatMap((row) => entriesOf(`{${row.replace(/,?\s*$/, '')}}`) ?? [])
  );
}

export function isVoiceRow(row: unknown): row is VoiceRow {
  return (
    isJsonObject(row) &&
    Array.isArray(row.speakers) &&
    typeof row.line === 'string' &&
    isJsonObject(row.files) &&
    Object.values(row.files).every((file) => typeof file === 'string')
  );
}

/** The files of a game's `voice/index` folder, by name. */
export function writeIndex({ texts, gaps }: VoiceIndex): Map<string, string> {
  const parts = new Map<string, [string, unknown][]>();
  for (const text of [...texts.keys()].sort())
    addTo(parts, `${hashText(text) % PARTS}.json`, [text, texts.get(text)]);
  if (gaps.size > 0) parts.set(GAPS_FILE, [...gaps].sort(byLongestPattern));
  return new Map([...parts].map(([name, entries]) => [name, writeEntries(entries)]));
}
