import { SYSTEM } from '../../../../markup/cast';
import { nameOf, scriptAddress } from '../../../address';
import type { Method } from '../collections';
import { just, SECONDS } from '../tasks';
import { Callable, type Instance, numberOf, plain, textOf, UNSURE } from '../values';
import { type Api, each, lasting } from './api';
import { fallBack } from './clicks';
import { ROOMS } from './rooms';

const register: Method<Instance> = (_, [id = -1, name, fallback], { engine }) => {
  engine.commands.set(plain(id), {
    name: textOf(name),
    fallback: fallback instanceof Callable ? fallback : undefined,
  });
  return id;
};

/** `E`. Before Popochiu 2.0 was finished, it also had what `R` has now. */
export const CORE: Api = {
  starts: {
    ...each('clicked hovered', () => null),
    ...each('cutscene_skipped playing_queue', () => false),
    current_command: () => -1,
    loaded_game: () => new Map(),
  },
  properties: {
    in_room: (_, { engine }) => !engine.isChangingRoom,
    current_room: (_, { engine }) => engine.room ?? null,
    commands: (_, { engine }) => engine.commandScript ?? UNSURE,
  },
  setters: {
    in_room(_, isIn, { engine }) {
      engine.isChangingRoom = isIn === false;
      return just(null);
    },
  },
  methods: {
    ...ROOMS.methods,
    *wait(_, [seconds]) {
      yield numberOf(seconds) ?? 1;
      return null;
    },
    ...each<Method<Instance>>('queue cutscene', function* (_, [instructions = null], { engine }) {
      for (const instruction of Array.isArray(instructions) ? [...instructions] : [instructions])
        yield* engine.runQueued(instruction);
      return null;
    }),
    queueable: (_, [object = null, name, given], machine) =>
      new Callable(() => machine.callValue(object, textOf(name), Array.isArray(given) ? given : [])),
    command_fallback: (_, __, machine) => fallBack(machine),
    register_command: register,
    register_command_without_id: (self, given, machine) =>
      register(self, [machine.engine.commands.size, ...given], machine),
    get_command_name: (_, [id = null], { engine }) => engine.commands.get(plain(id))?.name ?? '',
    get_current_command_name: (_, __, { engine }) => engine.commands.get(engine.command)?.name ?? '',
    ...each<Method<Instance>>('get_text translate', (_, [text = '']) => text),
    has_save: () => false,
    saves_count: () => 0,
    play_transition: lasting(SECONDS.transition),
  },
};

/** `G`. */
export const INTERFACE: Api = {
  methods: {
    *show_system_text(_, [text = ''], { speech }) {
      yield* speech.say(SYSTEM, text);
      return null;
    },
  },
};

/** What every object that Popochiu lists has. */
export const LISTED: Api = {
  starts: { script_name: (self) => nameOf(self.name) },
  properties: {
    state: (self, { engine }) => engine.stateOf(self),
    description(self, { game, speech }) {
      const [line] = game.pools.get(scriptAddress(self.name, 'description'))?.lines ?? [];
      return line ? speech.words(line.id) : (game.objects.get(self.name)?.title ?? '');
    },
  },
};
