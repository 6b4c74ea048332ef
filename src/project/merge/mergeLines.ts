import { linesWithDerivedIds } from '../lines/lineIds';
import type { Line } from '../project';
import { type Decisions, mapVersions, plainSide, type Versions } from './decisions';
import { mergeTranslations } from './mergeLists';

export interface PlacedLine {
  readonly address: string;
  readonly line: Line;
}

export interface MergedLine extends PlacedLine {
  /** Their wording, as a line of its own, when both are kept. */
  readonly twin?: Line;
}

/** One line, wherever each side has put it. Undefined when it ends up deleted. */
export function mergeLine(
  id: string,
  versions: Versions<PlacedLine | undefined>,
  decisions: Decisions,
): MergedLine | undefined {
  const side = plainSide(versions);
  if (side) return versions[side];
  const { base, ours, theirs } = versions;
  const key = `line\n${id}`;
  if (!ours || !theirs) {
    // What a reading of the game has learnt of a string is no edit to weigh against a deletion.
    const words = mapVersions(
      versions,
      (placed) => placed && { ...placed, line: { ...placed.line, key: undefined, game: undefined } },
    );
    if (plainSide(words)) return undefined;
    const place = (ours ?? theirs)?.address ?? '';
    return decisions.value({ key, place, subject: 'line' }, versions, ({ line }) => line.text);
  }

  // Lines that went the same two ways are one question.
  const moveKey = `move\n${ours.address}\n${theirs.address}`;
  const address = decisions.value(
    { key: moveKey, place: base?.address ?? ours.address, subject: 'new place' },
    mapVersions(versions, (placed) => placed?.address),
  ) as string;
  const wording =
    plainSide(mapVersions(versions, (placed) => placed?.line.text)) ??
    decisions.ask({ key, place: address, subject: 'line' }, ours.line.text, theirs.line.text, true);
  const { text } = (wording === 'theirs' ? theirs : ours).line;
  const translations = mergeTranslations(
    { key, place: address },
    mapVersions(versions, (placed) => placed?.line.translations),
    decisions,
  );
  const twin = wording === 'both' ? linesWithDerivedIds(id, [theirs.line.text])[0] : undefined;
  // What the game says of a string is never the writer's to choose: the side that changed it has the news.
  const facts = mapVersions(versions, (placed) => [placed?.line.key, placed?.line.game]);
  const { translations: _, ...line } = (plainSide(facts) === 'ours' ? ours : theirs).line;
  return { address, line: { ...line, text, ...(translations && { translations }) }, twin };
}
