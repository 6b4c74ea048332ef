import { MAX_LEVELS } from '../markup/limits';
import { isByChance, type Mode } from '../markup/modes';
import { parseResponse } from '../markup/parseResponse';
import type { Form, Part } from '../markup/tree';
import { phraseAddress } from './address';
import type { Library } from './library';
import { findTranslation } from './locale';
import { preparePool } from './prepare';

type Ways = readonly (readonly Part[])[];

export interface VariantSource {
  readonly library: Library;
  readonly locale: string;
  /** The ways already worked out, by form or by a phrase's name. */
  readonly known: Map<Form | string, Ways>;
}

const NOTHING: readonly Part[] = [];
const LINE_BREAK: Part = { kind: 'text', text: '\n', start: 0, end: 0 };

const canBeDrawn = (mode: Mode, weight: number): boolean => weight > 0 || !isByChance(mode);

function phraseWays(name: string, { library, locale }: VariantSource): Ways {
  const pool = library.pools.get(phraseAddress(name));
  if (!pool) return [];
  const lines = preparePool(pool, undefined).lines.filter(
    ({ weight, isFirst }) => isFirst || canBeDrawn(pool.mode, weight),
  );
  const ways = lines.map(({ line, response }) => {
    const translation = findTranslation(line.translations, locale, library.language);
    const { bubbles } = translation === undefined ? response : parseResponse(translation, undefined);
    return bubbles.flatMap(({ parts }, index) => (index > 0 ? [LINE_BREAK, ...parts] : parts));
  });
  const alwaysAnswers = lines.some((line) => !line.isOnce && !line.isFirst && line.conditions.length === 0);
  return pool.mode !== 'once' && alwaysAnswers ? ways : [...ways, NOTHING];
}

function findWays(form: Form, source: VariantSource): Ways {
  if (form.kind === 'phrase') return phraseWays(form.phrase.name, source);
  if (form.kind === 'capital') return [form.parts];
  if (form.kind === 'chance') {
    return [...(form.percent > 0 ? [form.parts] : []), ...(form.percent < 100 ? [NOTHING] : [])];
  }
  if (form.kind === 'choice') {
    const drawn = form.options.filter(({ weight }) => canBeDrawn(form.mode ?? 'random', weight));
    return [...drawn.map(({ parts }) => parts), ...(form.mode === 'once' ? [NOTHING] : [])];
  }
  if (form.kind !== 'branches') return [];
  const ways = form.branches.map(({ parts }) => parts);
  const otherwise = form.branches.findIndex(({ condition }) => !condition);
  return otherwise < 0 ? [...ways, NOTHING] : ways.slice(0, otherwise + 1);
}

/** What a form may turn into. */
export function waysOf(form: Form, source: VariantSource): Ways {
  const key = form.kind === 'phrase' ? form.phrase.name : form;
  const ways = source.known.get(key) ?? findWays(form, source);
  source.known.set(key, ways);
  return ways;
}

/** The ways through some parts, without taking them. Each phrase is counted once, however often it is used. */
export function countWays(parts: readonly Part[], source: VariantSource): number {
  const counted = new Map<Ways, number>();

  function countForm(form: Form, depth: number): number {
    const ways = waysOf(form, source);
    if (!counted.has(ways)) {
      // A phrase that includes itself gives nothing there, which is one way.
      counted.set(ways, 1);
      counted.set(ways, ways.reduce((sum, way) => sum + countParts(way, depth + 1), 0) || 1);
    }
    return counted.get(ways) ?? 1;
  }

  function countParts(each: readonly Part[], depth: number): number {
    if (depth >= MAX_LEVELS) return 1;
    return each.reduce((product, part) => product * (part.kind === 'text' ? 1 : countForm(part, depth)), 1);
  }

  return Math.min(countParts(parts, 0), Number.MAX_SAFE_INTEGER);
}
