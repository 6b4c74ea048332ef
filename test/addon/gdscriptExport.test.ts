import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { writeGdscript } from '../../src/formats/gdscript';
import { writeLinesJson } from '../../src/formats/linesJson';
import { withoutNote } from '../../src/markup/notes';
import { awkwardText } from '../support/awkwardText';
import { runInGodot } from '../support/godot';
import { CRATE, projectOf, sessionOf } from '../support/projects';
import { happenings, popochiuFiles } from './support';

const OWNER = 'rooms/Pier/props/Crate';
const pasted = (project, options) => `extends PopochiuProp\n\n${writeGdscript(project, options).text}`;

test('an object is a constant a pool, and handlers ready to paste', () => {
  const project = projectOf({
    [CRATE]: { walk: true, face: true, lines: ['A crate. #note flatly', '', '(bored)[2]: Still a crate.'] },
    'rooms/Pier/props/Rope:click': { lines: ['Rope.'] },
  });
  expect(writeGdscript(project, { owner: OWNER })).toEqual({
    notices: [],
    text: `## rooms/Pier/props/Crate:click (next)
const PIER_CRATE_CLICK: PackedStringArray = [
	"A crate.",
	"(bored)[2]: Still a crate.",
]


func _on_click() -> void:
	await C.player.walk_to_clicked()
	await C.player.face_clicked()
	await Lines.say_next(PIER_CRATE_CLICK, null, "rooms/Pier/props/Crate:click")
`,
  });
});

test('it says what the arrays need the lines file for', () => {
  const project = projectOf(
    { [CRATE]: { lines: ['{@hello} {$n}'] }, 'phrases/hello': { lines: ['Hi'] } },
    { variables: { n: 1 } },
  );
  expect(writeGdscript(project).notices).toEqual([
    expect.stringContaining('use phrases and the starting values of variables'),
  ]);
});

test.each([false, true])(
  'pasted handlers say what the browser says for the same seed (lines file: %s)',
  async (hasFile) => {
    const lines = [
      'A {x|y|z}.',
      'Gull(smug): B {shuffle: 1|2|3|4}. #x2',
      '[2]: C {$object} {$item}.',
      'A {x|y|z}.',
    ];
    const verbs = {
      click: 'random',
      right_click: 'shuffle',
      look_at: 'loop',
      'item/Key': 'once',
      item: 'next',
    };
    const pools = Object.entries(verbs).map(([verb, mode]) => [
      `${OWNER}:${verb}`,
      { mode, lines, speaker: mode === 'loop' ? 'Gull' : 'Mara' },
    ]);
    const project = projectOf(Object.fromEntries(pools));
    const clicks = { click: '_on_click', right_click: '_on_right_click', look_at: 'on_look_at' };
    const { events } = await happenings(
      `const Crate := preload("res://crate.gd")
    var crate: Crate = Crate.new()
    crate.script_name = "Crate"
    add_child(crate)
    Lines.set_seed(9)
    for count: int in 8:
    \tfor handler: String in ${JSON.stringify(Object.values(clicks))}: await click(crate, MOUSE_BUTTON_LEFT, handler)
    E.clicked = crate
    for used: String in ["Key", "Key", "Key", "Key", "Rope", "Rope", "Rope"]:
    \tI.active = item(used)
    \tawait crate._on_item_used(I.active)`,
      {
        'crate.gd': pasted(project, { owner: OWNER }),
        ...(hasFile && { 'linepool/lines.json': writeLinesJson(project) }),
      },
    );
    const session = sessionOf(project, 9);
    const played = [
      ...new Array(8).fill(Object.keys(clicks)).flat(),
      ...new Array(4).fill('item/Key'),
      ...new Array(3).fill('item/Rope'),
    ];
    const shown = ({ speaker, emotion, seconds, text }) =>
      `${speaker}${emotion && `(${emotion})`}${seconds ? `[${seconds}.0]` : ''}: ${text}`;
    expect(events).toEqual(played.flatMap((verb) => session.click(`${OWNER}:${verb}`).said.map(shown)));
  },
);

