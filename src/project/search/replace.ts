import type { Cast } from '../../markup/cast';
import { trimSpaces } from '../../markup/characters';
import { parseResponse } from '../../markup/parseResponse';
import { replaceSpans } from '../../markup/replaceSpans';
import { allParts } from '../../markup/walk';
import { isPhrase } from '../../playback/address';
import type { Work } from '../../playback/work';
import { InputError } from '../inputError';
import { castOf } from '../library';
import type { Edit, Pool, Project } from '../project';
import type { Hit } from './find';

export interface Substitute {
  readonly text: string;
  /** It is markup. Otherwise it is words to be said, and is escaped where it would be read as markup. */
  readonly inMarkup?: boolean;
}

/** All that is not words in a response. */
function skeletonOf(source: string, cast: Cast | undefined): string {
  const response = parseResponse(source, cast);
  const cues = response.bubbles.map(({ cue }) => cue && source.slice(cue.start, cue.end));
  const forms = allParts(response).flatMap((part): unknown[] => {
    if (part.kind === 'choice') return [part.mode, part.options.map(({ weight }) => weight)];
    return part.kind === 'text' ? [] : [part.kind === 'branches' ? part.branches.length : part.kind];
  });
  return JSON.stringify([cues, forms, response.tags.map(({ kind }) => kind), response.strayBraces.length]);
}

/** What stands in for each match of this hit. */
export function substituteFor(project: Project, hit: Hit, { text, inMarkup }: Substitute): string {
  if (inMarkup || !/[:{}|#\\]/.test(text)) return text;
  const cast = isPhrase(hit.address) ? undefined : castOf(project);
  const harmless =
    !/[{}|\\]/.test(text) && skeletonOf(replaced(hit, text), cast) === skeletonOf(hit.line.text, cast);
  return harmless ? text : text.replace(/[:{}|#\\]/g, '\\$&');
}

function replaced({ line, matches }: Hit, text: string): string {
  return replaceSpans(
    line.text,
    matches.map((match) => ({ ...match, text })),
  );
}

/** Gives one edit for all the hits. Lines keep their ids and translations; one that is left blank goes. */
export function* replaceHits(project: Project, hits: readonly Hit[], substitute: Substitute): Work<Edit> {
  const byPool = new Map<string, Map<string, string>>();
  for (const hit of hits) {
    const texts = byPool.get(hit.address) ?? new Map<string, string>();
    byPool.set(hit.address, texts);
    texts.set(hit.line.id, trimSpaces(replaced(hit, substituteFor(project, hit, substitute))));
    yield;
  }
  const changed: [string, Pool][] = [];
  for (const [address, texts] of byPool) {
    const pool = project.pools.get(address) as Pool;
    const lines = pool.lines.flatMap((line) => {
      const text = texts.get(line.id) ?? line.text;
      if (text === line.text) return [line];
      return text === '' ? [] : [{ ...line, text }];
    });
    changed.push([address, { ...pool, lines }]);
    yield;
  }
  const pools = project.pools.withAll(changed);
  return (current) => {
    if (current.pools === project.pools) return { ...current, pools };
    throw new InputError('Some lines changed during the replacement, so nothing was replaced. Try again.');
  };
}
