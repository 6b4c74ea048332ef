import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { gdString } from '../../src/formats/gdscript';
import { audibilityOf, needsCall } from '../../src/project/game/audibility';
import { verbState } from '../../src/project/verbs/verbState';
import { sessionOf, textsOf } from '../support/projects';
import { CRATE, func, prop, say, script, smallGame } from '../support/smallGame';
import { handlerAt, open, openCrate } from './games';

const CLICK = `${CRATE}:click`;
const saidOn = (project) => sessionOf(project).click(CLICK).said;
const linesOf = (project, verb?) => {
  const lines = project.pools.values().flatMap((pool) => pool.lines);
  return handlerAt(project, verb).says.map((id) => lines.find((line) => line.id === id).text);
};

describe('a handler that only walks, faces and speaks', () => {
  test('becomes one response, with its speakers and emotions', async () => {
    const project = await openCrate(
      func(
        '_on_click',
        'await C.player.walk_to_clicked()',
        'C.player.face_clicked()',
        'await C.player.say("A crate.", "bored")',
        'await PopochiuUtils.c.Gull.say("Mine.")',
        'await G.show_system_text("It is.")',
      ),
    );
    expect(textsOf(project, CLICK)).toEqual(['(bored): A crate.\nGull: Mine.\nSystem: It is.']);
    expect(project.emotions).toEqual(['bored']);
    expect(audibilityOf(project, CLICK)).toBe('heard');
  });

  test('reads a queue’s strings as Popochiu does', async () => {
    const project = await openCrate(
      func(
        '_on_click',
        'await E.queue([',
        '\tC.queue_walk_to_clicked(),',
        '\t"Player(sad)[2]: Oh: no.",',
        '\t"..",',
        '\t"Later",',
        '\tC.Gull.queue_say("Ha."),',
        '])',
      ),
    );
    expect(textsOf(project, CLICK)).toEqual(['(sad)[2]: Oh: no.\n[0.5]:\nSystem: Later\nGull: Ha.']);
  });

  test.each([
    'Gull: not a speaker',
    '(happy): not a cue',
    '{a|b} #once',
    ' edges ',
    'C:\\new\\{x}',
    'one\ntwo',
    'Wait. [3]: no',
    '𠮷田の鍵 🦀',
  ])('says %j as before', async (text) => {
    const said = saidOn(await openCrate(func('_on_click', say(text))));
    expect(said).toEqual([{ speaker: 'Player', emotion: '', seconds: null, text }]);
  });

  test('says any text as before', async () => {
    const piece = fc.constantFrom(...'{}|#\\:"\'()[] \n\t.$@é🦀', 'Gull', 'if ', 'once', '[br]', '"""');
    const text = fc.array(piece, { maxLength: 12 }).map((pieces) => `${pieces.join('')}x`);
    await fc.assert(
      fc.asyncProperty(fc.array(text, { minLength: 1, maxLength: 4 }), async (texts) => {
        const project = await openCrate(
          func('_on_click', ...texts.map((each) => `await C.player.say(${gdString(each)})`)),
        );
        expect(saidOn(project).map((each) => each.text)).toEqual(texts);
      }),
    );
  });

  test('ignores comments, whatever their indentation', async () => {
    const handler = `func _on_click():\n    # ${say('No.')}\n#${say('Nor.')}\n    ${say('Yes # really.')} # ${say('No.')}\n  # x\n    ${say('Too.')}\n`;
    const { project } = await open(smallGame({ crate: `extends PopochiuProp\n${handler}` }));
    expect(textsOf(project, CLICK)).toEqual(['Yes # really.\nToo.']);
  });

  test('keeps a line of a long string that starts with #', async () => {
    const project = await openCrate(func('_on_click', 'await C.player.say("""We are\n#1""")'));
    expect(saidOn(project)[0].text).toBe('We are\n#1');
  });

  test.each(['random', 'next'])('makes an array passed to say_%s a pool in that mode', async (mode) => {
    const project = await openCrate(
      'const CRIES = ["Mine.", "(smug): All mine."]\n',
      func('_on_click', `await C.Gull.say_${mode}(CRIES)`),
    );
    expect(project.pools.get(CLICK)).toMatchObject({
      mode,
      speaker: 'Gull',
      lines: [{ text: 'Mine.' }, { text: '(smug): All mine.' }],
    });
  });

  test('may speak through a helper class that only faces and says', async () => {
    const files = {
      'code/talk.gd':
        'class_name Talk\nstatic func face_and_say(text):\n\tawait C.player.face_clicked()\n\tawait C.player.say(text)\n',
    };
    const { project } = await open(
      smallGame({ files, crate: prop(func('_on_click', 'await Talk.face_and_say("Hello.")')) }),
    );
    expect(textsOf(project, CLICK)).toEqual(['Hello.']);
  });

  test('may be inherited, and a character’s own say is that character', async () => {
    const files = {
      'game/bird.gd': script('PopochiuCharacter', func('_on_click', 'await say("Squawk.")')),
      'game/characters/gull/character_gull.gd': 'extends "res://game/bird.gd"\n',
    };
    expect(textsOf((await open(smallGame({ files }))).project, 'characters/Gull:click')).toEqual([
      'Gull: Squawk.',
    ]);
  });
});

