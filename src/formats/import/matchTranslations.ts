import { parseOwner, splitAddress } from '../../playback/address';
import type { Project } from '../../project/project';
import { folded, wordsOfHeading } from '../sheets/headings';
import type { IncomingTranslation } from './incoming';
import type { KnownLines, PlacedLine } from './knownLines';
import { quoted, type Remarks } from './remarks';

/** How well a context such as `kettle` or `Galley/Kettle:look` names a line's place. 0 is not at all. */
function nearness(context: string, { address, line }: PlacedLine, project: Project): number {
  const words = ` ${wordsOfHeading(context).join(' ')} `;
  const names = (name = ''): number =>
    Number(
      name !== '' &&
        (words.includes(` ${wordsOfHeading(name).join(' ')} `) || folded(context) === folded(name)),
    );
  const { owner, verb } = splitAddress(address);
  const { name = '', room } = parseOwner(owner) ?? {};
  const isObject = Math.max(names(name), names(project.objects.get(owner)?.title), names(line.key));
  // `Red door` is nearer to "red door" than `Door` is.
  return (
    isObject * (100 + name.length) +
    2 * names(room) +
    names(verb) +
    names(project.pools.get(address)?.speaker)
  );
}

/** Which of several entries for one source text a line gets: that whose context names it best, or else the general one. */
function entryFor(
  placed: PlacedLine,
  entries: readonly IncomingTranslation[],
  aimed: ReadonlySet<IncomingTranslation>,
  project: Project,
): IncomingTranslation | undefined {
  const scores = entries.map(({ id }) => nearness(id, placed, project));
  const best = scores.reduce((most, score) => Math.max(most, score), 0);
  const fitting =
    best > 0
      ? entries.filter((_, index) => scores[index] === best)
      : entries.filter((entry) => !aimed.has(entry));
  const agree = (some: readonly IncomingTranslation[]): boolean =>
    some.every(({ text }) => text === some[0]?.text);
  const general = fitting.filter(({ id }) => id === '');
  return agree(fitting) ? fitting[0] : agree(general) ? general[0] : undefined;
}

/** Beyond this many entries for one source text, their contexts are not compared with every line. */
const MAX_CONTEXTS = 100;

/** Finds lines for the entries whose ids the project does not know: by key, or else by source text and context. */
export function* matchWithoutIds(
  unknown: readonly IncomingTranslation[],
  all: readonly IncomingTranslation[],
  known: KnownLines,
  remarks: Remarks,
): Generator<[IncomingTranslation, PlacedLine]> {
  if (unknown.length === 0) return;
  const listed = new Set(all.map(({ locale, id }) => `${locale} ${id}`));
  const groups = new Map<string, IncomingTranslation[]>();
  for (const entry of unknown) {
    const byId = known.withKey(entry.id);
    const keyed = byId.length > 0 ? byId : known.withKey(entry.wording);
    // In a game's own PO file the source is the key, which says nothing of the wording.
    const source = keyed === byId || entry.source !== entry.wording ? entry.source : '';
    for (const placed of keyed) yield [{ ...entry, source }, placed];
    if (keyed.length > 0) continue;
    const group = groups.get(`${entry.locale} ${entry.wording}`) ?? [];
    groups.set(`${entry.locale} ${entry.wording}`, group);
    group.push(entry);
  }
  for (const group of groups.values()) {
    const { locale, wording } = group[0] as IncomingTranslation;
    const entries = group.slice(0, MAX_CONTEXTS);
    const worded = known.worded(wording);
    const lines = worded.filter(({ line }) => !listed.has(`${locale} ${line.id}`));
    const aimed = new Set(
      entries.filter(({ id }) => lines.some((placed) => nearness(id, placed, known.project) > 0)),
    );
    const used = new Set<string>();
    for (const placed of lines) {
      const entry = entryFor(placed, entries, aimed, known.project);
      if (!entry) continue;
      used.add(entry.text);
      yield [{ ...entry, source: entry.source === wording ? '' : entry.source }, placed];
    }
    for (const { id, text } of group.filter(({ text }) => !used.has(text))) {
      if (worded.length === 0)
        remarks.note(quoted(text), 'Translations were left out, because the project has no such line');
      else if (lines.length === 0)
        remarks.note(
          quoted(text),
          'Translations were left out, because the file has others for the same lines',
        );
      else
        remarks.note(
          `${quoted(text)}${id && ` (${quoted(id)})`}`,
          'Translations were left out, because the file has several for one source text, and their contexts do not name an object that says it',
        );
    }
  }
}
