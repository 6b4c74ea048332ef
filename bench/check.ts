import { CLI, compiledInk, projectFile } from './inputs';
import { linearRow, type Row, repeatAtSizes, rowOf, runProcess, SIZES } from './measure';

const RUNS = 7;
const ONLY_PARSE = 'JSON.parse(require("node:fs").readFileSync(process.argv[1], "utf8"))';

export function benchCheck(): Row[] {
  const ours = repeatAtSizes(RUNS, (size) => runProcess([CLI, 'check', projectFile(size)]));
  const ink = SIZES.map((size) => compiledInk(size).milliseconds);
  const floor = repeatAtSizes(RUNS, (size) =>
    runProcess(['--input-type=commonjs', '-e', ONLY_PARSE, projectFile(size)]),
  );
  const faster = ours.times.map((time, index) => (ink[index] ?? 0) / time);
  return [
    linearRow('`linepool check`', ours.times, 'ms'),
    rowOf('Node only starting and parsing the file', floor.times, 'ms'),
    rowOf('inkjs compiling the same lines', ink, 'ms'),
    { ...rowOf('Times faster', faster, '×'), target: '≥ 20 × at 100,000', holds: (faster[1] ?? 0) >= 20 },
    rowOf('Peak memory of `linepool check`', ours.peaks, 'MB', { most: 300 }),
  ];
}
