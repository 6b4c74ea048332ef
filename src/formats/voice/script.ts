import { stripBbcode } from '../../markup/bbcode';
import { PLAYER } from '../../markup/cast';
import { noteOf } from '../../markup/notes';
import { parseResponse } from '../../markup/parseResponse';
import type { Value } from '../../markup/tree';
import { isPhrase, itemOfVerb, nameOf, parseOwner, splitAddress } from '../../playback/address';
import type { Library } from '../../playback/library';
import { findTranslation } from '../../playback/locale';
import { listVariants } from '../../playback/variants';
import { InputError } from '../../project/inputError';
import { libraryOf } from '../../project/library';
import type { Line, Pool, Project } from '../../project/project';
import { poolsOf } from '../../project/verbState';
import { quoted, Remarks } from '../import/remarks';
import type { OutputSheet } from '../sheets/sheet';
import { lineContext, placeLabel } from '../translation/units';

export const MOST_VARIANTS = 32;

export interface VoiceOptions {
  readonly owner?: string;
  readonly character?: string;
  readonly locale?: string;
  /** The most wordings of one bubble that are written out. */
  readonly mostVariants?: number;
}

/** One recording. */
export interface Take {
  readonly id: string;
  readonly file: string;
  readonly character: string;
  readonly text: string;
  readonly emotion: string;
  readonly context: string;
  readonly note: string;
}

export interface VoiceScript {
  /** By character, in the order of their names. */
  readonly parts: ReadonlyMap<string, readonly Take[]>;
  readonly notes: readonly string[];
}

const slug = (name: string): string =>
  name
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '')
    .slice(0, 40);

/** `{$object}` and `{$item}`, where the pool leaves no doubt what they are. */
function namesFor(
  { objects }: Library,
  address: string,
  locale: string,
): (variable: string) => Value | undefined {
  const { owner, verb } = splitAddress(address);
  const isFallback = ['game', 'room'].includes(parseOwner(owner)?.kind ?? '');
  const item = itemOfVerb(verb);
  return (variable) => {
    const path =
      variable === 'object' && !isFallback
        ? owner
        : variable === 'item' && item
          ? `items/${item}`
          : undefined;
    const object = path === undefined ? undefined : objects.get(path);
    return path && (findTranslation(object?.translations, locale) ?? (object?.title || nameOf(path)));
  };
}

class ScriptWriter {
  readonly takes: Take[] = [];
  readonly remarks = new Remarks();
  private readonly library: Library;

  constructor(
    private readonly project: Project,
    private readonly options: VoiceOptions,
  ) {
    this.library = libraryOf(project);
  }

  character(speaker: string): string {
    const name = this.library.cast.find(speaker) ?? speaker;
    return name === PLAYER ? (this.project.player ?? PLAYER) : name;
  }

  addLine(address: string, pool: Pool, line: Line, place: string): void {
    const { library, remarks } = this;
    const { locale = '', mostVariants: limit = MOST_VARIANTS, character: only } = this.options;
    const translated = findTranslation(line.translations, locale);
    const { bubbles } = parseResponse(translated ?? line.text, library.cast);
    const variable = namesFor(library, address, locale);
    let context = place;
    for (const [index, bubble] of bubbles.entries()) {
      const character = this.character(bubble.speaker ?? (pool.speaker || PLAYER));
      const { results, complete, count } = listVariants({ bubbles: [bubble] }, library, {
        limit,
        locale,
        variable,
      });
      const texts = [...new Set(results.map(([said]) => stripBbcode(said?.text ?? '')))].filter(
        (text) => text.trim() !== '',
      );
      const cut = complete
        ? ''
        : `Too many wordings to list: these are ${texts.length} of up to ${count.toLocaleString('en')}.`;
      for (const [variant, text] of (only === undefined || character === this.character(only)
        ? texts
        : []
      ).entries()) {
        const open = text.includes('{$') ? 'The game fills in the part in braces.' : '';
        const untranslated = locale && translated === undefined ? 'Not translated yet.' : '';
        const suffix =
          (bubbles.length > 1 ? `_${index + 1}` : '') + (texts.length > 1 ? `_v${variant + 1}` : '');
        const file = `${[slug(character).toLowerCase(), slug(line.id), slug(locale)].filter(Boolean).join('_')}${suffix}.wav`;
        const note = [noteOf(line.text), cut, open, untranslated].filter(Boolean).join(' ');
        this.takes.push({
          id: line.id,
          file,
          character,
          text,
          emotion: bubble.cue?.emotion?.name ?? '',
          context,
          note,
        });
        if (variant > 0) continue;
        if (cut)
          remarks.note(
            place,
            `Some lines have too many wordings to list, so only the first ${limit} of each are written out`,
          );
        if (untranslated) remarks.note(place, 'Lines with no translation are in the source language');
      }
      if (texts[0] !== undefined) context = `${place}, after ${character}: ${quoted(texts[0])}`;
    }
  }
}

/** A take for each bubble that is spoken, and for each of its wordings. */
export function voiceScript(project: Project, options: VoiceOptions = {}): VoiceScript {
  const writer = new ScriptWriter(project, options);
  for (const address of options.owner === undefined
    ? project.pools.keys()
    : poolsOf(project, options.owner)) {
    const pool = project.pools.get(address);
    if (!pool || isPhrase(address)) continue;
    const label = placeLabel(project, address);
    for (const [index, line] of pool.lines.entries())
      writer.addLine(address, pool, line, lineContext(label, line, index, pool.lines.length));
  }
  if (options.character !== undefined && writer.takes.length === 0)
    throw new InputError(`${quoted(options.character)} has no lines here.`);
  const parts = new Map(
    [...new Set(writer.takes.map(({ character }) => character))].sort().map((name) => [name, [] as Take[]]),
  );
  for (const take of writer.takes) parts.get(take.character)?.push(take);
  return { parts, notes: writer.remarks.finish() };
}

const COLUMNS = Object.entries({
  id: 11,
  'file name': 30,
  character: 14,
  text: 64,
  emotion: 12,
  context: 40,
  note: 36,
});

export function voiceSheet(name: string, takes: readonly Take[]): OutputSheet {
  return {
    name,
    columns: COLUMNS.map(([heading, width]) => ({ heading, width })),
    rows: takes.map(({ id, file, character, text, emotion, context, note }) => [
      id,
      file,
      character,
      text,
      emotion,
      context,
      note,
    ]),
  };
}
