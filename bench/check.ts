import { CLI, compiledInk, projectFile } from './inputs';
import { linearRow, median, type Row, rowOf, runProcess, SIZES } from './measure';

const RUNS = 7;

export function benchCheck(): Row[] {
  const runs = SIZES.map((size) =>
    Array.from({ length: RUNS }, () => runProcess([CLI, 'check', projectFile(size)])),
  );
  const ours = runs.map((each) => median(each.map(({ milliseconds }) => milliseconds)));
  const ink = SIZES.map((size) => compiledInk(size).milliseconds);
  const faster = ours.map((time, index) => (ink[index] ?? 0) / time);
  return [
    linearRow('`linepool check`', ours, 'ms'),
    rowOf('inkjs compiling the same lines', ink, 'ms'),
    { ...rowOf('Times faster', faster, '×'), target: '≥ 20 × at 100,000', holds: (faster[1] ?? 0) >= 20 },
    rowOf(
      'Peak memory of `linepool check`',
      runs.map((each) => Math.max(...each.map(({ megabytes }) => megabytes))),
      'MB',
      { most: 300 },
    ),
  ];
}
