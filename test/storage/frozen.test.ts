import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { commentsFromJson, mergeComments } from '../../src/formats/comments/read';
import { LINES_VERSION } from '../../src/formats/linesJson/format';
import { readProjectFile, writeProjectFile } from '../../src/formats/projectFile';
import { PROJECT_VERSION } from '../../src/formats/projectFile/format';
import { Table } from '../../src/project/table';
import { runCli, scratchFolder } from '../support/cli';
import { frozen } from '../support/frozen';
import { fullProject } from './fullProject';
import { fullProject2 } from './fullProject2';
import { plain } from './projects';

/** The names of the fields that a JSON Schema declares and `sample` never uses. */
function unusedFields(schema, sample) {
  const unused = new Map();
  function visit(node, value) {
    // A schema may include itself.
    if (value === undefined && unused.has(node)) return;
    if (node.$ref) return visit(schema.$defs[node.$ref.split('/').at(-1)], value);
    if (!unused.has(node)) unused.set(node, new Set(Object.keys(node.properties ?? {})));
    for (const option of node.anyOf ?? node.oneOf ?? []) visit(option, value);
    const fits =
      typeof value === 'object' && value !== null && (node.required ?? []).every((name) => name in value);
    const given = fits ? value : {};
    for (const [name, field] of Object.entries(node.properties ?? {})) {
      if (name in given) unused.get(node).delete(name);
      visit(field, given[name]);
    }
    for (const [index, item] of (node.prefixItems ?? []).entries()) visit(item, given[index]);
    const rest = node.items || node.additionalProperties;
    if (typeof rest === 'object') for (const each of [undefined, ...Object.values(given)]) visit(rest, each);
  }
  visit(schema, sample);
  return [...unused.values()].flatMap((names) => [...names]);
}

it.each([
  [1, fullProject],
  [2, fullProject2],
])('a project file of version %i opens whole, with nothing to mend', (version, expected) => {
  const repairs = [];
  const project = readProjectFile(frozen(`project-${version}.linepool.json`), (repair) =>
    repairs.push(repair),
  );
  expect(plain(project)).toEqual(plain(expected()));
  expect(repairs).toEqual([]);
});

it('a tester’s comments of version 1 come in whole, with their run', () => {
  const whole = fullProject2();
  const without = {
    ...whole,
    comments: Table.of([]),
    playtests: whole.playtests.with('First walk', undefined),
  };
  const { project, notes } = mergeComments(without, commentsFromJson(JSON.parse(frozen('comments-1.json'))));
  expect(plain(project)).toEqual(plain(whole));
  expect(notes).toEqual([]);
});

it('a project keeps its layout from release to release, so that an update makes no diff', () => {
  const sample = frozen(`project-${PROJECT_VERSION}.linepool.json`).replaceAll('\r\n', '\n');
  expect(writeProjectFile(readProjectFile(sample))).toBe(sample);
});

describe.each([
  ['project', `project-${PROJECT_VERSION}.linepool.json`, PROJECT_VERSION, ['$schema']],
  ['lines', `lines-${LINES_VERSION}.json`, LINES_VERSION, []],
])('the frozen %s file', (kind, name, version, neverWritten) => {
  // A new field needs a new version and a new sample, since older releases refuse or drop it.
  it('uses every field of its schema', () => {
    const schema = JSON.parse(readFileSync(`public/schemas/${kind}.schema.json`, 'utf8'));
    expect(unusedFields(schema, JSON.parse(frozen(name)))).toEqual(neverWritten);
  });

  it('is refused and left as it is, once it says that it is newer', () => {
    const newer = frozen(name).replace(`"version": ${version}`, `"version": ${version + 1}`);
    const cwd = scratchFolder({ [name]: newer, 'other.json': frozen(name) });
    const format = kind === 'lines' ? ['export', '--format', 'json'] : ['import'];
    for (const args of [
      ['check', name],
      [...format, 'other.json', '-o', name],
    ]) {
      expect(runCli(args, { cwd })).toMatchObject({
        code: 1,
        stderr: expect.stringContaining('newer version of Linepool'),
      });
    }
    expect(readFileSync(join(cwd, name), 'utf8')).toBe(newer);
  });
});
