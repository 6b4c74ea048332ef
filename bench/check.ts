import { CLI, compiledInk, projectFile } from './inputs';
import { linearRow, median, type Row, rowOf, runProcess, SIZES } from './measure';

const RUNS = 7;
const ONLY_PARSE = 'JSON.parse(require("node:fs").readFileSync(process.argv[1], "utf8"))';

const runsOf = (...args: string[]): ReturnType<typeof runProcess>[][] =>
  SIZES.map((size) => Array.from({ length: RUNS }, () => runProcess([...args, projectFile(size)])));

const timesOf = (runs: ReturnType<typeof runsOf>): number[] =>
  runs.map((each) => median(each.map(({ milliseconds }) => milliseconds)));

export function benchCheck(): Row[] {
  const runs = runsOf(CLI, 'check');
  const ours = timesOf(runs);
  const ink = SIZES.map((size) => compiledInk(size).milliseconds);
  const faster = ours.map((time, index) => (ink[index] ?? 0) / time);
  return [
    linearRow('`linepool check`', ours, 'ms'),
    rowOf(
      'Node only starting and parsing the file',
      timesOf(runsOf('--input-type=commonjs', '-e', ONLY_PARSE)),
      'ms',
    ),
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
