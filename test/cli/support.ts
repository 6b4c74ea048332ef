import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runCli, scratchFolder } from '../support/cli';
import { CRATE } from '../support/projects';

export const linesJson = (pools, more = {}) =>
  JSON.stringify({ format: 'linepool-lines', version: 1, cast: ['Gull'], ...more, pools });

const FILES = {
  'lines.csv': readFileSync('test/cases/lines.csv'),
  'lines.json': linesJson({ [CRATE]: { mode: 'next', lines: ['A crate.', '(bored)[2]: Still a crate.'] } }),
};

/** A folder with `files`, `lines.csv` and `lines.json`. `run` takes what would be typed after `linepool` there. */
export function desk(files = {}) {
  const cwd = scratchFolder({ ...FILES, ...files });
  const path = (name) => join(cwd, name);
  return {
    cwd,
    path,
    text: (name) => readFileSync(path(name), 'utf8'),
    run: (typed, options = {}) => runCli(typed.split(' '), { cwd, ...options }),
  };
}
