import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseJson } from '../../src/formats/json';
import { parseCarefully } from '../../src/formats/jsonCareful';
import { readLinesJson, writeLinesJson } from '../../src/formats/linesJson';
import { readProjectFile, writeProjectFile } from '../../src/formats/projectFile';
import { readConflictedFile } from '../../src/formats/projectFile/conflicted';
import { checkProject } from '../../src/project/check';
import { InputError } from '../../src/project/inputError';
import { decodeRecord, encodeRecord } from '../../src/storage/records';
import { mangled } from '../support/mangled';
import { fullProject } from './fullProject';
import { plain } from './projects';

const PIECES = [
  ...'{}[]",:\\\n\0\uFEFF',
  'null',
  '1e999',
  '-',
  '"__proto__"',
  '\\ud800',
  '\n<<<<<<< a\n',
  '\n=======\n',
  '\n>>>>>>> b\n',
];
const VALUES = [null, true, -1, 0.5, '', '__proto__', 'a/b:c', '../x', [], [[]], [null], {}, { length: 1 }];

/** Still JSON, with one value swapped for another kind, so that it gets past the parser. */
function misshapen(text: string) {
  const isDivider = (holder, value) =>
    Array.isArray(holder) && typeof value === 'number' && holder.length > 6;
  const rewrite = (target: number, swapped: unknown) => {
    let count = 0;
    const json = JSON.stringify(JSON.parse(text), function (_, value) {
      return !isDivider(this, value) && count++ === target ? swapped : value;
    });
    return { json, count };
  };
  return fc
    .tuple(fc.nat(rewrite(-1, null).count), fc.constantFrom(...VALUES, undefined))
    .map(([target, swapped]) => rewrite(target, swapped).json ?? '');
}

const file = writeProjectFile(fullProject());
const conflicted = file.replace(
  /.*"A crate\."},\n/,
  (row) => `<<<<<<< a\n${row}=======\n${row.replace('crate', 'box')}>>>>>>> b\n`,
);

describe.each([
  ['the project file', file, readProjectFile],
  ['a file with conflict markers', conflicted, (source) => readConflictedFile(source).project],
  ['the JSON export', writeLinesJson(fullProject()), readLinesJson],
])('fuzzing %s', (_, text, read) => {
  it('gives a message for the writer, or a project that can be checked, exported and saved', () => {
    const inputs = [
      mangled(text, PIECES),
      fc.uint8Array(),
      ...(text === conflicted ? [] : [misshapen(text)]),
    ];
    const outcomes = new Set();
    fc.assert(
      fc.property(fc.oneof(...inputs), (source) => {
        let project: ReturnType<typeof readProjectFile>;
        try {
          project = read(source);
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          outcomes.add('refused');
          return;
        }
        outcomes.add('read');
        checkProject(project);
        writeLinesJson(project);
        expect(plain(readProjectFile(writeProjectFile(project))).pools).toEqual(plain(project).pools);
      }),
      { numRuns: Number(process.env.LINEPOOL_FUZZ_RUNS ?? 1500) },
    );
    expect(outcomes.size).toBe(2);
    expect(Object.keys(Object.prototype)).toEqual([]);
  });
});

it('reads JSON the careful way exactly as JSON.parse does', () => {
  fc.assert(
    fc.property(fc.json({ stringUnit: 'binary' }), (text) => {
      expect(JSON.stringify(parseCarefully(text))).toBe(JSON.stringify(JSON.parse(text)));
    }),
    { numRuns: 500 },
  );
});

it.each([
  ['backslashes', `["${'\\'.repeat(2_000_001)}`],
  ['escaped quotation marks', `["${'\\"'.repeat(1_000_000)}`],
  ['spaces', `[${' '.repeat(2_000_000)}x`],
  ['one key, repeated', `{${'"a": [1],'.repeat(200_000)}`],
  ['conflict markers', '<<<<<<< a\n=======\n>>>>>>> b\n'.repeat(50_000)],
])('does not hang on a file full of %s', (_, text) => {
  expect(() => parseJson(text)).toThrow(InputError);
  expect(() => readConflictedFile(text)).toThrow(InputError);
});

it('knows a damaged record of the database from a whole one', () => {
  const change = ['pools/game:click', fullProject().pools.values()[0]] as const;
  const record = encodeRecord(change);
  expect(decodeRecord(record)).toEqual(change);
  fc.assert(
    fc.property(
      fc.oneof(mangled(record, PIECES), fc.anything()),
      (other) => other === record || !decodeRecord(other),
    ),
  );
});
