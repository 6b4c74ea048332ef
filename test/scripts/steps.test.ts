import { describe, expect, it } from 'vitest';
import { saidIn } from '../../src/playback/script/steps';
import { addAnotherWay } from '../../src/project/edits/anotherWay';
import { addBubble, typeInBubble } from '../../src/project/edits/bubbles';
import { rivalOf } from '../../src/project/game/rivals';
import { libraryOf } from '../../src/project/library';
import { open, withPool } from '../godot/games';
import { DIALOG_SCRIPT } from '../support/sceneGame';
import { CRATE, changed, ROOM } from '../support/smallGame';
import { CLICK, clicks, gd, logicGame, noted, projectWith, start, textsOf } from './support';

const WISH = `
  if Globals.coins > 0:
    say("A wish, then.")
    Globals.coins -= 1
  else:
    say("Nothing to throw.")`;
const TWICE = 'say("One.")\nGlobals.coins += 1';
const TALK = { kind: 'talk', dialog: 'Chat' };
const optionsOf = ({ waiting }) => waiting?.options.map(({ id }) => id);

function placeOf(project, text) {
  for (const [address, { lines }] of project.pools)
    for (const line of lines) if (line.text === text) return { address, lineId: line.id, bubble: 0 };
  throw new Error(`No line says ${text}`);
}

describe('a click', () => {
  it.each([
    ['a branch on a counter', { click: WISH }, ['A wish, then.', 'A wish, then.', 'Nothing to throw.']],
    [
      'a match on the number of clicks',
      {
        click:
          'match times_clicked:\n  0:\n    say("First.")\n  1, 5:\n    say("Second.")\n  _:\n    say("Again.")',
      },
      ['First.', 'Second.', 'Again.'],
    ],
    [
      'a variable of its own, and an early return',
      {
        click: 'if seen:\n  say("Seen it.")\n  return\nseen = true\nsay("New!")',
        crate: 'var seen := false',
      },
      ['New!', 'Seen it.'],
    ],
    [
      'an autoload’s function, with what it returns',
      {
        click: 'say("Act %d." % Story.advance(2))',
        story: 'var act := 1\nfunc advance(by):\n  act += by\n  return act',
      },
      ['Act 3.', 'Act 5.'],
    ],
    [
      'a getter and a setter',
      {
        click: 'Story.heat += 70\nsay("Heat %d." % Story.heat)',
        story: 'var heat := 0:\n  set(value):\n    heat = mini(value, 100)',
      },
      ['Heat 70.', 'Heat 100.'],
    ],
    [
      'an item that is given and taken',
      {
        click:
          'if I.Key.in_inventory:\n  I.Key.remove()\n  say("Lost.")\nelse:\n  I.Key.add()\n  say("Found.")',
      },
      ['Found.', 'Lost.', 'Found.'],
    ],
    [
      'a loop over an array',
      {
        click:
          'for word in ["Red.", "Skip.", "Blue."]:\n  if word.begins_with("S"):\n    continue\n  say(word)',
      },
      ['Red.|Blue.'],
    ],
    [
      'a queue',
      { click: 'Globals.coins = 0\nawait E.queue(["Gull: Mine.", "..", "Wind."])' },
      ['Mine.|Wind.'],
    ],
    [
      'a signal',
      {
        click: 'Story.rang.emit()\nawait E.wait(1)\nsay("Rung %d times." % Story.rings)',
        story: 'signal rang\nvar rings := 0\nfunc _ready():\n  rang.connect(func(): rings += 1)',
      },
      ['Rung 1 times.', 'Rung 2 times.'],
    ],
    [
      'a room reached through its parents, or by its getter',
      {
        click:
          'var above = get_parent().get_parent().get_parent() as PopochiuRoom\nif not above and get_parent().get_parent() == R.get_Pier():\n  say("The pier.")',
      },
      ['The pier.'],
    ],
    [
      'a test for a name',
      { click: 'if "act" in Story and not "scene" in Story:\n  say("Only acts.")', story: 'var act := 1' },
      ['Only acts.'],
    ],
  ])('follows %s', async (_, parts, said) => {
    expect(clicks(await projectWith(parts), said.length)).toEqual(said);
  });

  it('tells which branch was taken, with the values, and what it did and passed over', async () => {
    const turn = start(await projectWith({ click: `  A.splash.play()${WISH}` })).take(CLICK);
    expect(noted(turn, 'branch')[0].checks).toMatchObject([
      { words: 'coins is more than 0', holds: true, values: [{ name: 'coins', value: '2' }] },
    ]);
    expect(noted(turn, 'effect').map(({ words }) => words)).toEqual(['coins goes down by 1']);
    expect(noted(turn, 'passed').map(({ words }) => words)).toEqual(['Sound: splash']);
  });

  it('hides and shows objects', async () => {
    const playthrough = start(
      await projectWith({ click: 'R.get_hotspot("Sea").visible = times_clicked > 0' }),
    );
    const seen = [0, 1].map(
      () => playthrough.take(CLICK) && playthrough.isVisible('rooms/Pier/hotspots/Sea'),
    );
    expect(seen).toEqual([false, true]);
  });

  it('goes to another room, and plays its cutscene on the first visit', async () => {
    const project = await projectWith({
      click: 'say("In I go.")\nR.goto_room("Shed")',
      shed: 'func _on_room_transition_finished():\n  if state.visited_first_time:\n    say("Dusty.")',
    });
    const playthrough = start(project);
    expect(textsOf(playthrough.take(CLICK))).toEqual(['In I go.', 'Dusty.']);
    expect(playthrough.session.room).toBe('Shed');
    expect(textsOf(playthrough.take(CLICK))).toEqual(['In I go.']);
  });

  it('gives a handler the item that is used', async () => {
    const crate = 'func _on_item_used(item):\n  if item == I.Key:\n    say("It fits.")';
    const turn = start(await projectWith({ crate })).take({ kind: 'click', address: `${CRATE}:item/Key` });
    expect(textsOf(turn)).toEqual(['It fits.']);
  });

  it('ends a function where Godot would, at a name that an autoload lacks', async () => {
    const click = 'say("Before.")\nif Story.is_night():\n  say("Dark.")\nsay("After.")';
    const turn = start(await projectWith({ click, story: 'var act := 1' })).take(CLICK);
    expect([textsOf(turn), turn.waiting]).toEqual([['Before.'], undefined]);
    expect(noted(turn, 'warning')[0].message).toContain('Story has no “is_night”');
  });
});

