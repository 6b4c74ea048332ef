import { expect, test } from 'vitest';
import { LINES_AUTOLOAD, projectSettings, runInGodot } from '../support/godot';
import { CRATE } from '../support/projects';
import { ADDON_SCRIPTS, INNER_NAMES } from './innerNames';
import { classCache, withLines } from './support';

/** Godot allows an autoload a name in small letters too. */
const SMALL_NAMES = [
  ...new Set(
    ADDON_SCRIPTS.flatMap(([, source]) =>
      [...source.matchAll(/(?:\bvar |\bfunc |\bsignal |\bfor |[(,] ?(?=\w+: ))([a-z]\w*)/g)].map(
        ([, name]) => name,
      ),
    ),
  ),
];

const own = (source) => Object.fromEntries(INNER_NAMES.map((name, at) => [`own/${at}.gd`, source(name)]));

test.each([
  [
    'autoloads',
    {
      ...own(() => 'extends Node\n'),
      'project.godot': projectSettings([
        ...INNER_NAMES.map((name, at) => `${name}="*res://own/${at}.gd"`),
        LINES_AUTOLOAD,
      ]),
    },
  ],
  [
    'autoloads in small letters',
    {
      'own.gd': 'extends Node\n',
      'project.godot': projectSettings([
        ...SMALL_NAMES.map((name) => `${name}="*res://own.gd"`),
        LINES_AUTOLOAD,
      ]),
    },
  ],
  [
    'classes',
    {
      ...own((name) => `class_name ${name}\nextends Node\n`),
      // As in any game that has not asked for the warnings of its addons.
      'project.godot': projectSettings().replace(
        'shadowed_global_identifier=2',
        'shadowed_global_identifier=0',
      ),
      ...classCache(Object.fromEntries(INNER_NAMES.map((name, at) => [name, `own/${at}.gd`]))),
    },
  ],
])('a game whose %s have every name that the addon uses inside plays its lines', async (_, files) => {
  expect(INNER_NAMES).toEqual(
    expect.arrayContaining(['Game', 'World', 'Line', 'Session', 'Kind', 'Address']),
  );
  const { result, log } = await runInGodot(
    `func run() -> Variant:
	for path: String in ${JSON.stringify(ADDON_SCRIPTS.map(([path]) => path))}:
		load("res://" + path)
	return Lines.pick("Crate:click")`,
    {
      ...files,
      ...withLines({ [CRATE]: { mode: 'next', lines: ['(sad): {cap: {a|a}} crate. #if 1 < 2'] } }),
    },
  );
  expect(result).toEqual([{ speaker: 'Player', emotion: 'sad', seconds: null, text: 'A crate.' }]);
  expect(log).not.toMatch(/WARNING|ERROR/);
});
