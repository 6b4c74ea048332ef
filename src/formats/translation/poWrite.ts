import type { Project } from '../../project/project';
import { type Unit, unitsOf } from './units';

/** gettext keeps the last two for its own use, however they are escaped, so their symbols stand in. */
const ESCAPES = new Map(
  Object.entries({ '\n': '\\n', '\r': '\\r', '\t': '\\t', '"': '\\"', '\\': '\\\\', '\0': '␀', '\x04': '␄' }),
);

const GUIDE = [
  'Translate the words, and keep the markup round them:',
  '  Mara(sad)[2]: names a speaker, an emotion and seconds. Leave it as it is.',
  '  {red|blue} says one of its parts. Translate each part; there may be more or fewer.',
  '  {$name} and {@name} are filled in by the game, and [i]...[/i] is styling. Leave them as they are.',
];

const quote = (text: string): string =>
  `"${text.replace(/["\\\p{Cc}]/gu, (sign) => ESCAPES.get(sign) ?? sign)}"`;
const oneLine = (text: string): string => text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');

function field(keyword: string, text: string): string {
  if (!text.includes('\n')) return `${keyword} ${quote(text)}`;
  return [`${keyword} ""`, ...text.split(/(?<=\n)/).map(quote)].join('\n');
}

function entry({ id, place, wording, context, note, translation, needsReview }: Unit): string {
  return [
    `#. ${oneLine(context)}`,
    ...(note ? [`#. Note: ${oneLine(note)}`] : []),
    `#: ${oneLine(place).replaceAll(' ', '_')}`,
    ...(needsReview ? ['#, fuzzy', `#| msgid ${quote(translation?.source ?? '')}`] : []),
    field('msgctxt', id),
    field('msgid', wording),
    // gettext refuses a translation that opens or ends with a line break when its source does not.
    field('msgstr', translation?.text.replace(/^\n+/, '').replace(/(?<!\n)\n+$/, '') ?? ''),
  ].join('\n');
}

/** A gettext catalogue, with each line's id as its context. With no locale, it is a template. */
export function writePo(project: Project, locale = '', only?: string): string {
  const headers = {
    'Project-Id-Version': oneLine(project.name),
    // Left for the translator's program to fill in, so that the same project gives the same file.
    'PO-Revision-Date': '',
    'Last-Translator': '',
    'Language-Team': '',
    Language: oneLine(locale),
    'MIME-Version': '1.0',
    'Content-Type': 'text/plain; charset=UTF-8',
    'Content-Transfer-Encoding': '8bit',
    'X-Generator': 'Linepool',
  };
  const settings = Object.entries(headers).map(([name, value]) => `${name}: ${value}\n`);
  const head = [...GUIDE.map((line) => `# ${line}`), 'msgid ""', field('msgstr', settings.join(''))].join(
    '\n',
  );
  return `${[head, ...Array.from(unitsOf(project, locale, only), entry)].join('\n\n')}\n`;
}