describe('any other handler', () => {
  const BRANCHING = func(
    '_on_click',
    'if Globals.lamp_lit:',
    `\t${say('Lit.')}`,
    `\t${say('Warm.', 'Gull')}`,
    'else:',
    `\t${say('Dark.')}`,
    '\tE.command_fallback()',
  );

  test.each([
    ['sets a variable', [say('Mine.'), 'Globals.lamp_lit = true'], ['Mine.']],
    ['formats its text', ['await C.player.say("I have %d." % Globals.coins)'], ['I have {$coins}.']],
    ['chooses its text', ['await C.player.say("A." if Globals.lamp_lit else "B.")'], ['A.', 'B.']],
    [
      'picks from a local array',
      ['var lines = ["A.", "B."]', 'await C.player.say(lines.pick_random())'],
      ['A.', 'B.'],
    ],
    ['speaks as someone unknown', ['await get_owner().say("Who?")'], ['Who?']],
    [
      'matches',
      ['match Globals.mood:', '\t"calm":', `\t\t${say('Calm.')}`, '\t_:', `\t\t${say('Cross.')}`],
      ['Calm.', 'Cross.'],
    ],
    ['calls itself', [say('Again.'), '_on_click()'], ['Again.']],
  ])('that %s is scripted, and shows its lines', async (_, statements, lines) => {
    const project = await openCrate(func('_on_click', ...statements));
    expect(verbState(project, CLICK)).toBe('script');
    expect(linesOf(project)).toEqual(lines);
  });

  test('names its lines in order, and tells that some branch falls back', async () => {
    const project = await openCrate(BRANCHING);
    expect(linesOf(project)).toEqual(['Lit.', 'Gull: Warm.', 'Dark.']);
    expect(audibilityOf(project, CLICK)).toBe('sometimes');
  });

  test('shares the line of a handler that it calls, which comes in once', async () => {
    const project = await openCrate(
      func('_on_click', '_on_right_click()'),
      func('_on_right_click', say('Mine.')),
    );
    const texts = project.pools.values().flatMap(({ lines }) => lines.map(({ text }) => text));
    expect(texts.filter((text) => text === 'Mine.')).toHaveLength(1);
    expect(linesOf(project)).toEqual(['Mine.']);
  });

  test('on plain clicks also answers the commands that have no method', async () => {
    const { project } = await open(
      smallGame({ gui: '9Verb', crate: prop(func('_on_click', 'hide()'), func('on_open', say('Shut.'))) }),
    );
    expect(handlerAt(project, 'push')).toMatchObject({ via: 'click' });
    expect(audibilityOf(project, `${CRATE}:push`)).toBe('scripted');
    expect(verbState(project, `${CRATE}:open`)).toBe('pool');
  });
});

test('a template is unwritten and heard, and an empty handler is unwritten and silent', async () => {
  const project = await openCrate(func('_on_right_click', 'pass'));
  expect(
    [CLICK, `${CRATE}:right_click`].map((address) => [
      verbState(project, address),
      needsCall(project, address),
    ]),
  ).toEqual([
    ['empty', false],
    ['empty', true],
  ]);
});
