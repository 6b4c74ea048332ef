import { spawnSync } from 'node:child_process';

export const SIZES = [10_000, 100_000] as const;

/** One line of the report. A row with no `holds` is only there to compare with. */
export interface Row {
  readonly work: string;
  readonly values: readonly string[];
  readonly target?: string;
  readonly holds?: boolean;
}

export function percentile(values: readonly number[], share: number): number {
  return (
    values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))] ??
    Number.NaN
  );
}

export const median = (values: readonly number[]): number => percentile(values, 0.5);

export const shown = (value: number, unit = ''): string =>
  `${Number(value.toPrecision(3)).toLocaleString('en')}${unit && ` ${unit}`}`;

/** A figure at each size, held to a limit at both. */
export function rowOf(
  work: string,
  values: readonly number[],
  unit: string,
  limit?: { most: number } | { least: number },
): Row {
  const row = { work, values: values.map((value) => shown(value, unit)) };
  if (!limit) return row;
  if ('most' in limit)
    return {
      ...row,
      target: `≤ ${shown(limit.most, unit)}`,
      holds: values.every((value) => value <= limit.most),
    };
  return {
    ...row,
    target: `≥ ${shown(limit.least, unit)}`,
    holds: values.every((value) => value >= limit.least),
  };
}

/** A figure at each size, held to growing no faster than the lines. */
export function linearRow(work: string, values: readonly number[], unit: string): Row {
  return {
    ...rowOf(work, values, unit),
    target: '≤ 10× growth',
    holds: (values[1] ?? 0) <= 10 * (values[0] ?? 0),
  };
}

const REPORT_PEAK =
  'data:text/javascript,process.on("exit",()=>console.error("\\npeak",process.resourceUsage().maxRSS))';

/** The wall time and the peak resident memory of a whole Node process. */
export function runProcess(args: readonly string[]): {
  milliseconds: number;
  megabytes: number;
  stdout: string;
} {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--import', REPORT_PEAK, ...args], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  const milliseconds = performance.now() - start;
  if (status !== 0) throw new Error(`node ${args.join(' ')} failed:\n${stderr}`);
  return { milliseconds, megabytes: Number(/\npeak (\d+)/.exec(stderr)?.[1]) / 1024, stdout };
}

/** At each size, the median time of `count` processes, and the most memory that any held. */
export function repeatAtSizes(
  count: number,
  run: (size: number) => ReturnType<typeof runProcess>,
): { times: number[]; peaks: number[] } {
  const runs = SIZES.map((size) => Array.from({ length: count }, () => run(size)));
  return {
    times: runs.map((each) => median(each.map(({ milliseconds }) => milliseconds))),
    peaks: runs.map((each) => Math.max(...each.map(({ megabytes }) => megabytes))),
  };
}

export async function inTurn<Item, Result>(
  items: readonly Item[],
  work: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  for (const item of items) results.push(await work(item));
  return results;
}
