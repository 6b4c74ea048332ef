import { itemPath, nameOf } from '../../../address';
import type { Method } from '../collections';
import type { Machine } from '../machine';
import { awaken, memberOf, setMember } from '../members';
import { type Flow, just, SECONDS } from '../tasks';
import { type Datum, Instance, numberOf, textOf, UNSURE, Unsure } from '../values';
import { type Api, each, lasting } from './api';
import { hasHad } from './items';

export const contentsOf = ({ engine }: Machine, room: Instance): Instance[] =>
  ['props', 'hotspots'].flatMap((folder) => engine.objectsIn(`${room.name}/${folder}`));

function* leave(machine: Machine, room: Instance): Flow {
  machine.engine.player?.fields.set('last_room', nameOf(room.name));
  yield* machine.tasks.start(machine.callMethod(room, '_on_room_exited', []));
  yield SECONDS.frame;
  for (const each of [room, ...contentsOf(machine, room)]) each.life++;
  // Godot makes the room anew. Popochiu keeps its state, and the variables of what is in it.
  room.fields.clear();
}

/** What Popochiu does once a room's scene is there, in its order. */
function* arrive(machine: Machine, room: Instance): Flow {
  const { engine, session, tasks } = machine;
  engine.room = room;
  session.room = nameOf(room.name);
  machine.note({ kind: 'entered', room: session.room });
  const contents = contentsOf(machine, room);
  for (const each of contents) {
    const item = yield* memberOf(machine, each, 'link_to_item');
    if (hasHad(machine, engine.object(itemPath(textOf(item)))))
      yield* machine.callMethod(each, 'disable', []);
    yield* awaken(machine, each);
  }
  yield* awaken(machine, room);
  const state = engine.stateOf(room);
  const visits = (numberOf(yield* memberOf(machine, state, 'visited_times')) ?? 0) + 1;
  state.fields
    .set('visited', true)
    .set('visited_times', visits)
    .set('visited_first_time', visits === 1);
  const characters = engine.charactersIn(room);
  if (engine.player && (yield* memberOf(machine, room, 'has_player')) && !characters.includes(engine.player))
    characters.push(engine.player);
  for (const each of characters) yield* engine.ready(each);
  for (const each of [...contents, ...characters])
    yield* tasks.start(machine.callMethod(each, '_on_room_set', []));
  yield* machine.callMethod(room, '_on_room_entered', []);
  yield SECONDS.transition;
  engine.isChangingRoom = false;
  yield* machine.callMethod(room, '_on_room_transition_finished', []);
  state.fields.set('visited_first_time', false);
}

export function* goToRoom(machine: Machine, room: Instance | undefined, fades = true): Flow<Datum> {
  const { engine } = machine;
  if (engine.isChangingRoom) return null;
  if (!room) {
    machine.warn('A script goes to a room that the stage does not have.');
    return null;
  }
  engine.isChangingRoom = true;
  const change = function* (): Flow {
    if (engine.room) yield* leave(machine, engine.room);
    machine.depth = 0;
    yield* arrive(machine, room);
  };
  if (fades) yield SECONDS.transition;
  machine.tasks.later(change());
  return null;
}

/** Popochiu looks in the room that is open, whichever room is asked. */
const finding =
  (folder: string): Method<Instance> =>
  (_, [name], { engine }) => {
    if (name instanceof Unsure || !engine.room) return UNSURE;
    return engine.within(`${engine.room.name}/${folder}`, textOf(name)) ?? null;
  };

const CONTENTS: Api['methods'] = {
  get_prop: finding('props'),
  get_hotspot: finding('hotspots'),
  get_props: (_, __, { engine }) => engine.objectsIn(`${engine.room?.name}/props`),
  get_hotspots: (_, __, { engine }) => engine.objectsIn(`${engine.room?.name}/hotspots`),
};

export const ROOMS: Api = {
  properties: { current: (_, { engine }) => engine.room ?? null },
  setters: {
    current: (_, room, machine) =>
      room === machine.engine.room
        ? just(null)
        : machine.tasks.start(goToRoom(machine, room instanceof Instance ? room : undefined)),
  },
  methods: {
    ...CONTENTS,
    goto_room: (_, [name, fades], machine) =>
      goToRoom(machine, machine.engine.within('rooms', textOf(name)), fades !== false),
    ...each<Method<Instance>>(
      'get_runtime_room get_instance',
      (_, [name], { engine }) => engine.within('rooms', textOf(name)) ?? null,
    ),
  },
};

export const ROOM: Api = {
  starts: { has_player: () => true },
  properties: { is_current: (self, { engine }) => self === engine.room },
  methods: {
    ...CONTENTS,
    ...each('_on_room_entered _on_room_transition_finished _on_room_exited', () => null),
    get_characters: (self, _, { engine }) => [...engine.charactersIn(self)],
    has_character: (self, [name], { engine }) =>
      engine.charactersIn(self).some((each) => nameOf(each.name) === textOf(name)),
    *add_character(self, [character], { engine }) {
      if (!(character instanceof Instance) || engine.charactersIn(self).includes(character)) return null;
      engine.charactersIn(self).push(character);
      yield* engine.ready(character);
      return null;
    },
    remove_character(self, [character], { engine }) {
      const characters = engine.charactersIn(self);
      characters.splice(0, characters.length, ...characters.filter((each) => each !== character));
      return null;
    },
    *hide_props(self, _, machine) {
      for (const prop of machine.engine.objectsIn(`${self.name}/props`))
        yield* setMember(machine, prop, 'visible', false);
      return null;
    },
  },
};

export const STATE: Api = {
  starts: {
    ...each('visited visited_first_time', () => false),
    ...each('props hotspots characters regions walkable_areas scene', () => UNSURE),
    visited_times: () => 0,
    script_name: (self) => nameOf(self.name).replace(/\.state$/, ''),
  },
  methods: { save_children_states: lasting() },
};
