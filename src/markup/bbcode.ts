import type { Span } from './tree';

/** Godot's tags that wrap text. Any other word in square brackets is shown as it is. */
const PAIRED = new Set(
  `b i u s code p center left right fill indent url hint img font font_size dropcap opentype_features lang
  color bgcolor fgcolor outline_size outline_color table cell ul ol pulse wave tornado shake fade rainbow`.split(
    /\s+/,
  ),
);

const CHARACTERS = new Map(
  Object.entries({
    lb: '[',
    rb: ']',
    br: '\n',
    lrm: '\u200e',
    rlm: '\u200f',
    lre: '\u202a',
    rle: '\u202b',
    pdf: '\u202c',
    lro: '\u202d',
    rlo: '\u202e',
    alm: '\u061c',
    lri: '\u2066',
    rli: '\u2067',
    fsi: '\u2068',
    pdi: '\u2069',
    zwj: '\u200d',
    zwnj: '\u200c',
    wj: '\u2060',
    shy: '\u00ad',
  }),
);

const TAG = /\[(\/?)([a-z_]+)(?:[= ]([^[\]\n]*))?\]/g;

export type BbcodeTag = Span &
  (
    | { readonly kind: 'open' | 'close'; readonly name: string; readonly argument: string }
    | { readonly kind: 'character'; readonly text: string }
  );

export function findBbcodeTags(text: string): BbcodeTag[] {
  const tags: BbcodeTag[] = [];
  if (!text.includes('[')) return tags;
  for (const { 0: whole, 1: slash, 2: name = '', 3: argument, index: start } of text.matchAll(TAG)) {
    const span = { start, end: start + whole.length };
    const character = slash || argument !== undefined ? undefined : CHARACTERS.get(name);
    if (character) tags.push({ kind: 'character', text: character, ...span });
    else if (PAIRED.has(name) && !(slash && argument !== undefined) && takes(name, argument, slash === '/')) {
      tags.push({ kind: slash ? 'close' : 'open', name, argument: argument ?? '', ...span });
    }
  }
  return tags;
}

/** `[i think]` and `[color]` are text to Godot. */
function takes(name: string, argument: string | undefined, closing: boolean): boolean {
  if (closing) return true;
  if (/^(b|i|code|center|left|right|fill|indent)$/.test(name)) return argument === undefined;
  if (/^(u|s)$/.test(name)) return argument === undefined || argument.includes('=');
  return argument !== undefined || !/color$|_size$|^(hint|lang|font|table)$/.test(name);
}

export interface Style {
  readonly name: string;
  readonly argument: string;
}

export interface StyledText {
  readonly text: string;
  /** Outermost first. */
  readonly styles: readonly Style[];
}

/** Styles beyond this many are read but not applied, which keeps the work linear. */
const MAX_STYLES = 32;

/** As Godot shows it: a closing tag that is not the innermost open one is text. */
export function styleBbcode(text: string): StyledText[] {
  const runs: StyledText[] = [];
  const open: Style[] = [];
  let position = 0;
  const add = (run: string): void => {
    if (run !== '') runs.push({ text: run, styles: open.slice(0, MAX_STYLES) });
  };
  for (const tag of findBbcodeTags(text)) {
    if (tag.kind === 'close' && open.at(-1)?.name !== tag.name) continue;
    add(text.slice(position, tag.start));
    position = tag.end;
    if (tag.kind === 'character') add(tag.text);
    else if (tag.kind === 'open') open.push({ name: tag.name, argument: tag.argument });
    else open.pop();
  }
  add(text.slice(position));
  return runs;
}

/** What a player reads, which a picture's path is not. */
export function stripBbcode(text: string): string {
  if (!text.includes('[')) return text;
  return styleBbcode(text)
    .filter(({ styles }) => styles.at(-1)?.name !== 'img')
    .map((run) => run.text)
    .join('');
}
