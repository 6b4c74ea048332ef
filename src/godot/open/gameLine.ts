import type { Cast } from '../../markup/cast';
import type { CueValues } from '../../markup/writeCue';
import { translationOf } from '../../project/languages/translations';
import type { Line, Translation } from '../../project/project';
import type { Section } from '../resource/sections';
import { gapNames } from '../script/find/gaps';
import type { ScriptSite, Site } from '../script/sites';
import { markupOfText } from '../script/siteText';
import { entryForKey, type Tables } from './tables';

/** One of the game's own lines, before it has an id. */
export interface GameLine {
  readonly address: string;
  readonly line: Omit<Line, 'id'>;
  /** Where its words are written. */
  readonly sites: Site[];
  /** Where scripts ask for it. */
  readonly asked: ScriptSite[];
  /** The section of a dialog's resource that it is the option of. */
  readonly options: Section[];
}

/** How a text of the game turns into markup. */
export interface Wording {
  /** What the game asks its translations for. */
  readonly literal: string;
  readonly site: Pick<ScriptSite, 'format' | 'form'> & Partial<Pick<ScriptSite, 'pieces'>>;
  readonly cue?: CueValues;
}

/** The line with what the game's own translations have for it. A key gives way to its words. */
export function translated(
  found: GameLine,
  { literal, site, cue }: Wording,
  tables: Tables,
  cast: Cast,
): GameLine {
  const isQueued = site.form === 'queue' && literal.includes(':');
  const head = isQueued ? (/^[^:]*:\s*/.exec(literal)?.[0] ?? '') : '';
  const key = literal.slice(head.length);
  const entries = (site.pieces?.length ?? 1) === 1 ? tables.entries.get(key) : undefined;
  if (!entries) return found;
  const source = entryForKey(tables, key);
  const markup = (text: string): string =>
    markupOfText(head + text, site, gapNames({ pieces: [], ...site }), cast, cue);
  const text = source ? markup(source.text) : found.line.text;
  const translations = [...entries]
    .filter(
      ([locale, entry]) => (source ? entry !== source : entry.text !== key) && locale !== tables.sourceLocale,
    )
    .map(([locale, entry]): Translation => ({ locale, text: markup(entry.text), source: text }))
    .sort((one, other) => (one.locale < other.locale ? -1 : 1));
  const line = { ...found.line, text, ...(translations.length > 0 && { translations }) };
  if (!source || !tables.sourceLocale) return { ...found, line };
  return {
    ...found,
    line: { ...line, key, game: { ...line.game, fixedCue: true, fixedWords: true } },
    sites: [{ kind: 'table', path: source.path, key, locale: tables.sourceLocale }],
  };
}

/** A key that is asked for in several places has one entry in its table, and so is one line. */
export function withOneLinePerKey(lines: readonly GameLine[]): GameLine[] {
  const byKey = new Map<string, GameLine>();
  const kept: GameLine[] = [];
  for (const each of lines) {
    const { key } = each.line;
    if (key === undefined) {
      kept.push(each);
      continue;
    }
    const first = byKey.get(key) ?? { ...each, asked: [], options: [] };
    if (!byKey.has(key)) kept.push(first);
    byKey.set(key, first);
    first.asked.push(...each.asked);
    first.options.push(...each.options);
  }
  return kept;
}

/** A response in each language that has all of its bubbles. A bubble that is no line, such as a pause, needs none. */
export function withBubblesTranslated(line: Line, bubbles: readonly (GameLine | string)[]): Line {
  const first = bubbles.find((bubble) => typeof bubble !== 'string');
  const translations = (first?.line.translations ?? []).flatMap(({ locale }): Translation[] => {
    const texts = bubbles.map((bubble) =>
      typeof bubble === 'string' ? bubble : translationOf(bubble.line, locale)?.text,
    );
    return texts.includes(undefined) ? [] : [{ locale, text: texts.join('\n'), source: line.text }];
  });
  return translations.length > 0 ? { ...line, translations } : line;
}
