import { describe, expect, test } from 'vitest';
import { CRATE } from '../support/projects';
import { happenings, popochiuFiles, VERSIONS, withLines } from './support';

const next = (...lines) => ({ mode: 'next', lines });
const eventsOf = async (statements, pools = {}, more = {}) =>
  (await happenings(statements, withLines(pools, more))).events;

describe('speaking through Popochiu', () => {
  test('each bubble has its own speaker, emotion and seconds, with no lines file', async () => {
    const { events, log } = await happenings(String.raw`
      await Lines.say("(sad)[5]: One. [1.5]: Two.\ngull(smug): Three.\n[0.5]:\nSystem[1]: Four.\nFive.")
      await Lines.say("Six.\nPlayer: Seven.", C.get_character("Gull"))
      await Lines.say("Eight.", "gull")
      E.events.append(str(G.is_blocked, " ", Lines.is_speaking()))`);
    expect(events).toEqual([
      ...[
        'Mara(sad)[5.0]: One.',
        'Mara[1.5]: Two.',
        'Gull(smug): Three.',
        'wait 0.5, blocked',
        'System: Four.',
      ],
      ...['Mara: Five.', 'Gull: Six.', 'Mara: Seven.', 'Gull: Eight.', 'false false'],
    ]);
    expect(log).not.toMatch(/WARNING|ERROR/);
  });

  test('a speaker who is no character of the game is shown as system text, with a warning', async () => {
    const { events, log } = await happenings(
      String.raw`await Lines.say("Absent: Hello?\nGhost: Boo.")`,
      withLines({}, { cast: ['Ghost'] }),
    );
    expect(events).toEqual(['Absent: Hello?', 'System: Ghost: Boo.']);
    expect(log).toContain('"Ghost" is no character of this game');
  });

  test('queued forms pick when their turn comes', async () => {
    const events = await eventsOf(
      `var again: Callable = Lines.queue_say_next(["A", "(sad)[2]: B"])
      var light: Callable = func() -> void: Globals.lamp_lit = true
      await E.queue([again, again, again, light, Lines.queue_play("Crate:click"), Lines.queue_say("C"), "D"])
      await E.queue([Lines.queue_say_random(["E"], C.get_character("Gull")), Lines.queue_say_from(["F"], "once")])`,
      { [CRATE]: next('Lit. #if $lamp_lit', 'Dark. #else') },
    );
    expect(events).toEqual([
      'Mara: A',
      'Mara(sad)[2.0]: B',
      'Mara(sad)[2.0]: B',
      'Mara: Lit.',
      'Mara: C',
      'System: D',
      'Gull: E',
      'Mara: F',
    ]);
  });

  test('a skipped cutscene says nothing, and still sets its variables', async () => {
    const events = await eventsOf(String.raw`
      E.cutscene_skipped = true
      await Lines.say("[9]: A #set $lamp_lit\n[9]:\nSystem: B")
      E.events.append(str(Globals.lamp_lit, " ", E.auto_continue_after < 0.0))`);
    expect(events).toEqual(['true true']);
  });

  test.each(VERSIONS)(
    'the variables of Globals come first and keep their type, and the inventory is the game’s, in %s',
    async (version) => {
      const { events, log } = await happenings(
        `Globals.knocks = 2
      I.give("Key")
      await Lines.say("{$knocks} {$name}{$linepool_state} {if has Key and not has Rope: key} #set $knocks += 1 #set $own = 5")
      await Lines.say("Fine. #set $knocks = \\"many\\"")
      E.events.append(str(Globals.knocks, " ", Lines.get_variable("knocks") is int, " ", Lines.get_variable("own") == 5))`,
        { ...withLines({}, { variables: { knocks: 99, name: 'Mara' } }), ...popochiuFiles({ version }) },
      );
      expect(events).toEqual(['Mara: 2 Mara key', 'Mara: Fine.', '3 true true']);
      expect(log).toContain('Globals.knocks has the type int');
      expect(log).not.toContain('deprecated');
    },
  );

  test('memory goes into Popochiu’s saves, and a save without it starts afresh', async () => {
    const events = await eventsOf(
      `await Lines.play("Crate:click")
      var save: String = E.save_game()
      await Lines.play("Crate:click")
      E.load_game(save)
      await Lines.play("Crate:click")
      E.load_game('{"globals": {"knocks": 1}}')
      await Lines.play("Crate:click")`,
      { [CRATE]: next('A', 'B', 'C') },
    );
    expect(events).toEqual(['Mara: A', 'Mara: B', 'Mara: B', 'Mara: A']);
  });
});