it('goes through a group of the room’s objects, and asks about one of other nodes', async () => {
  const click = `
    var count := 0
    for each in get_tree().get_nodes_in_group("wet" if times_clicked == 0 else "sparks"):
      count += 1
      say("Drip.")
    if count == 1:
      say("One.")`;
  const { project } = await open(changed(logicGame({ click }), ROOM, '["hotspots"]', '["hotspots", "wet"]'));
  const playthrough = start(project);
  expect(textsOf(playthrough.take(CLICK))).toEqual(['Drip.', 'One.']);
  expect(playthrough.take(CLICK).waiting.source).toBe('count == 1');
});

describe('a dialog', () => {
  it('offers its options, turns them off, and ends', async () => {
    const playthrough = start(await projectWith({}));
    const opening = playthrough.take({ kind: 'start' });
    expect([textsOf(opening), optionsOf(opening)]).toEqual([
      ['Fog again.', 'Good.'],
      ['Fish', 'Bye'],
    ]);
    expect(textsOf(playthrough.take({ kind: 'choose', option: 'Fish' }))).toEqual(['I ate the hering.']);
    expect(optionsOf(playthrough.take(TALK))).toEqual(['Bye']);
    expect(playthrough.take({ kind: 'choose', option: 'Bye' }).waiting).toBeUndefined();
  });

  it('says the chosen option, and offers again when its script says so', async () => {
    const script =
      'extends PopochiuDialog\nfunc _option_selected(opt):\n  await D.say_selected()\n  _show_options()';
    const playthrough = start(await projectWith({ files: { [DIALOG_SCRIPT]: gd(script) } }));
    playthrough.take(TALK);
    const turn = playthrough.take({ kind: 'choose', option: 'Fish' });
    expect([textsOf(turn), optionsOf(turn)]).toEqual([['Seen any fish?'], ['Fish', 'Bye']]);
  });

  it.each(['_on_build_options(_given)', '_build_options()'])('can make its options in %s', async (hook) => {
    const script = `extends PopochiuDialog\nfunc ${hook}:\n  return [create_option("Nod").with_text("Yes.")]`;
    const turn = start(await projectWith({ files: { [DIALOG_SCRIPT]: gd(script) } })).take(TALK);
    expect(turn.waiting.options).toMatchObject([{ id: 'Nod', text: 'Yes.' }]);
  });

  it('can be inline', async () => {
    const click =
      'var picked = await D.show_inline_dialog(["Up", "Down"])\nif picked.id == "1":\n  say("Down it is.")';
    const playthrough = start(await projectWith({ click }));
    expect(playthrough.take(CLICK).waiting.options.map(({ text }) => text)).toEqual(['Up', 'Down']);
    expect(textsOf(playthrough.take({ kind: 'choose', option: '1' }))).toEqual(['Down it is.']);
  });
});

