import { godotText } from '../../formats/godotText';
import type { Replacement } from '../../markup/replaceSpans';
import type { Span } from '../../markup/tree';
import { standardLocale } from '../../playback/locale';
import { lineEndOf } from '../fileText';
import { unescapeString } from '../resource/stringEscapes';
import { type Cell, separatorOf, translationRows } from '../resource/translationCsv';
import type { TableSite } from '../script/sites';

/** Godot takes this for an escape in a table, however many backslashes stand before it. */
const FALSE_ESCAPE = /(?<=\\)(?=[abfnrtv'"?])/;

/** One of the game's own translation tables, a CSV or a PO file, whose entries can be reworded in place. */
export class TableEntries {
  private readonly separator: string;
  private rows?: Cell[][];
  private messages?: Map<string, Span>;

  /** `readsEscapes` is the CSV's import setting by which `\n` is a line break. */
  constructor(
    private readonly text: string,
    private readonly readsEscapes = true,
  ) {
    this.separator = separatorOf(text);
  }

  /** Undefined when the entry is not there, or cannot hold this text. */
  reworded(site: TableSite, text: string): Replacement | undefined {
    return /\.po$/i.test(site.path) ? this.message(site, godotText(text)) : this.cell(site, godotText(text));
  }

  private cell({ key, locale }: TableSite, text: string): Replacement | undefined {
    this.rows ??= translationRows(this.text);
    const column = this.rows[0]?.findIndex((each) => standardLocale(each.text.trim()) === locale) ?? -1;
    const cell = this.rows.findLast(([first]) => first?.text === key)?.[column];
    if (!cell || (this.readsEscapes ? FALSE_ESCAPE : /\r/).test(text)) return undefined;
    // A cell that runs over several rows of the file keeps doing so.
    const lineBreak = /\r?\n/.exec(this.text.slice(cell.start, cell.end))?.[0] ?? '\\n';
    const escaped = this.readsEscapes
      ? text.replaceAll('\\', '\\\\').replaceAll('\r', '\\r').replaceAll('\n', lineBreak)
      : text;
    const isQuoted =
      this.text[cell.start] === '"' || escaped.includes(this.separator) || /["\n]/.test(escaped);
    return { ...cell, text: isQuoted ? `"${escaped.replaceAll('"', '""')}"` : escaped };
  }

  private message({ key }: TableSite, text: string): Replacement | undefined {
    this.messages ??= messagesOf(this.text);
    const span = this.messages.get(key);
    // Godot reads the escapes of each row apart.
    const rows = text.split(FALSE_ESCAPE).map((row) => `"${row.replace(/["\\\n\r\t]/g, poEscape)}"`);
    return span && { ...span, text: rows.join(lineEndOf(this.text)) };
  }
}

const poEscape = (sign: string): string => JSON.stringify(sign).slice(1, -1);

const STRINGS = String.raw`"(?:[^"\\\n]|\\[^\n])*"(?:\s*"(?:[^"\\\n]|\\[^\n])*")*`;
const PO_ENTRY = new RegExp(
  String.raw`^\uFEFF?(msgctxt\s*${STRINGS}\s*)?msgid\s*(${STRINGS})\s*msgstr\s*(${STRINGS})`,
  'gm',
);

/** Where each key's translation stands. `tr("KEY")` takes the entry that has no context. */
function messagesOf(po: string): Map<string, Span> {
  const messages = new Map<string, Span>();
  for (const { 0: whole, 1: context, 2: id = '', 3: translation = '', index } of po.matchAll(PO_ENTRY)) {
    const key = id.replace(/\s*"((?:[^"\\]|\\.)*)"/gs, (_, inside: string) => unescapeString(inside));
    const end = index + whole.length;
    if (!context) messages.set(key, { start: end - translation.length, end });
  }
  return messages;
}
