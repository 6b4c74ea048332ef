import type { Cast } from '../../markup/cast';
import type { CueValues } from '../../markup/writeCue';
import { gapNames, PLACEHOLDERS } from './find/gaps';
import { arrayMarkup, plainMarkup, queueMarkup } from './lineMarkup';
import type { ScriptSite } from './sites';
import { stringOf } from './syntax';

/** Code points that Unicode keeps for a program's own use stand for the gaps while the rest is escaped. */
const marked = (index: number): string => `\uFDD0${index}\uFDD1`;

function markedText({ pieces, format }: Pick<ScriptSite, 'pieces' | 'format'>, names: readonly string[]): string {
  const text = pieces.map((piece) => ('gap' in piece ? marked(names.indexOf(piece.gap)) : stringOf(piece.literal))).join('');
  if (!format) return text;
  let next = 0;
  return text.replace(PLACEHOLDERS[format.style], (written) => {
    if (written === '%%') return '%';
    const placeholder =
      format.style === 'percent' ? format.placeholders[next++] : format.placeholders.find((each) => each.written === written);
    return placeholder ? marked(names.indexOf(placeholder.gap)) : written;
  });
}

/** What a site says, as markup. A string of a queue, or one that is markup, holds its own cue. */
export function markupOf(site: Pick<ScriptSite, 'pieces' | 'format' | 'form'>, cast: Cast, cue: CueValues = {}): string {
  const names = gapNames(site);
  const text = markedText(site, names);
  const markup =
    site.form === 'plain'
      ? plainMarkup(text, cue, cast)
      : site.form === 'queue'
        ? queueMarkup(text, cast).markup
        : arrayMarkup(text, undefined, cast);
  return names.length === 0 ? markup : markup.replace(/\uFDD0(\d+)\uFDD1/g, (_, index) => `{$${names[Number(index)]}}`);
}
