import { nameOf } from '../../../address';
import type { Method } from '../collections';
import { memberOf } from '../members';
import { type Flow, SECONDS } from '../tasks';
import { braceFormat, percentFormat } from '../texts';
import { type Datum, derived, Instance, isText, textOf, UNSURE, Unsure } from '../values';
import { type Api, each, lasting } from './api';
import { sayFrom } from './lines';

const WALKS =
  'walk walk_to walk_to_clicked walk_to_clicked_blocking walk_to_prop walk_to_hotspot walk_to_marker';
const TURNS = 'face_clicked face_left face_right face_up face_down face_direction idle stop_walking grab';

const character: Method<Instance> = (_, [name], { engine, game }) => {
  if (name instanceof Unsure) return UNSURE;
  if (textOf(name).toLowerCase() === 'player') return engine.player ?? null;
  return engine.within('characters', game.cast.find(textOf(name)) ?? textOf(name)) ?? null;
};

export const CHARACTERS: Api = {
  properties: { player: (_, { engine }) => engine.player ?? UNSURE },
  setters: {
    *player(_, player, { engine }) {
      if (!(player instanceof Instance)) return;
      engine.player = player;
      yield* engine.ready(player);
    },
  },
  methods: {
    ...each('get_character get_runtime_character', character),
    is_valid_character: (...parts) => character(...parts) instanceof Instance,
    ...each('walk_to_clicked walk_to_clicked_blocking', lasting(SECONDS.move)),
    face_clicked: lasting(),
  },
};

/** Since Popochiu 2.2, what follows the text is the values for its gaps, and no longer an emotion. */
function filled(text: Datum, values: Datum | undefined): Datum {
  if (!isText(text) || !(Array.isArray(values) || values instanceof Map)) return text;
  const format = values instanceof Map || !textOf(text).includes('%') ? braceFormat : percentFormat;
  return derived(format(textOf(text), values), text);
}

export const CHARACTER: Api = {
  starts: {
    ...each('emotion last_room anim_suffix animation_prefix', () => ''),
    ...each('is_moving is_talking', () => false),
    can_move: () => true,
  },
  methods: {
    ...each(WALKS, lasting(SECONDS.move)),
    ...each(TURNS, lasting()),
    *say(self, [text = '', second], machine): Flow<Datum> {
      const emotion = isText(second) ? second : yield* memberOf(machine, self, 'emotion');
      yield* machine.speech.say(self, filled(text, second), isText(emotion) ? textOf(emotion) : '');
      return null;
    },
    say_random: (self, [lines], machine) => sayFrom(machine, lines, 'random', nameOf(self.name)),
    say_next: (self, [lines], machine) => sayFrom(machine, lines, 'next', nameOf(self.name)),
  },
};
