import { Scanner } from './scanner';
import { type GodotValue, type Properties, textsIn } from './value';

/** `[name attribute=value]`, and the `key = value` pairs under it. */
export interface Section {
  /** `''` for what stands above the first heading. */
  readonly name: string;
  readonly attributes: Properties;
  readonly properties: Properties;
  /** Where each value that holds a quoted text stands in the file. */
  readonly spans: ReadonlyMap<string, readonly [start: number, end: number]>;
  /** Where its last value ends in the text. */
  readonly end: number;
}

interface OpenSection extends Section {
  readonly attributes: Map<string, GodotValue>;
  readonly properties: Map<string, GodotValue>;
  readonly spans: Map<string, readonly [number, number]>;
  end: number;
}

const HEADING_WORD = /[^\s\]=]+/y;
const KEY = /[^=\n]+/y;

const open = (name: string): OpenSection => ({
  name,
  attributes: new Map(),
  properties: new Map(),
  spans: new Map(),
  end: 0,
});

function readHeading(scanner: Scanner): OpenSection {
  const section = open(scanner.take(HEADING_WORD, 'a heading'));
  while (!scanner.accept(']')) {
    const key = scanner.take(HEADING_WORD, '"]"');
    section.attributes.set(key, scanner.accept('=') ? scanner.value() : null);
  }
  return section;
}

/** Reads a `.tscn`, `.tres`, `.cfg`, `.import` or `project.godot` file. */
export function parseSections(text: string): Section[] {
  const scanner = new Scanner(text);
  let section = open('');
  const sections = [section];
  while (scanner.peek() !== '') {
    if (scanner.accept('[')) {
      section = readHeading(scanner);
      sections.push(section);
    } else {
      const key = scanner.peek() === '"' ? scanner.string() : scanner.take(KEY, 'a name').trim();
      if (!scanner.accept('=')) scanner.fail('"="');
      scanner.peek();
      const start = scanner.at;
      const value = scanner.value();
      section.properties.set(key, value);
      if (textsIn(value).length > 0) section.spans.set(key, [start, scanner.at]);
    }
    section.end = scanner.at;
  }
  return sections;
}

/** The pairs of every section with this name. */
export function propertiesOf(sections: readonly Section[], name: string): Properties {
  return new Map(sections.flatMap((section) => (section.name === name ? [...section.properties] : [])));
}
