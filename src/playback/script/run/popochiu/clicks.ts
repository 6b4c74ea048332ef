import {
  ANY_ITEM,
  fallbackChain,
  isItem,
  itemOfVerb,
  itemPathOf,
  itemVerb,
  joinAddress,
  nameOf,
  splitAddress,
} from '../../../address';
import type { Method } from '../collections';
import type { Machine } from '../machine';
import { memberOf } from '../members';
import { type Flow, SECONDS } from '../tasks';
import { snakeCase } from '../texts';
import { type Datum, Instance, numberOf, plain, textOf } from '../values';
import { type Api, each, lasting, setting } from './api';
import { setActive } from './items';

const BUTTONS = ['', 'click', 'right_click', 'middle_click'];
const WALKS = ['walk_to', 'walk'];
/** On an inventory item, the stock fallbacks of these pick it up for use. */
const PICKS_UP = ['click', 'use', 'give', 'interact'];
const COUNTERS = new Map([
  ['right_click', 'times_right_clicked'],
  ['middle_click', 'times_middle_clicked'],
  ['double_click', 'times_double_clicked'],
]);

/** An object's own pools for an address, without the room's and the game's. */
const ownChain = (address: string): string[] =>
  fallbackChain(address).filter((each) => splitAddress(each).owner === splitAddress(address).owner);

const hasLines = ({ game }: Machine, addresses: readonly string[]): boolean =>
  addresses.some((address) => (game.pools.get(address)?.lines.length ?? 0) > 0);

/** `Lines.answer`: plays a verb of an object. */
export function answer(
  machine: Machine,
  object: Instance,
  verb: string,
  otherwise = '',
  values?: ReadonlyMap<string, string>,
): Flow<boolean> {
  const item = machine.engine.singleton('I')?.fields.get('active');
  const own = joinAddress(
    object.name,
    verb === ANY_ITEM && item instanceof Instance ? itemVerb(nameOf(item.name)) : verb,
  );
  const address = otherwise !== '' && !hasLines(machine, ownChain(own)) ? otherwise : own;
  return machine.speech.play(fallbackChain(address, machine.session.room), values);
}

const picksUp = (address: string): boolean =>
  isItem(address) && PICKS_UP.includes(splitAddress(address).verb);

/** Asks the pools for what was just clicked, as the addon does. Where the stock fallback acts, only its own. */
export function* respond(machine: Machine, address = machine.engine.clicked): Flow<boolean> {
  if (address === undefined) return false;
  const { owner, verb } = splitAddress(address);
  const isOwn = picksUp(address) || WALKS.includes(verb);
  const verbs = verb === 'double_click' ? [verb, 'click'] : [verb];
  const chain = verbs
    .map((each) => joinAddress(owner, each))
    .flatMap((each) => (isOwn ? ownChain(each) : fallbackChain(each, machine.session.room)));
  const isCommand = !verb.endsWith('click') && !verb.startsWith(ANY_ITEM);
  return yield* machine.speech.play(isCommand ? [...chain, joinAddress(owner, 'click')] : chain);
}

/** `E.command_fallback()`, with the pools in front of it. */
export function* fallBack(machine: Machine): Flow<Datum> {
  const { clicked, commands, command } = machine.engine;
  const stock = (commands.get(command) ?? commands.get(-1))?.fallback;
  const isFirst = clicked !== undefined && picksUp(clicked);
  if (isFirst && stock) yield* stock.run([]);
  if (!(yield* respond(machine, clicked)) && !isFirst && stock) yield* stock.run([]);
  return null;
}

/** Chooses the command, as the player would have before clicking. False for a verb that the GUI lacks. */
function* selectCommand(machine: Machine, verb: string): Flow<boolean> {
  const { engine } = machine;
  const isItem = verb.startsWith(ANY_ITEM) && (verb === ANY_ITEM || itemOfVerb(verb) !== undefined);
  const isButton = BUTTONS.includes(verb) || verb === 'double_click';
  const wanted = isItem ? ['use', 'interact'] : isButton ? WALKS : [verb];
  const ids = engine.commandScript && (yield* memberOf(machine, engine.commandScript, 'Commands'));
  const idOf = (name: string): Datum | undefined =>
    (ids instanceof Map ? ids.get(name.toUpperCase()) : undefined) ??
    [...engine.commands].find(([, each]) => snakeCase(each.name.trim()) === name)?.[0];
  const id = wanted.map(idOf).find((each) => each !== undefined);
  engine.singleton('E')?.fields.set('current_command', id ?? -1);
  return id !== undefined || isItem || isButton;
}

const methodOfCommand = ({ engine }: Machine, button: Datum | undefined): string =>
  `on_${(BUTTONS[numberOf(button) ?? 1] || 'click').replace('click', snakeCase(engine.commands.get(engine.command)?.name || 'click'))}`;

