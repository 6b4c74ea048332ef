import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sampleProject } from '../../src/app/keep/sample';
import { commentsFromJson, mergeComments } from '../../src/formats/comments/read';
import { writeGdscript } from '../../src/formats/gdscript';
import { LINES_PATH, readLinesJson, writeLinesJson } from '../../src/formats/linesJson';
import { readProjectFile } from '../../src/formats/projectFile';
import { godotFixture, runInGodot } from '../support/godot';
import { MANUAL } from '../support/manual';
import { CRATE } from '../support/projects';
import { classCache, popochiuFiles } from './support';

const PAGES = [...MANUAL, 'src/addon/linepool/README.md'];

/** A block in a list is indented as far as its fence. */
const blocksIn = (page, language) =>
  [...readFileSync(page, 'utf8').matchAll(new RegExp(`^( *)\`\`\`${language}\n(.*?)^ *\`\`\`$`, 'gms'))].map(
    ([, indent, code]) => code.replace(new RegExp(`^${indent}`, 'gm'), ''),
  );

const examples = PAGES.flatMap((page) => blocksIn(page, 'gdscript').map((code) => ({ page, code })));

/** An example is a whole script, a script's body, or bare statements. */
function scriptOf(code, parent) {
  if (/^extends /m.test(code)) return code;
  const isBody = /^(func |var .*:$)/m.test(code) || (/^(#.*\n)*const /.test(code) && !/^await /m.test(code));
  return `extends ${parent}\n\n${isBody ? code : `func example() -> void:\n${code.replace(/^(?=.)/gm, '\t')}`}`;
}

test.each(examples)('GDScript example %# in $page runs cleanly on the sample’s lines', async ({ code }) => {
  const usesPopochiu = /\b([CEIRG]|Globals)\.|Popochiu/.test(code);
  const { result, log } = await runInGodot(godotFixture('run_example.gd'), {
    ...(usesPopochiu ? popochiuFiles() : classCache()),
    [LINES_PATH]: writeLinesJson(sampleProject()),
    'example.gd': scriptOf(code, usesPopochiu ? 'PopochiuProp' : 'Node'),
  });
  expect(log).not.toMatch(/WARNING|ERROR/);
  expect(result.length > 0).toBe(/Lines\.(queue_)?(play|say|respond|answer)/.test(code));
});

test('the addon’s page names every public member of Lines', () => {
  const page = readFileSync('docs/reference/godot.md', 'utf8');
  const source = ['lines', 'runtime'].map((name) => readFileSync(`src/addon/linepool/${name}.gd`, 'utf8'));
  const members = [...source.join('\n').matchAll(/^(?:func|var|signal) ([a-z]\w*)/gm)].map(
    ([, name]) => name,
  );
  expect(members).toContain('say_random');
  expect(members.filter((name) => !new RegExp(`\`(await )?${name}\\b`).test(page))).toEqual([]);
});

test('the examples of the formats open with nothing to mend, and give the GDScript that is shown', () => {
  const [projectFile, linesFile] = blocksIn('docs/reference/formats.md', 'json');
  const project = readProjectFile(projectFile, (repair) => expect.unreachable(repair));
  expect(project.pools.get(CRATE).lines[0].translations).toHaveLength(1);
  const exported = readLinesJson(linesFile.replace('"speaker": "Mara",', ''));
  expect([writeGdscript(exported, { owner: CRATE.split(':')[0] }).text]).toEqual(
    blocksIn('docs/reference/formats.md', 'gdscript'),
  );
});

test('the example of a tester’s comments finds its line in the example of a project', () => {
  const [projectFile, , commentsFile] = blocksIn('docs/reference/formats.md', 'json');
  const merged = mergeComments(readProjectFile(projectFile), commentsFromJson(JSON.parse(commentsFile)));
  expect(merged.notes).toEqual([]);
  expect([merged.project.comments.size, merged.project.playtests.size]).toEqual([1, 1]);
});
