import { withoutNote } from '../../markup/notes';
import { isScriptAddress, itemPathOf, splitAddress } from '../../playback/address';
import { compareLocales } from '../../playback/locale';
import { namingOf, titleOf } from '../../playback/title';
import { characterNames } from '../../project/library';
import type { Line, Pool, Project, Value } from '../../project/project';
import { ownedAddresses, withPhrasesUsed } from '../exportScope';
import { godotText } from '../godotText';
import { LINES_FORMAT, LINES_VERSION } from './format';
import { scriptsToCarry } from './scriptLines';

type Field = readonly [name: string, json: string | undefined];

const quoted = (text: string): string => JSON.stringify(godotText(text));
const optional = (text: string | undefined): string | undefined => (text ? quoted(text) : undefined);
const row = (texts: readonly string[]): string => `[${texts.map(quoted).join(', ')}]`;

function block(brackets: '{}' | '[]', entries: readonly string[], depth: number): string {
  if (entries.length === 0) return brackets;
  const indent = `\n${'  '.repeat(depth)}`;
  return `${brackets[0]}${indent}  ${entries.join(`,${indent}  `)}${indent}${brackets[1]}`;
}

// Written by hand, since an object would put names such as `2` first and lose `__proto__`.
function object(fields: readonly Field[], depth: number): string {
  const present = fields.filter(([, json]) => json !== undefined);
  return block(
    '{}',
    present.map(([name, json]) => `${quoted(name)}: ${json}`),
    depth,
  );
}

function responses(texts: readonly string[], depth: number): string {
  return block(
    '[]',
    texts.map((text) => quoted(withoutNote(text))),
    depth,
  );
}

function valueJson(value: Value): string {
  if (typeof value === 'string') return quoted(value);
  return typeof value === 'number' && !Number.isFinite(value) ? '0' : JSON.stringify(value);
}

const gameJson = ({ game }: Line): string => JSON.stringify({ role: game?.role, gaps: game?.gaps });
const hasGame = ({ game }: Line): boolean => game?.role !== undefined || game?.gaps !== undefined;

function poolJson(address: string, { mode, speaker, walk, face, replaces, lines }: Pool): string {
  const byLocale = new Map<string, string[]>();
  lines.forEach(({ translations }, index) => {
    for (const { locale, text } of translations ?? []) {
      const texts = byLocale.get(locale) ?? new Array<string>(lines.length).fill('');
      texts[index] = text;
      byLocale.set(locale, texts);
    }
  });
  const translations = [...byLocale.keys()]
    .sort()
    .map((locale): Field => [locale, responses(byLocale.get(locale) ?? [], 4)]);
  return object(
    [
      ['mode', isScriptAddress(address) ? undefined : quoted(mode)],
      ['speaker', optional(speaker)],
      ['walk', walk ? 'true' : undefined],
      ['face', face ? 'true' : undefined],
      ['replaces', replaces && row(replaces)],
      [
        'lines',
        responses(
          lines.map((line) => line.text),
          3,
        ),
      ],
      ['ids', row(lines.map((line) => line.id))],
      ['keys', lines.some(({ key }) => key) ? row(lines.map(({ key }) => key ?? '')) : undefined],
      ['game', lines.some(hasGame) ? `[${lines.map(gameJson).join(', ')}]` : undefined],
      ['translations', translations.length > 0 ? object(translations, 3) : undefined],
    ],
    2,
  );
}

function objectJson(project: Project, path: string): string {
  const { title, translations = [] } = namingOf(project, path);
  const titles = translations.map(({ locale, text }): Field => [locale, quoted(text)]);
  return object(
    [
      ['title', optional(title && titleOf(project, path))],
      ['translations', titles.length > 0 ? object(titles, 3) : undefined],
    ],
    2,
  );
}

/** Version 1 knows neither dialogs nor scripts with no object. Neither has a title to say. */
const isOfScript = (path: string): boolean => /^(dialogs|scripts)\//.test(path);

const needsVersion2 = ({ replaces, lines }: Pool): boolean =>
  replaces !== undefined || lines.some((line) => line.key || hasGame(line));

/** It matters only when a player's locale could be nearer to the source, or to English, than to a translation. */
function languageIfNeeded({ language = 'en', locales }: Project): string | undefined {
  const competes = (locale: string): boolean =>
    compareLocales(locale, language) > 0 || (locale !== 'en' && compareLocales(locale, 'en') > 0);
  return language !== 'en' && locales.some(competes) ? language : undefined;
}

function pathsNamedBy(addresses: readonly string[]): Set<string> {
  const parts = addresses.map(splitAddress);
  return new Set(parts.flatMap(({ owner, verb }) => [owner, itemPathOf(verb) ?? owner]));
}

/**
 * The file that a game plays, without notes. With `owner`, it holds that object's pools and the phrases
 * that they use. The game's own lines are there only where the addon needs them, since the game says the
 * rest itself. The same project always gives the same bytes.
 */
export function writeLinesJson(project: Project, { owner }: { readonly owner?: string } = {}): string {
  const owned = ownedAddresses(project, owner);
  const addresses = owner === undefined ? owned : withPhrasesUsed(project, owned);
  const named = owner === undefined ? undefined : pathsNamedBy(owned);
  const all = addresses.map((address) => [address, project.pools.get(address) as Pool] as const);
  const pools = all.filter(([address]) => !isScriptAddress(address));
  const carried = new Set(scriptsToCarry(project, addresses));
  const scripts = all.filter(([address]) => carried.has(address));
  const language = languageIfNeeded(project);
  const isNewer =
    language !== undefined ||
    scripts.length > 0 ||
    pools.some(([address, pool]) => isOfScript(address) || needsVersion2(pool));
  const poolsJson = (entries: typeof all): string =>
    object(
      entries.map(([address, pool]) => [address, poolJson(address, pool)]),
      1,
    );
  const objects = project.objects
    .keys()
    .filter((path) => !isOfScript(path) && (!named || named.has(path)))
    .map((path): Field => [path, objectJson(project, path)]);
  const file: Field[] = [
    ['format', quoted(LINES_FORMAT)],
    ['version', String(isNewer ? LINES_VERSION : 1)],
    ['cast', row(characterNames(project))],
    ['language', optional(language)],
    ['player', optional(project.player)],
    [
      'variables',
      object(
        [...project.variables].map(([name, value]) => [name, valueJson(value)]),
        1,
      ),
    ],
    ['pools', poolsJson(pools)],
    ['scripts', scripts.length > 0 ? poolsJson(scripts) : undefined],
    ['objects', object(objects, 1)],
  ];
  return `${object(file, 0)}\n`;
}
