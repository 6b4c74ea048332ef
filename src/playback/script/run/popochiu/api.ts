import type { Method } from '../collections';
import type { Machine } from '../machine';
import { type Flow, SECONDS } from '../tasks';
import type { Datum, Instance } from '../values';

/** What Popochiu or Godot gives one kind of object. */
export interface Api {
  /** What an object has until a script sets it. */
  readonly starts?: Readonly<Record<string, (self: Instance, machine: Machine) => Datum>>;
  /** What is worked out each time. */
  readonly properties?: Readonly<Record<string, (self: Instance, machine: Machine) => Datum>>;
  readonly setters?: Readonly<
    Record<string, (self: Instance, value: Datum, machine: Machine) => Flow<unknown>>
  >;
  readonly methods?: Readonly<Record<string, Method<Instance>>>;
}

/** For a function that takes time and does nothing else that can be heard. */
export const lasting = (seconds: number = SECONDS.frame): Method<Instance> =>
  function* () {
    yield seconds;
    return null;
  };

/** For a function that only sets some properties. */
export const setting =
  (values: Readonly<Record<string, Datum>>): Method<Instance> =>
  (self) => {
    for (const [name, value] of Object.entries(values)) self.fields.set(name, value);
    return null;
  };

/** Several names for one thing. */
export function each<Entry>(names: string, entry: Entry): Record<string, Entry> {
  return Object.fromEntries(names.split(' ').map((name) => [name, entry]));
}