describe('an unknown condition', () => {
  const SPACE = 'if Input.is_key_pressed(KEY_SPACE):\n  say("Held.")\nelse:\n  say("Free.")';

  it.each([
    [true, 'Held.'],
    [false, 'Free.'],
  ])('is asked, and the answer %s is followed', async (yes, text) => {
    const playthrough = start(await projectWith({ click: SPACE }));
    const turn = playthrough.take(CLICK);
    expect([textsOf(turn), turn.waiting.source]).toEqual([[], 'Input.is_key_pressed(KEY_SPACE)']);
    expect(textsOf(playthrough.take({ kind: 'answer', yes }))).toEqual([text]);
  });

  it('is not asked again once its answer is remembered', async () => {
    const project = await projectWith({ click: SPACE });
    const { id } = start(project).take(CLICK).waiting;
    expect(clicks({ ...project, answers: project.answers.with(id, true) }, 1)).toEqual(['Held.']);
  });

  it('is asked only when something heard depends on it', async () => {
    const click = `
      var file = FileAccess.open("user://log", FileAccess.WRITE)
      if file:
        file.close()
        set("logged", true)
      say("Done.")
      if times_clicked > 0 and logged:
        say("Logged.")`;
    const story = 'func close():\n  say("Closed.")';
    const playthrough = start(await projectWith({ click, crate: 'var logged := false', story }));
    expect(playthrough.take(CLICK).waiting).toBeUndefined();
    expect(playthrough.take(CLICK).waiting.source).toBe('logged');
  });
});

it('asks nothing about a helper that only plays a sound, and asks later about what it set', async () => {
  const story = `
    var theme := ""
    var cache := {}
    func music(name):
      var stream = fetch(name)
      if stream == null:
        return
      remember(name)
    func fetch(name):
      cache[name] = load(name)
      return cache[name]
    func remember(name):
      theme = name`;
  const click =
    'Story.music("sea")\nsay("Waves.")\nif times_clicked > 0 and Story.theme == "sea":\n  say("Again.")';
  const playthrough = start(await projectWith({ click, story }));
  const first = playthrough.take(CLICK);
  expect([textsOf(first), first.waiting]).toEqual([['Waves.'], undefined]);
  expect(playthrough.take(CLICK).waiting.source).toBe('Story.theme == "sea"');
});

describe('pools and edits', () => {
  it('a pool that a script calls shares its memory and its variables', async () => {
    const click =
      'Globals.coins += 1\nawait Lines.play("rooms/Pier/hotspots/Sea:click")\nsay("%d now." % Globals.coins)';
    const address = 'rooms/Pier/hotspots/Sea:click';
    const project = withPool(await projectWith({ click }), address, [
      '{$coins} coins. #set $coins = 9',
      'Two.',
    ]);
    const playthrough = start(project);
    expect(textsOf(playthrough.take(CLICK))).toEqual(['3 coins.', '9 now.']);
    expect(textsOf(playthrough.take({ kind: 'click', address }))).toEqual(['Two.']);
  });

  it('a reworded line, an added bubble and another response are heard where they stand', async () => {
    let project = await projectWith({ click: WISH });
    const added = addBubble(project, placeOf(project, 'Nothing to throw.'), 'after');
    project = typeInBubble(added.place, 'Not a penny.')(added.project);
    project = typeInBubble(placeOf(project, 'A wish, then.'), 'One wish.')(project);
    const other = addAnotherWay(project, placeOf(project, 'One wish.'));
    const [first, second, third] = clicks(typeInBubble(other.place, 'Plop.')(other.project), 3);
    expect([[first, second].sort(), third]).toEqual([
      ['One wish.', 'Plop.'],
      'Nothing to throw.|Not a penny.',
    ]);
  });

  it.each([
    ['a script', TWICE],
    ['a pool', 'say("One.")'],
  ])('a second wording that waits to be chosen is not heard in %s', async (_, click) => {
    const project = await projectWith({ click });
    const { address } = placeOf(project, 'One.');
    const pool = project.pools.get(address);
    const rival = rivalOf({ ...pool.lines[0], text: 'Uno.' }, click === TWICE);
    const pools = project.pools.with(address, { ...pool, lines: [...pool.lines, rival] });
    expect(clicks({ ...project, pools }, 3)).toEqual(['One.', 'One.', 'One.']);
  });

  it('a line can be played from where it stands', async () => {
    const project = await projectWith({ click: WISH });
    const { lineId } = placeOf(project, 'Nothing to throw.');
    expect(saidIn(start(project).take({ kind: 'from', line: lineId }).happenings)).toMatchObject([
      { line: lineId },
    ]);
  });

  it('stepping back puts the scripts’ variables back, and keeps later edits', async () => {
    const project = await projectWith({ click: WISH });
    const playthrough = start(project);
    for (const step of [CLICK, CLICK, CLICK]) playthrough.take(step);
    playthrough.game = libraryOf(typeInBubble(placeOf(project, 'A wish, then.'), 'Again.')(project));
    expect(textsOf(playthrough.rewound(1).take(CLICK))).toEqual(['Again.']);
  });
});

