import { isByChance, type Mode } from '../markup/modes';
import type { Choice, Option } from '../markup/tree';
import { type Candidate, choose } from './choose';
import type { Memory } from './memory';

type OptionCandidate = Candidate & { readonly option: Option };

const known = new WeakMap<Choice, readonly OptionCandidate[]>();

/**
 * An option's id is its place, so that a translation keeps the place too. Named forms that draw by
 * chance go by text instead: `{shuffle pets: cat|dog}` and `{shuffle pets: dog|cat}` share their cat.
 */
function candidatesOf(choice: Choice, mode: Mode): OptionCandidate[] {
  const byText = choice.group !== undefined && isByChance(mode);
  const repeats = new Map<string, number>();
  return choice.options.map((option, place) => {
    const repeat = repeats.get(option.source) ?? 0;
    repeats.set(option.source, repeat + 1);
    const id = byText ? `${repeat}:${option.source}` : String(place);
    return { id, body: option.source, weight: option.weight, option };
  });
}

export function chooseOption(
  choice: Choice,
  mode: Mode,
  memory: Memory,
  chance = memory,
): Option | undefined {
  const candidates = known.get(choice) ?? candidatesOf(choice, mode);
  known.set(choice, candidates);
  return choose(mode, candidates, candidates, memory, chance)?.option;
}
