import type { ScriptedLine } from '../../../project/game';

/** The first and last index of the lines chosen. */
export type Choice = readonly [first: number, last: number];

/** The indexes of a handler's lines, grouped where they follow one another. */
export function runsOf(lines: readonly ScriptedLine[]): number[][] {
  const runs: number[][] = [];
  lines.forEach(({ run }, index) => {
    if (run !== undefined && run === lines[index - 1]?.run) runs.at(-1)?.push(index);
    else runs.push([index]);
  });
  return runs;
}

/** The choice after a click on a line of `run`. It always stays one unbroken stretch of one run. */
export function toggled(
  choice: Choice | undefined,
  index: number,
  run: readonly number[],
  isWhole: boolean,
): Choice | undefined {
  const [first, last] = choice && run.includes(choice[0]) ? choice : [];
  if (isWhole) return first === undefined ? [run[0] ?? index, run.at(-1) ?? index] : undefined;
  if (first === undefined || last === undefined) return [index, index];
  if (index < first || index > last) return [Math.min(first, index), Math.max(last, index)];
  if (first === last) return undefined;
  return index === first ? [first + 1, last] : [first, index - 1];
}
