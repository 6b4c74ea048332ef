import fc from 'fast-check';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readProjectFile, writeProjectFile } from '../../src/formats/projectFile';
import { zipFolder } from '../../src/formats/zipFolder';
import { parseSections } from '../../src/godot/resource/sections';
import { pictureSize } from '../../src/godot/scene/pictureSize';
import { InputError } from '../../src/project/inputError';
import { CRATE_SCRIPT, func, png, prop, say, smallGame } from '../support/smallGame';
import { contentsOf, folderOf, open, plan } from './games';

const RUNS = { numRuns: Number(process.env.LINEPOOL_FUZZ_RUNS ?? 300) };
const GAME = smallGame({
  crate: prop(
    func('_on_click', say('One.'), 'await E.queue(["Gull(sad)[2]: Two.", "..."])'),
    func(
      '_on_right_click',
      'var lines = ["A.", "B."]',
      'if Globals.lamp_lit:',
      '\tawait C.player.say_next(lines)',
    ),
  ),
});
const TOKENS = [
  ...'[]{}()",:=\\\n\t#;./',
  '-1',
  '1e999',
  '0',
  'null',
  'Vector2(',
  'ExtResource("crate")',
  'uid://',
  '../',
  '__proto__',
  '[node name="" parent="Props"]\n',
  '\nframes = 0\n',
  '\nscale = Vector2(0, 1e308)\n',
];
const cuts = (inserted) => fc.array(fc.tuple(fc.nat(), fc.nat(12), inserted), { minLength: 1, maxLength: 4 });

function mutated(content, changes) {
  let bytes = Buffer.from(content);
  for (const [place, length, inserted] of changes) {
    const at = place % (bytes.length + 1);
    bytes = Buffer.concat([bytes.subarray(0, at), Buffer.from(inserted), bytes.subarray(at + length)]);
  }
  return bytes;
}

async function resultOrRefusal(work) {
  try {
    await work();
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
  }
}

test('the reader of scenes and settings gives sections or a refusal for any text', async () => {
  const texts = fc.array(fc.constantFrom(...TOKENS, 'a', ' '), { maxLength: 40 });
  await fc.assert(
    fc.asyncProperty(texts, (pieces) => resultOrRefusal(() => parseSections(pieces.join('')))),
    { numRuns: RUNS.numRuns * 10 },
  );
});

test('deep nesting is refused, in a scene and in a script', async () => {
  expect(() => parseSections(`a = ${'['.repeat(100_000)}`)).toThrow('nest more than 64 deep');
  const { report } = await open({
    ...GAME,
    [CRATE_SCRIPT]: `var a = ${'['.repeat(5000)}${']'.repeat(5000)}\n`,
  });
  expect(report.omissions).toMatchObject([{ reason: expect.stringContaining('nests more than') }]);
});

test('scenes that multiply one another are refused', async () => {
  const level = (depth) =>
    `[gd_scene]\n[ext_resource path="res://game/${depth + 1}.tscn" id="1"]\n[node name="A"]\n${[...'BCDE'].map((name) => `[node name="${name}" parent="." instance=ExtResource("1")]\n`).join('')}`;
  const files = Object.fromEntries(
    Array.from({ length: 30 }, (_, depth) => [`game/${depth}.tscn`, level(depth)]),
  );
  const { report } = await open(
    smallGame({
      files,
      resources: '[ext_resource path="res://game/0.tscn" id="big"]',
      nodes: '[node name="Big" parent="." instance=ExtResource("big")]',
    }),
  );
  expect(report.omissions).toMatchObject([{ reason: expect.stringContaining('more than 50000 nodes') }]);
});

test('a game with any file damaged is refused, or gives a project that saves and can be written back', async () => {
  const paths = Object.keys(GAME).filter((path) => !path.endsWith('.png'));
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...paths, CRATE_SCRIPT, CRATE_SCRIPT),
      cuts(fc.constantFrom(...TOKENS)),
      async (path, changes) => {
        const folder = folderOf({ ...GAME, [path]: mutated(GAME[path], changes) });
        let project = null;
        await resultOrRefusal(async () => {
          ({ project } = await open(folder));
          await plan(folder, project, { adopt: true });
        });
        if (project)
          expect(readProjectFile(writeProjectFile(project)).objects.keys()).toEqual(project.objects.keys());
      },
    ),
    RUNS,
  );
});

test('a damaged zip is read or refused', async () => {
  const zip = zipSync(
    { 'a.txt': Buffer.from('Hello '.repeat(40)), 'b/c.png': [png(4, 4), { level: 0 }] },
    { mtime: '2000-01-01' },
  );
  const overwrite = (changes) => changes.map(([place, , bytes]) => [place, bytes.length, bytes]);
  await fc.assert(
    fc.asyncProperty(cuts(fc.uint8Array({ maxLength: 4 })), (changes) =>
      resultOrRefusal(() => contentsOf(zipFolder('x.zip', mutated(zip, overwrite(changes))))),
    ),
    { numRuns: RUNS.numRuns * 5 },
  );
});

test('a damaged picture has a size or none', () => {
  const starts = fc.constantFrom('\x89PNG', '\xff\xd8', 'RIFF....WEBPVP8L', 'BM', '<svg ');
  fc.assert(
    fc.property(starts, fc.uint8Array({ maxLength: 60 }), (start, rest) => {
      expect(
        (pictureSize(Buffer.concat([Buffer.from(start, 'latin1'), rest])) ?? []).every(Number.isFinite),
      ).toBe(true);
    }),
    RUNS,
  );
});
