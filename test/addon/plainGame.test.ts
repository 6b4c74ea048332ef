import { describe, expect, test } from 'vitest';
import { godotFixture, runInGodot } from '../support/godot';
import { CRATE } from '../support/projects';
import { body, classCache, withLines } from './support';

const FILES = {
  ...classCache(),
  ...withLines(
    {
      [CRATE]: {
        mode: 'next',
        lines: ['[sighs] A [i]crate[/i].\nGull: Mine.', '[2]: Still {$name}.', 'Enough.'],
      },
      'game:right_click': { mode: 'next', lines: ['The {$object}.'] },
    },
    { cast: ['Gull'], variables: { name: '[b]' } },
  ),
};

const inScene = async (call) =>
  (
    await runInGodot(
      `${godotFixture('scene_clicks.gd')}\nfunc run() -> Variant:\n\treturn await ${call}\n`,
      FILES,
    )
  ).result;

describe.each(['area_2d', 'area_3d', 'button'])('a click node under %s', (target) => {
  test('plays its pool on the label, where a second click moves on instead of picking again', async () => {
    expect(await inScene(`with_label(${target}())`)).toEqual([
      ...['', '[sighs] A crate.', 'Gull: Mine.', '', 'Still [b].', 'Still [b].', ''],
      target === 'button' ? '' : 'The Crate.',
    ]);
  });

  test('ignores clicks during speech, the one that ends it included', async () => {
    expect(await inScene(`without_label(${target}())`)).toEqual([
      '[sighs] A [i]crate[/i].',
      'ignored',
      'Mine.',
      'silent',
    ]);
  });
});

describe('the signals', () => {
  const heard = (statements) =>
    runInGodot(
      `var seen: Array = []
func hear(utterance: Dictionary) -> void:
	seen.append(utterance["text"])
func run() -> Variant:\n${body(statements)}\n\treturn seen\n`,
      FILES,
    );

  test('responses that overlap are said one after the other, and stop drops the rest', async () => {
    const { result } = await heard(String.raw`
      Lines.spoke.connect(hear)
      Lines.finished.connect(func() -> void: seen.append("finished"))
      Lines.say("[1]: A\n[1]: B")
      await Lines.say("[0]: C")
      Lines.say("D\nE")
      Lines.say("F")
      Lines.stop()
      await Lines.finished`);
    expect(result).toEqual(['A', 'B', 'C', 'finished', 'D', 'finished']);
  });

  test('a listener may advance at once, and hears which line was picked', async () => {
    const { result } = await heard(`
      Lines.picked.connect(func(address: String, id: String) -> void: seen.append([address, id.length()]))
      Lines.spoke.connect(Lines.advance.unbind(1))
      seen.append(await Lines.play("Crate:click"))
      seen.append(await Lines.play("Crate:look_at"))`);
    expect(result).toEqual([[CRATE, 8], true, false]);
  });

  test('seconds stand still while the game is paused', async () => {
    const { result } = await heard(`
      Lines.spoke.connect(hear)
      Lines.say("[1]: A")
      get_tree().paused = true
      await get_tree().create_timer(3.0).timeout
      seen.append(Lines.is_speaking())
      get_tree().paused = false
      await get_tree().create_timer(1.2).timeout
      seen.append(Lines.is_speaking())`);
    expect(result).toEqual(['A', true, false]);
  });

  test('with nothing to show a line, the game goes on and the log says why', async () => {
    const { result, log } = await heard('seen.append(await Lines.say("Hello."))');
    expect(result).toEqual([true]);
    expect(log).toContain('nothing shows "Hello."');
  });
});
