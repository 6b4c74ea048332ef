import { DICTIONARY_METHODS, LIST_METHODS, type Method } from './collections';
import type { Machine } from './machine';
import { type Flow, Signal } from './tasks';
import { TEXT_METHODS } from './texts';
import {
  Callable,
  type Datum,
  derived,
  equal,
  Instance,
  isText,
  lookUp,
  numberOf,
  ScriptFault,
  textOf,
  UNSURE,
  Unsure,
} from './values';

const ONE_SHOT = 4;
const listed = (value: Datum | undefined): Datum[] => (Array.isArray(value) ? value : []);

const CALLABLE_METHODS: Readonly<Record<string, Method<Callable>>> = {
  call: (callable, given) => callable.run(given),
  callv: (callable, [given]) => callable.run(listed(given)),
  call_deferred(callable, given, machine) {
    machine.tasks.later(callable.run(given));
    return null;
  },
  bind: (callable, bound) => new Callable((given) => callable.run([...given, ...bound])),
  bindv: (callable, [bound]) => new Callable((given) => callable.run([...given, ...listed(bound)])),
  unbind: (callable, [count]) =>
    new Callable((given) => callable.run(given.slice(0, -(numberOf(count) ?? 1)))),
  is_valid: () => true,
  is_null: () => false,
};

const isConnected = (signal: Signal, [callable = null]: readonly Datum[]): boolean =>
  signal.listeners.some((listener) => equal(listener.callable, callable));

const SIGNAL_METHODS: Readonly<Record<string, Method<Signal>>> = {
  *emit(signal, given, machine) {
    yield* machine.tasks.emit(signal, given);
    return null;
  },
  connect(signal, given) {
    const [callable, flags] = given;
    if (callable instanceof Callable && !isConnected(signal, given))
      signal.listeners.push({ callable, once: ((numberOf(flags) ?? 0) & ONE_SHOT) !== 0 });
    return 0;
  },
  disconnect(signal, [callable = null]) {
    signal.listeners = signal.listeners.filter((listener) => !equal(listener.callable, callable));
    return null;
  },
  is_connected: isConnected,
};

/** `holder.name(given)`, for any kind of value. */
export function callValue(
  machine: Machine,
  holder: Datum,
  name: string,
  given: readonly Datum[],
): Flow<Datum> {
  if (holder === null) throw new ScriptFault(`it calls ${name}() on something that is not there`);
  if (holder instanceof Instance) return machine.callMethod(holder, name, given);
  const using = <Self>(self: Self, methods: Readonly<Record<string, Method<Self>>>): Flow<Datum> =>
    machine.result(lookUp(methods, name)?.(self, given, machine));
  machine.charged(holder);
  if (Array.isArray(holder)) return using(holder, LIST_METHODS);
  if (holder instanceof Map) return using(holder, DICTIONARY_METHODS);
  if (holder instanceof Callable) return using(holder, CALLABLE_METHODS);
  if (holder instanceof Signal) return using(holder, SIGNAL_METHODS);
  // A tween is not followed, but what it calls may speak.
  if (name === 'tween_callback' && given[0] instanceof Callable) machine.tasks.later(given[0].run([]));
  if (!isText(holder)) return machine.result(undefined);
  if (given.some((each) => each instanceof Unsure)) return machine.result(UNSURE);
  const result = lookUp(TEXT_METHODS, name)?.(textOf(holder), ...given);
  return machine.result(typeof result === 'string' ? derived(result, holder) : result);
}