/** All that Popochiu does between the mouse and the object's script. */
export function* click(machine: Machine, address: string): Flow {
  const { engine } = machine;
  const { owner, verb } = splitAddress(address);
  const target = engine.object(owner);
  const isKnown = target?.script !== undefined && (yield* selectCommand(machine, verb));
  if (!target || !isKnown || !/^(prop|hotspot|character|item)$/.test(target.kind))
    return void (yield* machine.speech.play(fallbackChain(address, machine.session.room)));
  yield* engine.ready(target);
  const item = verb === ANY_ITEM ? new Instance('item', 'items/any item') : engine.object(itemPathOf(verb));
  const button = Math.max(1, BUTTONS.indexOf(verb));
  const holder = engine.singleton(target.kind === 'item' ? 'I' : 'E');
  for (const name of ['E', 'I']) engine.singleton(name)?.fields.set('clicked', null);
  holder?.fields.set('clicked', target);
  target.fields.set('last_click_button', button);
  setActive(machine, item ?? null);
  engine.address = address;
  const isWritten = hasLines(machine, ownChain(address));
  const since = machine.happenings.length;
  const isCommand = !item && !verb.endsWith('click');
  // A write gives a pool the function that it lacks, or puts a call into one that is empty.
  if (isCommand && isWritten && !machine.hasOwnMethod(target, methodOfCommand(machine, button)))
    yield SECONDS.frame;
  else if (item) yield* machine.callMethod(target, 'on_item_used', [item]);
  else if (verb === 'double_click') yield* machine.callMethod(target, 'on_double_click', []);
  else yield* machine.callMethod(target, 'handle_command', [button]);
  if (isWritten && machine.happenings.slice(since).every(({ kind }) => kind === 'passed'))
    yield* machine.speech.play(fallbackChain(address, machine.session.room));
  const counter = COUNTERS.get(verb) ?? 'times_clicked';
  if (!item) target.fields.set(counter, (numberOf(yield* memberOf(machine, target, counter)) ?? 0) + 1);
  if (holder?.fields.get('clicked') === target) holder.fields.set('clicked', null);
}

function usesOf(self: Instance): Map<Datum, Datum> {
  const uses = self.fields.get('_command_usage_count');
  return uses instanceof Map ? uses : new Map();
}

const timesInvoked = (self: Instance, [command = null]: readonly Datum[]): number =>
  numberOf(usesOf(self).get(plain(command))) ?? 0;

const passingOn = (name: string): [string, Method<Instance>] => [
  name,
  (self, given, machine) => machine.callMethod(self, `_${name}`, given),
];

/** What props, hotspots, characters and items share. */
export const CLICKABLE: Api = {
  starts: {
    ...each(`times_clicked ${[...COUNTERS.values()].join(' ')}`, () => 0),
    last_click_button: () => -1,
    link_to_item: () => '',
    current_frame: () => 0,
    clickable: (self, { game }) => !game.objects.get(self.name)?.unclickable,
  },
  properties: { room: (_, { engine }) => engine.room ?? null },
  methods: {
    ...Object.fromEntries(
      ['click', 'right_click', 'middle_click', 'double_click'].map((verb) => passingOn(`on_${verb}`)),
    ),
    ...each('_on_click _on_right_click _on_middle_click _on_double_click _on_item_used', () => null),
    *on_item_used(self, given, machine) {
      yield* machine.callMethod(self, '_on_item_used', given);
      return setActive(machine, null);
    },
    *handle_command(self, [button], machine) {
      const own = methodOfCommand(machine, button);
      const method = machine.hasOwnMethod(self, own)
        ? own
        : `on_${BUTTONS[numberOf(button) ?? 1] || 'click'}`;
      yield* machine.callMethod(self, method, []);
      const { command } = machine.engine;
      self.fields.set('_command_usage_count', usesOf(self).set(command, timesInvoked(self, [command]) + 1));
      return null;
    },
    count_invoked: timesInvoked,
    ever_invoked: (self, given) => timesInvoked(self, given) > 0,
    first_invoked: (self, given) => timesInvoked(self, given) === 0,
    enable: setting({ visible: true, clickable: true }),
    disable: setting({ visible: false, clickable: false }),
    enable_clickable: setting({ clickable: true }),
    disable_clickable: setting({ clickable: false }),
    *is_enabled(self, _, machine) {
      return (
        (yield* memberOf(machine, self, 'visible')) === true &&
        (yield* memberOf(machine, self, 'clickable')) === true
      );
    },
    fade_in: (self, [, enables], machine) => machine.callMethod(self, enables ? 'enable' : 'show', []),
    fade_out: (self, [, disables], machine) => (disables ? machine.callMethod(self, 'disable', []) : null),
    change_frame: (self, [frame = 0]) => self.fields.set('current_frame', frame) && null,
    move_to: lasting(SECONDS.move),
    *get_description(self, _, machine) {
      return textOf(yield* memberOf(machine, self, 'description'));
    },
  },
};
