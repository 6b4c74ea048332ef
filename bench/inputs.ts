import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeProjectFile } from '../src/formats/projectFile';
import { generateProject, inkOf } from './generate';
import { runProcess } from './measure';

export const CLI = 'dist/cli/linepool.js';

const folder = mkdtempSync(join(tmpdir(), 'linepool-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

export const scratchPath = (name: string): string => join(folder, name);

export function projectFile(size: number): string {
  const path = scratchPath(`${size}.linepool.json`);
  if (!existsSync(path)) writeFileSync(path, writeProjectFile(generateProject(size)));
  return path;
}

interface CompiledInk {
  readonly path: string;
  /** From the start of the process until the story is compiled. */
  readonly milliseconds: number;
}

const compiled = new Map<number, CompiledInk>();

export function compiledInk(size: number): CompiledInk {
  const known = compiled.get(size);
  if (known) return known;
  const [source, path] = [scratchPath(`${size}.ink`), scratchPath(`${size}.ink.json`)];
  writeFileSync(source, inkOf(generateProject(size)));
  const result = {
    path,
    milliseconds: Number(
      runProcess(['--max-old-space-size=8192', 'bench/compileInk.js', source, path]).stdout,
    ),
  };
  compiled.set(size, result);
  return result;
}
