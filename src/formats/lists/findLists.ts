import { stemOfKey } from '../import/keys';
import { quoted, type Remarks } from '../import/remarks';
import { checkLineCount } from '../limits';
import { folded, roleOf } from '../sheets/headings';
import { isSentence, shapeOf } from '../text/textShape';
import {
  ASIDE,
  areLines,
  areMostlySentences,
  type Data,
  fieldOf,
  hasRole,
  holdsLines,
  isDictionary,
  isList,
  languagesOf,
  withLanguagesLast,
} from './data';
import { tupleOf } from './tuples';

export interface ListedLine {
  readonly text: string;
  readonly speaker?: string;
  readonly emotion?: string;
  readonly key?: string;
  /** By locale, the text's own language among them. */
  readonly languages?: ReadonlyMap<string, string>;
}

export interface List {
  /** The keys that lead to it. */
  readonly path: readonly string[];
  readonly lines: ListedLine[];
}

class ListFinder {
  readonly lists = new Map<string, List>();
  /** Where there are texts that were not taken for lines. */
  readonly passed = new Set<string>();
  /** The names of the details that records give and Linepool has no place for. */
  readonly fields = new Set<string>();
  private count = 0;

  visit(whole: Data, path: readonly string[], speaker?: string, isAmongLines = false): void {
    const data = withLanguagesLast(whole);
    if (isList(data)) this.visitList(data, path, speaker, isAmongLines);
    else if (isDictionary(data)) this.visitDictionary(data, path, speaker, false);
  }

  private add(path: readonly string[], line: ListedLine): void {
    if (line.text.trim() === '') return;
    const key = JSON.stringify(path);
    const list = this.lists.get(key) ?? { path, lines: [] };
    this.lists.set(key, list);
    list.lines.push(line);
    checkLineCount(++this.count);
  }

  private visitList(
    items: readonly Data[],
    path: readonly string[],
    speaker?: string,
    isAmongLines = false,
  ): void {
    const texts = items.filter((item) => typeof item === 'string');
    const takesTexts = areLines(texts, path.at(-1) ?? '', isAmongLines);
    if (texts.length > 0 && !takesTexts) this.passed.add(path.join(' › '));
    if (this.visitTuples(items, true, () => path, speaker)) return;
    const listsLines = holdsLines(items);
    for (const [index, item] of items.entries()) {
      if (typeof item === 'string' && shapeOf(item) === 'file') this.passed.add(path.join(' › '));
      else if (typeof item === 'string' && takesTexts) this.add(path, { text: item, speaker });
      else if (isDictionary(item)) this.visitDictionary(item, path, speaker, true, index);
      else if (isList(item)) {
        // Among lists of lines, a short line before a long one is no speaker.
        if (items.every(isList) || !this.visitTuples([item], true, () => path, speaker))
          this.visitList(item, [...path, String(index + 1)], speaker, listsLines);
      }
    }
  }

  /** Adds them if each is one line with its details, and says whether they were. */
  private visitTuples(
    rows: readonly Data[],
    areItems: boolean,
    pathOf: (index: number) => readonly string[],
    above: string | undefined,
  ): boolean {
    const tuple = tupleOf(rows, areItems);
    if (!tuple) return false;
    for (const [index, row] of (rows as readonly (string | null)[][]).entries()) {
      this.add(pathOf(index), { text: row[tuple.text] ?? '', speaker: row[tuple.speaker ?? -1] || above });
      for (const [place, cell] of row.entries())
        if (cell && place !== tuple.text && place !== tuple.speaker)
          this.fields.add(`item ${place + 1} of a line`);
    }
    return true;
  }