describe('the game’s own chance', () => {
  it.each([
    'say(["A.", "B.", "C."].pick_random())',
    'var words = ["A.", "B.", "C."]\nsay(words[randi() % 3])',
    'say("%s." % "ABC"[randi_range(0, 2)])',
  ])('comes from the seed: %s', async (click) => {
    const project = await projectWith({ click });
    expect(clicks(project, 40, 7)).toEqual(clicks(project, 40, 7));
    expect(clicks(project, 40, 7)).not.toEqual(clicks(project, 40, 8));
    expect(new Set(clicks(project, 40, 7))).toEqual(new Set(['A.', 'B.', 'C.']));
  });
});

describe('a script that would never end', () => {
  it.each([
    ['a loop', 'while true:\n  Globals.coins += 1', ''],
    ['a loop that waits', 'while true:\n  await E.wait(1)', ''],
    ['a loop that speaks', 'while true:\n  say("On.")', ''],
    ['a call to itself', 'spin()', 'func spin():\n  spin()'],
    ['two calls to itself', 'spin()', 'func spin():\n  spin()\n  spin()'],
    ['a call to itself for later', 'spin()', 'func spin():\n  call_deferred("spin")'],
    ['a callable that calls itself', 'again = func(): again.call()\nagain.call()', 'var again'],
    ['a fallback that clicks again', 'Globals.coins += 1\nhandle_command(1)', ''],
    ['a signal that emits itself', 'rang.connect(func(): rang.emit())\nrang.emit()', 'signal rang'],
    ['a text that doubles', 'var text = "ab"\nfor i in 99:\n  text += text', ''],
    ['a text repeated', 'say("ab".repeat(2000000000))', ''],
    ['a huge range', 'for i in range(1000000000000):\n  Globals.coins += 1', ''],
  ])('is stopped with a warning: %s', async (_, click, crate) => {
    const playthrough = start(await projectWith({ click, crate }));
    expect(noted(playthrough.take(CLICK), 'warning')).not.toEqual([]);
    expect(textsOf(playthrough.take(TALK))).toEqual([]);
    expect(optionsOf(playthrough)).toEqual(['Fish', 'Bye']);
  });
});

it.each([
  ['var a = [1, 3, 2]\na.sort_custom(func(x, y): return x > y)\nsay(str(a))', '[3, 2, 1]'],
  ['var a = [1, 2]\na.sort_custom(func(x, y): return x > position.x)\nsay("Is %s" % a[0])', 'Is …'],
  ['var a = [1, 2]\na.set(0, 5)\nsay(str(a))', '[5, 2]'],
  ['var d = {1: 2}\nd.assign({3: 4})\nsay(str(d.keys()))', '[3]'],
  ['say("Gull:One: two".split(":", true, 1)[1])', 'One: two'],
  ['var t = create_tween()\nt.tween_callback(_done)\nawait t.finished\nsay("After.")', 'Done.|After.'],
])('follows %j', async (click, said) => {
  expect(clicks(await projectWith({ click, crate: 'func _done():\n  say("Done.")' }), 1)).toEqual([said]);
});

it('gives a script no way to the page’s own code', async () => {
  const click = `
    var list = []
    list.constructor.constructor("globalThis.escaped = true").call()
    "".constructor("x")
    eval("globalThis.escaped = true")
    var table = {}
    table["__proto__"] = {"escaped": true}
    Story.set("__proto__", table)
    say("Still here.")`;
  expect(clicks(await projectWith({ click }), 1)).toEqual(['Still here.']);
  expect([globalThis.escaped, {}.escaped]).toEqual([undefined, undefined]);
});
