import { expect, test } from 'vitest';
import { memoryFolder } from '../../src/formats/memoryFolder';
import { EXPORT_FILTER } from '../../src/godot/write/exportPresets';
import { CRATE, projectOf } from '../support/projects';
import { recorded, saying } from '../voice/support';
import { folderOf, plan } from './games';

const project = projectOf({ [CRATE]: { lines: ['A crate.'] } });
const planIn = (files) => plan(folderOf({ 'project.godot': 'config_version=5\n', ...files }), project);

test.each([
  'class_name Lines\nextends Node\n',
  '@tool\nextends Node\nclass_name Lines\n',
  '\uFEFFextends Node class_name Lines',
  '@icon("res://a.svg") class_name Lines extends Node',
])('a game with a class of its own named Lines is refused: %j', async (source) => {
  await expect(planIn({ 'addons/draw/lines.gd': source })).rejects.toThrow(
    'a class named Lines, in addons/draw/lines.gd',
  );
});

test('a name that only looks like that class is no obstacle', async () => {
  const { changes } = await planIn({
    'a.gd': 'class_name LinesOfSight\n# class_name Lines\nconst A = """\nclass_name Lines\n"""\n',
    'old/.gdignore': '',
    'old/deep/b.gd': 'class_name Lines\n',
  });
  expect(changes.map(({ path }) => path)).toContain('project.godot');
});

const LINES = '"res://linepool/lines.json"';

test.each([
  ['export_filter="all_resources"\nexclude_filter=""', undefined],
  [`export_filter="scenes"\ninclude_filter="*.txt, ${EXPORT_FILTER}"`, undefined],
  ['export_filter="resources"\ninclude_filter="*.GD,res://linepool/*"', undefined],
  ['export_filter="exclude"\nexport_files=PackedStringArray("res://other.json")', undefined],
  [
    'export_filter="scenes"\ninclude_filter=""',
    /linepool\/lines.json.*add "addons\/linepool\/\*, linepool\/\*"/,
  ],
  [`export_filter="resources"\nexport_files=PackedStringArray(${LINES})`, /leaves out addons\/linepool\//],
  [`export_filter="exclude"\nexport_files=PackedStringArray(${LINES})`, /lines.json/],
  ['export_filter="all_resources"\nexclude_filter="*.json"', /lines.json.*change its filter/],
  [
    'export_filter="customized"\ncustomized_files={\n"res://": "strip",\n"res://linepool/": "remove"\n}',
    /lines.json/,
  ],
])('the export preset %j warns with %s', async (preset, warning) => {
  const { warnings } = await planIn({
    'export_presets.cfg': `[preset.0]\n\nname="Web"\n${preset}\n\n[preset.0.options]\n\nexport_filter="scenes"\n`,
  });
  expect(warnings).toEqual(warning ? [expect.stringMatching(warning)] : []);
});

test.each([
  [
    'addons/linepool/*, linepool/lines.json',
    [expect.stringMatching(/voice\/mara_a1.wav.*not have the recordings/)],
  ],
  [EXPORT_FILTER, []],
])('with recordings, the filter %j warns with %j', async (filter, expected) => {
  const audio = memoryFolder('takes');
  const game = folderOf({
    'project.godot': 'config_version=5\n',
    'export_presets.cfg': `[preset.0]\nname="Web"\nexport_filter="scenes"\ninclude_filter="${filter}"\n`,
  });
  const { warnings } = await plan(game, await recorded(saying('A crate.'), {}, audio), { audio });
  expect(warnings).toEqual(expected);
});
