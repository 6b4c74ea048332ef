import type { Cast } from './cast';
import { ESCAPABLE, isSpace, skipSpaces, skipSpacesBack } from './characters';
import { marksBefore, readLeadingCue } from './parseCue';
import { tagHeadAt } from './parseTags';

const keepSpaces = (spaces: string): string => (spaces === '' ? '' : `{"${spaces}"}`);

/**
 * Markup that says exactly `text`, alone or after a cue, with or without tags after it.
 * It escapes little, so that `Warning: wet floor` and `C:\games` stay readable.
 */
export function escapeText(text: string, cast: Cast): string {
  const start = skipSpaces(text, 0);
  const end = skipSpacesBack(text, start, text.length);
  return (
    keepSpaces(text.slice(0, start)) + escapeCore(text.slice(start, end), cast) + keepSpaces(text.slice(end))
  );
}

function escapeCore(text: string, cast: Cast): string {
  let afterColon = 0;
  return text.replace(/[{}|\\#:\n]|\[(?=br\])/g, (character, index: number) => {
    if (character === '\n') return '[br]';
    // An empty form keeps a written `[br]` from becoming a line break.
    if (character === '[') return '[{""}';
    let escaped = true;
    if (character === '\\') escaped = ESCAPABLE.includes(text.charAt(index + 1));
    if (character === '#')
      escaped = (index === 0 || isSpace(text[index - 1])) && !!tagHeadAt(text, index, text.length);
    if (character === ':') {
      escaped =
        marksBefore(text, afterColon, index).length > 1 ||
        (afterColon === 0 && !!readLeadingCue(text, 0, index, cast));
      afterColon = index + 1;
    }
    return escaped ? `\\${character}` : character;
  });
}