  /** It is one line with its details, or a table of lines by key, or it only leads to them. */
  private visitDictionary(
    record: ReadonlyMap<string, Data>,
    path: readonly string[],
    above: string | undefined,
    isItem: boolean,
    index = 0,
  ): void {
    const whole = languagesOf(record);
    if (whole) {
      this.addTranslated(whole, isItem ? path : path.slice(0, -1), isItem ? undefined : path.at(-1), above);
      return;
    }
    const keys = [...record.keys()];
    const values = [...record.values()];
    const pathOfKey = (at: number): string[] => [...path, stemOfKey(keys[at] as string)].filter(Boolean);
    if (this.visitTuples(values, false, pathOfKey, above)) return;
    const isText = (key: string): boolean => {
      const value = record.get(key);
      const shapes = isItem && key === 'text' ? /^(?!file)/ : /^(sentence|name|flag)$/;
      const isWords = typeof value === 'string' && shapes.test(shapeOf(value));
      return hasRole('text')(key) && !/\d$/.test(key) && (isWords || !!languagesOf(value));
    };
    // A record has a handful of fields. A table of many keys may have one that happens to be called "text".
    const textKeys = record.size > 30 ? [] : keys.filter(isText);
    const isName = (key: string): boolean =>
      folded(key) === 'name' && textKeys.every((each) => !/desc/i.test(each));
    const named =
      record.size > 30
        ? undefined
        : (fieldOf(record, hasRole('speaker')) ??
          (textKeys.length > 0 ? fieldOf(record, isName) : undefined));
    const speaker = named ?? above;
    const emotion = textKeys.length > 0 ? fieldOf(record, hasRole('emotion')) : undefined;
    const occasion =
      isItem && textKeys.length > 0
        ? fieldOf(record, (key) => /^(trigger|event|category|situation|verb)$/i.test(key))
        : undefined;
    // Records under `line_1` and `line_2` make one list.
    const last = path.at(-1) ?? '';
    const own = !isItem && /\d$/.test(last) ? [...path.slice(0, -1), stemOfKey(last)].filter(Boolean) : path;
    for (const key of textKeys) {
      const value = record.get(key) as Data;
      const languages = languagesOf(value);
      this.add(occasion === undefined ? own : [...path, occasion], {
        text: languages ? ([...languages.values()][0] as string) : (value as string),
        speaker,
        emotion,
        languages,
      });
    }
    // Records in a list that only hold further lists are told apart by their names.
    const label =
      isItem && textKeys.length === 0
        ? [
            fieldOf(record, (key) => /^(id|name|key|title|event|trigger)$/i.test(key)) ??
              named ??
              String(index + 1),
          ]
        : [];
    const hasLines = holdsLines(values);
    // In a table of lines by key, a short text is a line like the rest.
    const texts = values.filter((value) => typeof value === 'string');
    const isTable = !isItem && textKeys.length === 0 && texts.length > 2 && areMostlySentences(texts);
    for (const [key, value] of record) {
      // A number or a flag beside a line, such as its weight.
      if (value === null && textKeys.length > 0) this.fields.add(key);
      if (textKeys.includes(key) || value === null || value === named) continue;
      const here = [...path, ...label, key];
      const isAside = ASIDE.test(key) || (textKeys.length > 0 && hasRole('note')(key));
      if (typeof value !== 'string') {
        if (isAside) this.passed.add(here.join(' › '));
        else
          this.visit(
            value,
            here,
            textKeys.length > 0 && !hasRole('text')(key) ? undefined : speaker,
            hasLines && !roleOf(key),
          );
      } else if (isItem && record.size === 1 && /^\p{Lu}/u.test(key) && shapeOf(key) === 'name')
        this.add(path, { text: value, speaker: key });
      else if (!isSentence(value) && !(isTable && !roleOf(key) && /^(name|flag)$/.test(shapeOf(value)))) {
        if (!isItem && textKeys.length === 0 && !roleOf(key) && shapeOf(value) === 'name')
          this.passed.add(here.join(' › '));
        else if (![named, emotion, occasion, ...label, ''].includes(value.trim())) this.fields.add(key);
      } else if (isAside) this.passed.add(here.join(' › '));
      else if (isItem || textKeys.length > 0) this.add([...path, key], { text: value });
      else this.addKeyed({ text: value, speaker }, path, key);
    }
  }

  private addTranslated(
    languages: ReadonlyMap<string, string>,
    path: readonly string[],
    key: string | undefined,
    speaker?: string,
  ): void {
    const line = {
      text: [...languages.values()].find((text) => text.trim() !== '') ?? '',
      languages,
      speaker,
    };
    if (key === undefined) this.add(path, line);
    else this.addKeyed(line, path, key);
  }

  /** Keys that differ only in a last number make one list. */
  private addKeyed(line: ListedLine, path: readonly string[], key: string): void {
    const stem = stemOfKey(key);
    this.add(stem === '' ? path : [...path, stem], path.length === 0 ? { ...line, key } : line);
  }
}

/** The lists of lines in some data, at any depth. The texts that were not taken for lines go into `remarks`. */
export function findLists(data: Data, remarks: Remarks, path: readonly string[] = []): List[] {
  const finder = new ListFinder();
  finder.visit(data, path);
  for (const place of finder.passed)
    remarks.note(quoted(place || 'the top'), 'Texts that do not read as lines were left out');
  for (const field of finder.fields) remarks.note(quoted(field), 'Details that were not read');
  return [...finder.lists.values()];
}
