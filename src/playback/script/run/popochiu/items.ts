import { nameOf } from '../../../address';
import type { Method } from '../collections';
import type { Machine } from '../machine';
import { memberOf } from '../members';
import { type Flow, SECONDS, Signal } from '../tasks';
import { type Datum, Instance, textOf, UNSURE, Unsure } from '../values';
import { type Api, each } from './api';

const isHeld = ({ session }: Machine, item: Instance | undefined): boolean =>
  !!item && session.inventory.has(nameOf(item.name));

export const hasHad = (machine: Machine, item: Instance | undefined): boolean =>
  isHeld(machine, item) || item?.fields.get('ever_collected') === true;

/** Calls some functions of the props in this room that stand for an item. */
function* tellProps(machine: Machine, item: Instance, ...methods: string[]): Flow {
  const { engine, tasks } = machine;
  for (const prop of engine.objectsIn(`${engine.room?.name}/props`)) {
    if ((yield* memberOf(machine, prop, 'link_to_item')) !== nameOf(item.name)) continue;
    for (const method of methods) yield* tasks.start(machine.callMethod(prop, method, []));
  }
}

function* hold(machine: Machine, item: Instance): Flow {
  yield* machine.engine.ready(item);
  machine.session.inventory.add(nameOf(item.name));
  yield* machine.tasks.start(machine.callMethod(item, '_on_added_to_inventory', []));
}

export function* addItem(machine: Machine, item: Instance): Flow<Datum> {
  if (!isHeld(machine, item)) {
    yield* tellProps(machine, item, 'disable');
    yield* machine.engine.emit('I', 'item_added', [item, false]);
    yield* hold(machine, item);
    item.fields.set('ever_collected', true);
  }
  yield SECONDS.frame;
  return null;
}

function* removeItem(machine: Machine, item: Instance): Flow<Datum> {
  machine.session.inventory.delete(nameOf(item.name));
  setActive(machine, null);
  yield* tellProps(machine, item, '_on_linked_item_removed');
  yield* machine.engine.emit('I', 'item_removed', [item, false]);
  yield SECONDS.frame;
  return null;
}

export function setActive({ engine }: Machine, item: Datum): null {
  engine.singleton('I')?.fields.set('active', item);
  return null;
}

const asking =
  (answer: (machine: Machine, item: Instance | undefined) => Datum): Method<Instance> =>
  (_, [name], machine) =>
    name instanceof Unsure ? UNSURE : answer(machine, machine.engine.within('items', textOf(name)));

export const INVENTORY: Api = {
  starts: {
    ...each('active clicked', () => null),
    ...each('item_added item_removed item_replaced item_discarded', () => new Signal()),
  },
  properties: {
    items: (_, { session }) => [...session.inventory],
    _item_instances: (_, { engine }) =>
      new Map(engine.objectsIn('items').map((item) => [nameOf(item.name), item])),
  },
  methods: {
    is_item_in_inventory: asking(isHeld),
    has_item_been_collected: asking(hasHad),
    ...each(
      'get_item_instance get_instance',
      asking((_, item) => item ?? null),
    ),
    set_active_item: (_, [item = null], machine) => setActive(machine, item),
    deselect_active: (_, __, machine) => setActive(machine, null),
    clean_inventory(_, __, machine) {
      machine.session.inventory.clear();
      return setActive(machine, null);
    },
  },
};

export const ITEM: Api = {
  properties: {
    in_inventory: (self, machine) => isHeld(machine, self),
    ever_collected: (self, machine) => hasHad(machine, self),
  },
  setters: {
    *in_inventory(self, isIn, machine) {
      if (isIn === true) yield* hold(machine, self);
      else machine.session.inventory.delete(nameOf(self.name));
    },
  },
  methods: {
    ...each('_on_added_to_inventory _on_discard', () => null),
    add: (self, _, machine) => addItem(machine, self),
    *add_as_active(self, _, machine) {
      yield* addItem(machine, self);
      return setActive(machine, self);
    },
    remove: (self, _, machine) => removeItem(machine, self),
    *discard(self, _, machine) {
      yield* machine.tasks.start(machine.callMethod(self, '_on_discard', []));
      yield* tellProps(machine, self, 'enable', '_on_linked_item_discarded');
      yield* machine.engine.emit('I', 'item_discarded', [self]);
      return yield* removeItem(machine, self);
    },
    *replace(self, [other = null], machine) {
      machine.session.inventory.delete(nameOf(self.name));
      setActive(machine, null);
      if (other instanceof Instance) yield* hold(machine, other);
      yield* machine.engine.emit('I', 'item_replaced', [self, other]);
      yield SECONDS.frame;
      return null;
    },
    set_active: (self, _, machine) => setActive(machine, self),
    deselect: (_, __, machine) => setActive(machine, null),
  },
};
