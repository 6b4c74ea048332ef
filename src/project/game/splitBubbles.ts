import type { Cast } from '../../markup/cast';
import { CUE_PUNCTUATION } from '../../markup/parseCue';
import { parseResponse } from '../../markup/parseResponse';
import { formatCue } from '../../markup/writeCue';
import { isScriptAddress } from '../../playback/address';
import { castOf } from '../library';
import { linesWithDerivedIds } from '../lines/lineIds';
import { plainBubbles } from '../lines/plainBubbles';
import type { Line, Pool, Project } from '../project';
import { hasFixedCue } from './lineFaults';

const MAY_HAVE_BUBBLES = new RegExp(`\\n|[${CUE_PUNCTUATION}]\\s*[([]`);

const looked = new WeakMap<Pool, boolean>();

function mayHaveBubbles(pool: Pool): boolean {
  const found = looked.get(pool) ?? pool.lines.some(({ text }) => MAY_HAVE_BUBBLES.test(text));
  looked.set(pool, found);
  return found;
}

/** Each bubble as markup of its own. The first keeps the note. */
function bubbleTexts(text: string, cast: Cast): string[] {
  const { bubbles, tags } = parseResponse(text, cast);
  const note = tags.map(({ start, end }) => ` ${text.slice(start, end)}`).join('');
  return bubbles
    .filter(({ parts }) => parts.length > 0)
    .map(({ speaker, cue, start, end }, index) => {
      const words = text.slice(start, end) + (index === 0 ? note : '');
      return formatCue({ speaker, emotion: cue?.emotion?.name }) + words;
    });
}

function split(line: Line, cast: Cast): Line[] {
  if (!MAY_HAVE_BUBBLES.test(line.text) || hasFixedCue(line)) return [line];
  const bubbles = plainBubbles(line.text, cast, line.game?.gaps) ?? [];
  const needsPool = bubbles.some(
    ({ seconds, gaps }, index) => seconds !== null || (index > 0 && gaps.length > 0),
  );
  if (bubbles.length < 2 || needsPool) return [line];
  const texts = bubbleTexts(line.text, cast);
  // The ids go by place, so that rewording a bubble keeps its id.
  const places = linesWithDerivedIds(
    `bubbles of ${line.id}`,
    texts.map((_, index) => String(index)),
  );
  return texts.map((text, index) => {
    const translations = line.translations?.flatMap((translation) => {
      const parts = bubbleTexts(translation.text, cast);
      const part = parts.length === texts.length ? parts[index] : index === 0 && translation.text;
      const source = translation.source === line.text ? text : translation.source;
      return part ? [{ ...translation, text: part, source }] : [];
    });
    const own = index === 0 ? line : { id: (places[index] as Line).id, game: { beside: line.id } };
    return { ...own, text, ...(translations?.length && { translations }) };
  });
}

/** A script says one bubble a string, so a script's line with several becomes that many lines. */
export function splitBubbles(project: Project): Project {
  const cast = castOf(project);
  const changed = project.pools.keys().flatMap((address): [string, Pool][] => {
    if (!isScriptAddress(address)) return [];
    const pool = project.pools.get(address) as Pool;
    if (!mayHaveBubbles(pool)) return [];
    const parts = pool.lines.map((line) => split(line, cast));
    // A line may gain bubbles again after its earlier ones have become lines.
    const taken = new Set(pool.lines.map(({ id }) => id));
    const lines = parts.flatMap((each) =>
      each.map((line, index) => (index > 0 ? withFreeId(line, taken) : line)),
    );
    return lines.length > pool.lines.length ? [[address, { ...pool, lines }]] : [];
  });
  return changed.length > 0 ? { ...project, pools: project.pools.withAll(changed) } : project;
}

function withFreeId(line: Line, taken: Set<string>): Line {
  let { id } = line;
  while (taken.has(id)) id = (linesWithDerivedIds(`after ${id}`, [''])[0] as Line).id;
  taken.add(id);
  return { ...line, id };
}
