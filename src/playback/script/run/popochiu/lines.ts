import { PLAYER } from '../../../../markup/cast';
import { MODES } from '../../../../markup/modes';
import { fallbackChain, isAddress, nameOf } from '../../../address';
import { hashText } from '../../../hash';
import type { Line } from '../../../pool';
import { partOf } from '../../runs';
import type { Method } from '../collections';
import type { Machine } from '../machine';
import type { Flow } from '../tasks';
import { type Datum, Instance, isText, numberOf, textOf, UNSURE, Words } from '../values';
import type { Api } from './api';
import { answer, respond } from './clicks';

/** The addon takes any ending of an address that only one pool has. */
function resolved({ game }: Machine, typed: Datum | undefined): string {
  const ending = textOf(typed);
  if (isAddress(ending)) return ending;
  return [...game.pools].find(([address]) => address.endsWith(`/${ending}`))?.[0] ?? ending;
}

const valuesOf = (values: Datum | undefined): Map<string, string> =>
  new Map(values instanceof Map ? [...values].map(([name, value]) => [textOf(name), textOf(value)]) : []);

/** An array of responses, played as a pool. */
export function* sayFrom(
  machine: Machine,
  texts: Datum | undefined,
  mode: Datum | undefined,
  speaker: Datum = null,
): Flow<Datum> {
  if (!Array.isArray(texts)) {
    yield* machine.speech.say(speaker ?? PLAYER, UNSURE);
    return UNSURE;
  }
  const lines = texts.flatMap((text): readonly Line[] => {
    if (!(text instanceof Words && text.whole))
      return [{ id: `text ${hashText(textOf(text))}`, text: textOf(text) }];
    const part = partOf(machine.game.pools, text.id);
    return part?.kind === 'line' ? [part.line] : (machine.game.pools.get(part?.address ?? '')?.lines ?? []);
  });
  const pool = { mode: MODES.find((each) => each === mode) ?? 'random', lines };
  const click = machine.session.play([`#array ${lines.map(({ id }) => id).join()}`], { pool });
  const part = partOf(machine.game.pools, click.lineId ?? '');
  const place = { pool: part?.address ?? null, lineId: part ? click.lineId : null };
  yield* machine.speech.click({ ...click, ...place }, speaker ?? PLAYER);
  return click.pool !== null;
}

export function playPool(machine: Machine, typed: Datum | undefined, values?: Datum): Flow<Datum> {
  const address = resolved(machine, typed);
  const isAlone = machine.game.pools.get(address)?.replaces;
  return machine.speech.play(
    isAlone ? [address] : fallbackChain(address, machine.session.room),
    valuesOf(values),
  );
}

const answering: Method<Instance> = (_, [object, verb, otherwise, values], machine) =>
  object instanceof Instance
    ? answer(
        machine,
        object,
        textOf(verb),
        isText(otherwise) ? resolved(machine, otherwise) : '',
        valuesOf(values),
      )
    : false;

/** The addon's autoload. Only walks and waits stand between a response's parts, so the first plays them all. */
export const LINES: Api = {
  methods: {
    play: (_, [address, values], machine) => playPool(machine, address, values),
    play_part: (_, [address, first, , values], machine) => first !== 0 || playPool(machine, address, values),
    answer: answering,
    answer_part: (self, [object = null, verb = null, first, , ...rest], machine) =>
      first !== 0 || answering(self, [object, verb, ...rest], machine),
    respond: (_, __, machine) => respond(machine),
    text(_, [typed, values], machine) {
      const { said, lineId } = machine.session.play([resolved(machine, typed)], { values: valuesOf(values) });
      const text = said.map((utterance) => utterance.text).join('\n');
      return lineId === null ? text : new Words(lineId, () => text);
    },
    say: (_, [text = '', speaker], machine) => sayFrom(machine, [text], 'random', speaker),
    say_random: (_, [texts, speaker], machine) => sayFrom(machine, texts, 'random', speaker),
    say_next: (_, [texts, speaker], machine) => sayFrom(machine, texts, 'next', speaker),
    say_from: (_, [texts, mode, speaker], machine) => sayFrom(machine, texts, mode, speaker),
    get_variable: (_, [name], { session }) => session.variable(nameOf(textOf(name))) ?? null,
    set_variable(_, [name, value], { session }) {
      const simple = isText(value) ? textOf(value) : typeof value === 'boolean' ? value : numberOf(value);
      if (simple === undefined) session.variables.delete(textOf(name));
      else session.variables.set(textOf(name), simple);
      return null;
    },
    is_speaking: () => false,
  },
};