describe('unwritten verbs', () => {
  test.each([false, true])(
    'a click falls from the object to the room, the game and the engine (autoload first: %s)',
    async (linesFirst) => {
      const once = (line) => ({ mode: 'once', lines: [line] });
      const pools = {
        [CRATE]: once('Own'),
        'rooms/Pier:click': once('Room {$object}'),
        'game:click': once('Game'),
      };
      const { events } = await happenings(
        `var crate: PopochiuProp = prop("Crate")
      crate.description = "old crate"
      for count: int in 4: await click(crate)`,
        { ...withLines(pools), ...popochiuFiles({ linesFirst }) },
      );
      expect(events).toEqual(['Mara: Own', 'Mara: Room old crate', 'Mara: Game', 'stock refusal']);
    },
  );

  test('each button, a double click and an item reach their own pools', async () => {
    const events = await eventsOf(
      `var crate: PopochiuProp = prop("Crate")
      await click(crate, MOUSE_BUTTON_RIGHT)
      await click(crate, MOUSE_BUTTON_MIDDLE)
      await click(crate, MOUSE_BUTTON_LEFT, "on_double_click")
      await click(crate, MOUSE_BUTTON_LEFT, "on_double_click")
      I.active = item("Key")
      await click(crate)
      I.active = item("Rope")
      await click(C.get_character("Gull"))`,
      {
        [CRATE]: next('Left'),
        'rooms/Pier/props/Crate:right_click': next('Right'),
        'rooms/Pier/props/Crate:double_click': { mode: 'once', lines: ['Double'] },
        'rooms/Pier/props/Crate:item/Key': next('Key'),
        'rooms/Pier:item': next('{$item} on {$object}'),
      },
      { objects: { 'items/Rope': { title: 'tarred rope' } } },
    );
    expect(events).toEqual([
      'Mara: Right',
      'stock refusal',
      'Mara: Double',
      'Mara: Left',
      'Mara: Key',
      'Mara: tarred rope on Gull',
    ]);
  });

  test('a command is known by its id, and no fallback swallows walking or picking up an item', async () => {
    const verbs = ['click', 'right_click', 'walk_to', 'look_at', 'use', 'sniff_at'];
    const events = await eventsOf(
      `var crate: PopochiuProp = prop("Crate")
      var key: PopochiuInventoryItem = item("Key")
      await click(key)
      await click(key, MOUSE_BUTTON_RIGHT)
      E.commands = NineVerbCommands.new()
      E.current_command = 0
      await click(crate, MOUSE_BUTTON_RIGHT)
      for id: int in [-1, 0, 5, 17, 9]:
      \tE.current_command = id
      \tawait click(crate)
      await click(key)`,
      Object.fromEntries(verbs.map((verb) => [`game:${verb}`, next(verb)])),
    );
    expect(events).toEqual([
      ...['picked up Key', 'Mara: right_click', 'stock walk', 'stock walk', 'stock walk'],
      ...['Mara: look_at', 'Mara: sniff_at', 'Mara: use', 'picked up Key'],
    ]);
  });

  test('an item’s own pool is heard in a game whose fallback does not pick it up', async () => {
    const events = await eventsOf(
      `E.commands_map[-1]["fallback"] = func() -> void: E.events.append("ignored")
      E.command_selected.emit()
      await click(item("Key"))`,
      { 'items/Key:click': next('Cold.') },
    );
    expect(events).toEqual(['ignored', 'Mara: Cold.']);
  });

  test('an object’s own pool is heard as well as the walk or the picking up', async () => {
    const events = await eventsOf(
      `await click(item("Key"))
      E.commands = NineVerbCommands.new()
      E.current_command = 0
      await click(prop("Crate"))
      await click(prop("Bell"))
      E.current_command = 5
      await click(get_node("Bell"))`,
      {
        'items/Key:click': next('Cold.'),
        'rooms/Pier/props/Crate:walk_to': next('Here.'),
        'rooms/Pier/props/Bell:click': next('Ding.'),
      },
    );
    expect(events).toEqual([
      'picked up Key',
      'Mara: Cold.',
      'walk to Crate',
      'Mara: Here.',
      'walk to Bell',
      'Mara: Ding.',
      'Mara: Ding.',
    ]);
  });

  test('the player walks and faces first, and a walk that is broken off uses up no line', async () => {
    const events = await eventsOf(
      `var crate: PopochiuProp = prop("Crate")
      start_click(crate)
      await get_tree().create_timer(0.05).timeout
      E.clicked = null
      await get_tree().create_timer(1.0).timeout
      await click(crate)
      await Lines.play("Crate:click")`,
      { [CRATE]: { ...next('A', 'B'), walk: true, face: true } },
    );
    expect(events).toEqual(['walk to Crate', 'walk to Crate', 'face Crate', 'Mara: A', 'Mara: B']);
  });

  test('two clicks during one walk say one line', async () => {
    const events = await eventsOf(
      `var crate: PopochiuProp = prop("Crate")
      start_click(crate)
      await get_tree().create_timer(0.05).timeout
      await click(crate)`,
      { [CRATE]: { ...next('A', 'B'), walk: true } },
    );
    expect(events).toEqual(['walk to Crate', 'walk to Crate', 'Mara: A']);
  });

  test('an object goes by its script name, unless it has none or shares it', async () => {
    const events = await eventsOf(
      `for each: PopochiuProp in [prop("Crate", "Sprite7"), prop("Rope", "Left"), prop("Rope", "Right"), prop("", "Bell")]:
      \tawait Lines.answer(each, "click")
      I.active = item("Key")
      await Lines.answer(C.player, "item")
      E.events.append(str(await Lines.respond()))
      E.clicked = C.player
      await Lines.respond()
      await Lines.play("characters/Mara:item")`,
      { 'game:click': next('{$object}'), 'characters/Mara:item': next('{$item}') },
    );
    expect(events).toEqual([
      'Mara: Crate',
      'Mara: Left',
      'Mara: Right',
      'Mara: Bell',
      'Mara: Key',
      'false',
      'Mara: Key',
      'Mara: Key',
    ]);
  });
});
