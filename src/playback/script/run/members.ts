import { ancestry, findRoutine, routineKey } from '../keys';
import type { Named } from '../tree';
import { frameOf } from './frame';
import type { Machine } from './machine';
import type { Flow } from './tasks';
import { Callable, type Datum, Instance, isText, numberOf, plain, textOf, UNSURE } from './values';

interface Declared {
  readonly script: string;
  readonly member: Named;
}

function declared({ game }: Machine, self: Instance, name: string): Declared | undefined {
  for (const script of ancestry(game.scripts, self.script)) {
    const member = game.scripts.get(script)?.members?.find((each) => each.name === name);
    if (member) return { script, member };
  }
  return undefined;
}

/** What the object's scene or resource sets, or else what its script declares. */
function startOf(machine: Machine, self: Instance, name: string): Declared | undefined {
  const isState = self.kind === 'state';
  const setup = machine.setupOf(isState ? self.name.replace(/\.state$/, '') : self.name);
  const member = (isState ? setup?.stateValues : setup?.values)?.find((each) => each.name === name);
  return member ? { script: self.script ?? '', member } : declared(machine, self, name);
}

/** The variables of `Globals` are those of the pools too, and the session has them. */
const isShared = (machine: Machine, self: Instance, name: string): boolean =>
  self.name === 'Globals' && machine.game.variables.get(name) !== undefined;

function* stored(machine: Machine, self: Instance, name: string): Flow<Datum | undefined> {
  if (isShared(machine, self, name)) {
    const value = machine.session.variable(name) ?? null;
    if (machine.shared.get(name) !== value) return value;
  }
  if (self.fields.has(name)) return self.fields.get(name);
  const start = startOf(machine, self, name);
  if (!start) return undefined;
  // A value that depends on itself is unknown.
  self.fields.set(name, UNSURE);
  const frame = frameOf(
    self,
    start.script,
    { name, body: [] },
    routineKey(start.script, name),
    machine.depth,
  );
  const value = yield* machine.guarded(machine.evaluate(start.member.value ?? null, frame), frame);
  self.fields.set(name, value);
  return value;
}

/** Runs a variable's getter or setter. Undefined when it has none, or is inside one. */
function* access(machine: Machine, self: Instance, name: string, given: Datum[]): Flow<Datum | undefined> {
  const accessor = `${given.length === 0 ? 'get' : 'set'}:${name}`;
  const found = self.busy.has(name) ? undefined : findRoutine(machine.game.scripts, self.script, accessor);
  if (!found) return undefined;
  self.busy.add(name);
  try {
    return yield* machine.run(self, found, given);
  } finally {
    self.busy.delete(name);
  }
}

/** A variable, constant or function of an object. Undefined when it is not known to have one. */
export function* memberOf(machine: Machine, self: Instance, name: string): Flow<Datum | undefined> {
  let value = yield* access(machine, self, name, []);
  if (value === undefined) value = yield* stored(machine, self, name);
  if (value !== undefined) return value;
  value = machine.engine.property(self, name);
  if (value !== undefined || !machine.hasMethod(self, name)) return value;
  return new Callable((given) => machine.callMethod(self, name, given), self, name);
}

export function* setMember(machine: Machine, self: Instance, name: string, value: Datum): Flow {
  if ((yield* access(machine, self, name, [value])) !== undefined) return;
  if (yield* machine.engine.assign(self, name, value)) return;
  self.fields.set(name, value);
  if (!isShared(machine, self, name)) return;
  const simple = isText(value) ? textOf(value) : typeof value === 'boolean' ? value : numberOf(value);
  if (simple !== undefined) machine.session.variables.set(name, simple);
  machine.shared.set(name, machine.session.variable(name));
}

/** Gives every variable its starting value, and runs what Godot runs on a new object. */
export function* awaken(machine: Machine, self: Instance, given: readonly Datum[] = []): Flow {
  const { scripts } = machine.game;
  for (const script of ancestry(scripts, self.script).reverse())
    for (const { name } of scripts.get(script)?.members ?? []) yield* stored(machine, self, name);
  for (const name of self.kind === 'object' ? ['_init'] : ['_init', '_enter_tree', '_ready']) {
    const found = findRoutine(scripts, self.script, name);
    if (found) yield* machine.tasks.start(machine.run(self, found, name === '_init' ? given : []));
  }
}

/** `holder.name` or `holder[name]`. Undefined when there is no such part. */
export function* partOf(machine: Machine, holder: Datum, key: Datum): Flow<Datum | undefined> {
  const at = plain(key);
  if (holder instanceof Instance)
    return typeof at === 'string' ? yield* memberOf(machine, holder, at) : UNSURE;
  if (at === UNSURE) return UNSURE;
  if (holder instanceof Map) return holder.get(at);
  if (typeof at !== 'number') return holder === null ? undefined : UNSURE;
  if (Array.isArray(holder)) return holder.at(at);
  return isText(holder) ? [...textOf(holder)].at(at) : holder === null ? undefined : UNSURE;
}
