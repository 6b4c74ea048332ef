import { nameOf, scriptAddress } from './address';
import type { Library } from './library';
import { findTranslation } from './locale';
import type { Line, Translation } from './pool';

type Titled = Pick<Library, 'objects' | 'pools'>;

/** What players read of an object. */
export interface Naming {
  readonly title?: string;
  readonly translations?: readonly Translation[];
}

export const descriptionAddress = (path: string): string => scriptAddress(path, 'description');

/** The line that holds an object's description in the game. */
export function descriptionOf({ pools }: Pick<Library, 'pools'>, path: string): Line | undefined {
  return pools.get(descriptionAddress(path))?.lines[0];
}

/** A description has no cue and no variation, so undoing its escapes gives its words. */
function wordsOf(markup: string): string {
  return markup.replace(/\s#note\s.*|\\([:{}|#\\])|\{"(\s*)"\}|(\[br\])/gs, (_, sign, spaces, lineBreak) =>
    lineBreak ? '\n' : (sign ?? spaces ?? ''),
  );
}

export const describedAs = ({ text }: Line): string => wordsOf(text).trim();

/** The description, unless the writer has given the object a title of its own. */
export function titleLineOf(library: Titled, path: string): Line | undefined {
  return library.objects.get(path)?.title ? undefined : descriptionOf(library, path);
}

export function namingOf(library: Titled, path: string): Naming {
  const line = titleLineOf(library, path);
  if (!line) return library.objects.get(path) ?? {};
  const translations = line.translations?.map((each) => ({ ...each, text: wordsOf(each.text) }));
  return { title: wordsOf(line.text), translations };
}

export function titleOf(library: Titled, path: string): string {
  const { title } = namingOf(library, path);
  return (titleLineOf(library, path) ? title?.trim() : title) || nameOf(path);
}

/** The title as a player reads it in that locale. */
export function titleIn(library: Titled & Pick<Library, 'language'>, path: string, locale: string): string {
  return (
    findTranslation(namingOf(library, path).translations, locale, library.language) ?? titleOf(library, path)
  );
}
