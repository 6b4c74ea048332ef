import { nameOf, parseOwner, roomPath, roomPathOf } from '../../../address';
import { callValue } from '../calls';
import type { Method } from '../collections';
import type { Machine } from '../machine';
import { awaken, memberOf, setMember } from '../members';
import { Signal } from '../tasks';
import { Callable, type Datum, Instance, numberOf, textOf, UNSURE, Unsure } from '../values';
import { type Api, each, setting } from './api';
import { contentsOf } from './rooms';

const onSignal = (method: string): Method<Instance> =>
  function* (self, [name, ...given], machine) {
    const signal = yield* memberOf(machine, self, textOf(name));
    return signal instanceof Signal ? yield* callValue(machine, signal, method, given) : UNSURE;
  };

function metaOf(self: Instance): Map<Datum, Datum> {
  const meta = self.fields.get('meta:');
  if (meta instanceof Map) return meta;
  self.fields.set('meta:', new Map());
  return metaOf(self);
}

/** What every one of Godot's objects has. */
export const OBJECT: Api = {
  methods: {
    *get(self, [name], machine) {
      const value = yield* memberOf(machine, self, textOf(name));
      return value !== undefined ? value : /^(state|node|object)$/.test(self.kind) ? null : UNSURE;
    },
    *set(self, [name, value = null], machine) {
      yield* setMember(machine, self, textOf(name), value);
      return null;
    },
    has_method: (self, [name], machine) => machine.hasMethod(self, textOf(name)),
    call: (self, [name, ...given], machine) => machine.callMethod(self, textOf(name), given),
    callv: (self, [name, given], machine) =>
      machine.callMethod(self, textOf(name), Array.isArray(given) ? given : []),
    call_deferred(self, [name, ...given], machine) {
      machine.tasks.later(machine.callMethod(self, textOf(name), given));
      return null;
    },
    emit_signal: onSignal('emit'),
    connect: onSignal('connect'),
    disconnect: onSignal('disconnect'),
    is_connected: onSignal('is_connected'),
    has_meta: (self, [name]) => metaOf(self).has(textOf(name)),
    get_meta: (self, [name, otherwise = null]) => metaOf(self).get(textOf(name)) ?? otherwise,
    set_meta: (self, [name, value = null]) => metaOf(self).set(textOf(name), value) && null,
  },
};

export const CLASS: Api = {
  methods: {
    *new(self, given, machine) {
      const made = new Instance('object', nameOf(self.name), self.script);
      yield* awaken(machine, made, given);
      return made;
    },
  },
};

function parentOf(self: Instance, machine: Machine): Datum {
  const { engine } = machine;
  const room = engine.object(roomPath(parseOwner(self.name)?.room ?? self.name.split('/')[1] ?? ''));
  if (self.kind === 'room') return machine.instance('tree', 'the window');
  if (self.kind === 'group') return room ?? UNSURE;
  if (self.kind === 'prop' || self.kind === 'hotspot')
    return machine.instance('group', `${room?.name}/${self.kind}s`);
  return UNSURE;
}

function childOf(self: Instance, name: string, machine: Machine): Datum {
  if (name === '.' || name === '') return self;
  if (name === '..') return parentOf(self, machine);
  if (self.kind === 'room' && /^(Props|Hotspots)$/.test(name))
    return machine.instance('group', `${self.name}/${name.toLowerCase()}`);
  return (self.kind === 'group' && machine.engine.within(self.name, name)) || UNSURE;
}

/** Only Popochiu's objects and the autoloads are known. Any other node may be there or not. */
function nodeAt(self: Instance, path: string, machine: Machine): Datum {
  const [, autoload] = /^\/root\/(\w+)$/.exec(path) ?? [];
  if (autoload) return machine.named(autoload) ?? UNSURE;
  if (path.startsWith('%')) return roomChild(self, path.slice(1), machine);
  let node: Datum = self;
  for (const name of path.split('/')) node = node instanceof Instance ? childOf(node, name, machine) : UNSURE;
  return node;
}

function roomChild(self: Instance, name: string, { engine }: Machine): Datum {
  const room = roomPathOf(self.name);
  return engine.within(`${room}/props`, name) ?? engine.within(`${room}/hotspots`, name) ?? UNSURE;
}

/** What every node has. */
export const NODE: Api = {
  starts: { visible: () => true, name: (self) => nameOf(self.name) },
  properties: {
    owner: (self, { engine }) => engine.object(roomPathOf(self.name)) ?? UNSURE,
  },
  methods: {
    ...each<Method<Instance>>('get_node get_node_or_null', (self, [path], machine) =>
      // A path that a scene gives has been looked up already.
      path instanceof Instance ? path : nodeAt(self, textOf(path), machine),
    ),
    has_node(self, [path], machine) {
      return nodeAt(self, textOf(path), machine) instanceof Unsure ? UNSURE : true;
    },
    find_child: (self, [name], machine) => roomChild(self, textOf(name), machine),
    get_parent: (self, _, machine) => parentOf(self, machine),
    get_tree: (_, __, machine) => machine.instance('tree', 'the scene tree'),
    show: setting({ visible: true }),
    hide: setting({ visible: false }),
    queue_free: setting({ visible: false, clickable: false }),
    set_visible: (self, [visible = true]) => self.fields.set('visible', visible) && null,
    ...each<Method<Instance>>('is_visible is_visible_in_tree', (self, _, machine) =>
      machine.callMethod(self, 'get', ['visible']),
    ),
    ...each('is_inside_tree is_node_ready', () => true),
  },
};

export const TREE: Api = {
  properties: { current_scene: (_, { engine }) => engine.room ?? UNSURE, paused: () => false },
  methods: {
    get_nodes_in_group(_, [name], machine) {
      const { engine } = machine;
      const present = engine.room
        ? [...contentsOf(machine, engine.room), ...engine.charactersIn(engine.room)]
        : [];
      const members = present.filter((each) => machine.setupOf(each.name)?.groups?.includes(textOf(name)));
      // A group with none of Popochiu's objects is one of other nodes.
      return members.length > 0 ? members : UNSURE;
    },
    create_timer(_, [seconds], { tasks }) {
      const [timer, timeout] = [new Instance('object', 'a timer'), new Signal()];
      timer.fields.set('timeout', timeout);
      const ring = new Callable(function* () {
        yield numberOf(seconds) ?? 1;
        yield* tasks.emit(timeout, []);
        return null;
      });
      tasks.later(ring.run([]));
      return timer;
    },
  },
};

/** Godot's own singletons, as they stand in a new game: nothing is saved yet. */
export const GODOT: Api = {
  methods: {
    is_editor_hint: () => false,
    get_main_loop: (_, __, machine) => machine.instance('tree', 'the scene tree'),
    file_exists: (_, [path]) => (textOf(path).startsWith('user://') ? false : UNSURE),
    translate: (_, [text = null]) => text,
  },
};
