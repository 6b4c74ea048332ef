import type { Cast } from '../../markup/cast';
import type { CueValues } from '../../markup/writeCue';
import { gapNames, PLACEHOLDERS } from './find/gaps';
import { arrayMarkup, plainMarkup, queueMarkup } from './lineMarkup';
import type { ScriptSite } from './sites';
import { stringOf } from './syntax';

/** Code points that Unicode keeps for a program's own use stand for the gaps while the rest is escaped. */
const marked = (index: number): string => `\uFDD0${index}\uFDD1`;

function withMarks(text: string, format: ScriptSite['format'], names: readonly string[]): string {
  if (!format) return text;
  let next = 0;
  return text.replace(PLACEHOLDERS[format.style], (written) => {
    if (written === '%%') return '%';
    const placeholder =
      format.style === 'percent'
        ? format.placeholders[next++]
        : format.placeholders.find((each) => each.written === written);
    return placeholder ? marked(names.indexOf(placeholder.gap)) : written;
  });
}

/** The markup for a text that stands at a site, or in a table in its place. `names` are those of the site's gaps. */
export function markupOfText(
  written: string,
  { form, format }: Pick<ScriptSite, 'form' | 'format'>,
  names: readonly string[],
  cast: Cast,
  cue: CueValues = {},
): string {
  const text = withMarks(written, format, names);
  const markup =
    form === 'plain'
      ? plainMarkup(text, cue, cast)
      : form === 'queue'
        ? queueMarkup(text, cast).markup
        : arrayMarkup(text, undefined, cast);
  return names.length === 0
    ? markup
    : markup.replace(/\uFDD0(\d+)\uFDD1/g, (_, index) => `{$${names[Number(index)]}}`);
}

/** What a site says, as markup. A string of a queue, or one that is markup, holds its own cue. */
export function markupOf(
  site: Pick<ScriptSite, 'pieces' | 'format' | 'form'>,
  cast: Cast,
  cue?: CueValues,
): string {
  const names = gapNames(site);
  const text = site.pieces
    .map((piece) => ('gap' in piece ? marked(names.indexOf(piece.gap)) : stringOf(piece.literal)))
    .join('');
  return markupOfText(text, site, names, cast, cue);
}
