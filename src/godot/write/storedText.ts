import { withoutNote } from '../../markup/notes';
import type { Replacement } from '../../markup/replaceSpans';
import { plainBubbles, sameCue, saysTheSame, type Words } from '../../project/lines/plainBubbles';
import type { Line } from '../../project/project';
import { lineEndOf } from '../fileText';
import { gapNames } from '../script/find/gaps';
import type { PropertySite, ScriptSite, TableSite } from '../script/sites';
import { stringOf } from '../script/syntax';
import type { Draft } from './draft';
import { rewordedProperty } from './quoting';
import { reorderedValues, rewordText, withPlaceholders } from './rewordText';
import { rewordSite } from './speechCode';
import { TableEntries } from './tableEntries';

/** A string that the addon reads takes any markup. One in an older form, such as `angry|Text`, takes plain words. */
function rewordMarkup(site: ScriptSite, text: string, draft: Draft): Replacement[] | undefined {
  const [value = '', markup] = [stringOf(site.text), withoutNote(text)];
  if (value === site.markup) return rewordText(site, { texts: [markup], gaps: [] });
  const [before, [after, ...more] = []] = [draft.bubbleAt(site), plainBubbles(text, draft.cast)];
  const [old = '', fresh = ''] = [before?.texts[0], after?.texts[0]];
  const fits =
    before &&
    after &&
    more.length === 0 &&
    sameCue(before, after) &&
    value.endsWith(old) &&
    markup.endsWith(fresh);
  return fits
    ? rewordText(site, { texts: [value.slice(0, value.length - old.length) + fresh], gaps: [] })
    : undefined;
}

/** The changes inside a site's strings by which it says this text, if that is enough. */
export function rewordStored(site: ScriptSite, text: string, draft: Draft): Replacement[] | undefined {
  if (site.form === 'markup') return rewordMarkup(site, text, draft);
  const before = draft.bubbleAt(site);
  const bubbles = plainBubbles(text, draft.cast, gapNames(site));
  if (!before || !bubbles || bubbles.length > 1) return undefined;
  return rewordSite(site, before, bubbles[0] ?? { ...before, texts: [''], gaps: [] });
}

/** Rewords an array's strings one for one. False, with nothing changed, when they cannot hold these lines. */
export function rewordEach(sites: readonly ScriptSite[], lines: readonly Line[], draft: Draft): boolean {
  const changes = sites.map((site, index) => {
    const text = lines[index]?.text ?? '';
    return saysTheSame(site.markup, text, draft.cast) ? [] : rewordStored(site, text, draft);
  });
  const isInOwnScript = ({ script, text }: ScriptSite, index: number): boolean =>
    text.source === script.source || changes[index]?.length === 0;
  if (lines.length !== sites.length || changes.includes(undefined) || !sites.every(isInOwnScript))
    return false;
  for (const [index, { script }] of sites.entries())
    for (const change of changes[index] ?? []) draft.edits.replace(script, change, change.text);
  return true;
}

/** Rewords what stands in scenes, resources and the game's translation tables. */
export class OtherFiles {
  private readonly tables = new Map<string, TableEntries>();

  constructor(private readonly draft: Draft) {}

  /** False when the file cannot hold these words. */
  async reword(site: PropertySite | TableSite, words: Words, { id, game }: Line): Promise<boolean> {
    // A script fills in the gaps of a table's entry.
    const spots = game?.gaps ? [...this.draft.reading.sites.atNode.values()] : [];
    const user = spots.find((spot) => spot.id === id)?.site;
    const held = user ? withPlaceholders(user, words) : words;
    const [text] = held?.gaps.length === 0 ? held.texts : [];
    if (text === undefined || (user && reorderedValues(user, words)?.length !== 0)) return false;
    const edit =
      site.kind === 'table'
        ? (await this.table(site.path)).reworded(site, text)
        : await this.property(site, text);
    return edit !== undefined && this.draft.editFile(site.path, edit);
  }

  private async property({ path, start, end }: PropertySite, text: string): Promise<Replacement> {
    const source = await this.draft.files.text(path);
    return { start, end, text: rewordedProperty(source.slice(start, end), text, lineEndOf(source)) };
  }

  private async table(path: string): Promise<TableEntries> {
    const { files } = this.draft;
    const table =
      this.tables.get(path) ??
      new TableEntries(
        await files.text(path),
        !(await files.optionalText(`${path}.import`))?.includes('unescape_translations=false'),
      );
    this.tables.set(path, table);
    return table;
  }
}