describe('names and text stay text', () => {
  const NAMES = [
    'A B',
    'A_B',
    'A B 2',
    '3rd',
    'Key',
    'Notification',
    '鍵',
    'ключ',
    'é',
    '"); x("',
    'a\nvar b = 1',
    '\r#',
    '\u202e',
    '\\',
    '__proto__',
    'up',
    'ready',
    'item_used',
  ];
  const TEXTS = [
    '"""',
    '\\',
    '\\"',
    "'",
    '\\u0041',
    '"]\nfunc x()',
    'a\r\u2028\u202b\u2066\u{e0041}\u007f\u0085',
    '\uFEFFx',
    'It reads "C:\\new\\tmp" >_< 100% #1',
    '🦀',
  ];
  const texts = [...TEXTS, ...fc.sample(awkwardText, 200)]
    .map(withoutNote)
    .filter((text) => /[^ \t\r\u00a0\u3000]/.test(text));
  const addresses = NAMES.flatMap((name) => [
    ...[`${OWNER}:${name}`, `${OWNER}:item/${name}`, `phrases/${name}`],
    ...NAMES.map((verb) => `items/${name}:${verb}`),
  ]);
  const project = projectOf({
    ...Object.fromEntries(
      addresses.map((address, index) => [
        address,
        { speaker: NAMES[index % NAMES.length], lines: [address] },
      ]),
    ),
    [CRATE]: { lines: texts },
    'game:empty': { lines: [] },
  });
  const constantsOf = async (options) => {
    const source =
      'func run() -> Variant:\n\tvar script: GDScript = load("res://export.gd")\n\treturn script.get_script_constant_map()';
    return (await runInGodot(source, { ...popochiuFiles(), 'export.gd': pasted(project, options) })).result;
  };

  test('the whole project compiles with warnings as errors, and holds exactly its lines', async () => {
    const constants = await constantsOf({});
    expect(constants.PIER_CRATE_CLICK).toEqual(texts);
    const expected = project.pools.values().map(({ lines }) => lines.map(({ text }) => text));
    expect(Object.values(constants).sort()).toEqual(expected.sort());
  });

  test.each(['arrays', 'queue'])('so do an object’s handlers, as %s', async (style) => {
    expect(Object.keys(await constantsOf({ owner: OWNER, style }))).toHaveLength(NAMES.length * 2 + 1);
  });
});

describe('strings for E.queue', () => {
  const queueOf = (...lines) => writeGdscript(projectOf({ [CRATE]: { lines } }), { style: 'queue' });

  test('each bubble names its speaker, and a pause is dots', () => {
    const { text, notices } = queueOf(
      'Warning: wet. #note x\n[2](sad): Oh.\nGull: Ha. [3]: Ha!\n[0.5]:\nSystem: Later\nSystem: ...',
    );
    expect(text).toContain(
      '["Player: Warning: wet.", "Player(sad)[2]: Oh.", "Gull: Ha.", "Gull[3]: Ha!", "..", "Later", "... "],',
    );
    expect(notices).toEqual([]);
  });

  test.each([
    ['[1.5]: A', 'Player[2]: A', '1.5 s became 2 s'],
    ['(fâchée): A', 'Player: A', 'the emotion “fâchée” was left out'],
    ['A #if $x', 'Player: A', '“#if $x” was left out'],
    ['{next: A|B}', 'Player: A', 'it varies'],
    ['A[br]B', 'Player: A B', 'a line break became a space'],
    ['System: A: B', 'A꞉ B', 'a colon in system text'],
    ['System[2]: A', '"A"', 'system text takes no emotion or seconds'],
    ['[3]:', '"....."', 'a pause of 3 s became 4 s'],
  ])('what %s loses is reported', (line, written, notice) => {
    const { text, notices } = queueOf(line);
    expect(text).toContain(written);
    expect(notices).toEqual([expect.stringContaining(`${CRATE}, line 1: ${notice}`)]);
  });

  test('so is the mode', () => {
    expect(queueOf('A', 'B').notices).toEqual([expect.stringContaining('E.queue has no modes')]);
  });
});
