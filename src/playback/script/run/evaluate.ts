import { childKey } from '../keys';
import type { Gap, Operator, Term } from '../tree';
import { visitTerm } from '../walk';
import { valueWords } from '../words/conditions';
import { type Compound, lastName, termOf } from '../words/names';
import { sourceOf } from '../words/source';
import { BUILTINS, CONSTANTS } from './builtins';
import { callValue } from './calls';
import type { Frame } from './frame';
import type { Machine } from './machine';
import { memberOf, partOf, setMember } from './members';
import { operate } from './operators';
import { type Flow, SECONDS, Signal } from './tasks';
import {
  bounded,
  Callable,
  type Datum,
  float,
  Instance,
  isText,
  lookUp,
  numberOf,
  plain,
  ScriptFault,
  textOf,
  truthOf,
  UNSURE,
  Unsure,
} from './values';

type TermOf<Kind> = Extract<Compound, { kind: Kind }>;

function* firstName(machine: Machine, name: string, frame: Frame): Flow<Datum> {
  if (name === 'self') return frame.self;
  if (frame.locals.has(name)) return frame.locals.get(name) ?? null;
  const member = yield* memberOf(machine, frame.self, name);
  return member !== undefined ? member : (machine.named(name) ?? lookUp(CONSTANTS, name) ?? UNSURE);
}

function* part(machine: Machine, holder: Datum, key: Datum): Flow<Datum> {
  const value = yield* partOf(machine, holder, key instanceof Unsure ? UNSURE : key);
  if (value !== undefined) return value;
  if (holder instanceof Instance) machine.insistOn(holder, textOf(key));
  // All that a state has is in its script. Any other object may have it from Godot.
  if (holder instanceof Instance && !(holder.kind === 'state' && holder.script)) return UNSURE;
  throw new ScriptFault(`it asks for “${textOf(key)}”, which is not there`);
}

function* valueOfName(machine: Machine, { name, of }: TermOf<'name'>, frame: Frame): Flow<Datum> {
  const names = name.split('.');
  let value = yield* of === undefined
    ? firstName(machine, names.shift() ?? '', frame)
    : evaluate(machine, of, frame);
  for (const each of names) value = yield* part(machine, value, each);
  return value;
}

export function* evaluateAll(machine: Machine, terms: readonly Term[], frame: Frame): Flow<Datum[]> {
  const values: Datum[] = [];
  for (const term of terms) values.push(yield* evaluate(machine, term, frame));
  return values;
}

export function* waitFor(value: Datum): Flow<Datum> {
  yield value instanceof Signal ? value : SECONDS.frame;
  if (!(value instanceof Signal)) return value;
  return value.given.length > 1 ? [...value.given] : (value.given[0] ?? null);
}

/** Works out what is called and with what. The call itself is the flow that it gives. */
export function* prepareCall(machine: Machine, call: TermOf<'call'>, frame: Frame): Flow<Flow<Datum>> {
  const { last, owner } = lastName(call);
  const isSuper = termOf(owner, 'name')?.name === 'super' || call.name === 'super';
  const holder = owner === undefined || isSuper ? frame.self : yield* evaluate(machine, owner, frame);
  const given = yield* evaluateAll(machine, call.with ?? [], frame);
  machine.depth = frame.depth + 1;
  if (isSuper) {
    const base = machine.game.scripts.get(frame.script)?.base;
    return machine.callMethod(frame.self, last === 'super' ? frame.routine.name : last, given, { base });
  }
  if (owner !== undefined || machine.hasMethod(frame.self, last))
    return callValue(machine, holder, last, given);
  if (last === 'await') return waitFor(given[0] ?? null);
  if (last === 'Callable' && given[0] instanceof Instance) return part(machine, given[0], given[1] ?? null);
  const builtin = lookUp(BUILTINS, last);
  return machine.result(builtin ? builtin(given, machine) : undefined);
}

/** `and` and `or`. One side can settle it though the other is unknown. */
function* logical(machine: Machine, term: TermOf<'operation'>, frame: Frame): Flow<Datum> {
  const settles = term.sign === 'or';
  const open: Term[] = [];
  for (const side of [term.left, term.right]) {
    const truth = truthOf(yield* evaluate(machine, side, frame));
    if (truth === settles) return settles;
    if (truth instanceof Unsure) open.push(termOf(side, 'operation') ? (truth.about ?? side) : side);
  }
  const [left, right] = open;
  return left === undefined ? !settles : new Unsure(right === undefined ? left : { ...term, left, right });
}

/** `"name" in object` asks whether it has such a variable. */
function* operation(machine: Machine, sign: Operator, left: Datum, right: Datum): Flow<Datum> {
  if (sign !== 'in' || !isText(left) || !(right instanceof Instance))
    return machine.charged(operate(sign, left, right));
  if ((yield* memberOf(machine, right, textOf(left))) !== undefined) return true;
  return /^(state|node|object|[CIRD])$/.test(right.kind) ? false : UNSURE;
}

function* either(machine: Machine, { when, yes, no }: TermOf<'either'>, frame: Frame): Flow<Datum> {
  let truth = truthOf(yield* evaluate(machine, when, frame));
  if (truth instanceof Unsure) {
    let hasLine = false;
    for (const side of [yes, no]) visitTerm(side, { term: (each) => (hasLine ||= !!termOf(each, 'line')) });
    if (!hasLine) return UNSURE;
    truth = yield* machine.ask(when, frame);
  }
  return yield* evaluate(machine, truth ? yes : no, frame);
}

/** The texts that fill one line's gaps. */
export function* gapsOf(
  machine: Machine,
  gaps: readonly Gap[] | undefined,
  frame: Frame,
): Flow<Map<string, Map<string, string>>> {
  const byLine = new Map<string, Map<string, string>>();
  for (const { line, name, value } of gaps ?? []) {
    const filling = yield* evaluate(machine, value, frame);
    if (filling instanceof Unsure)
      machine.warn(`The stage cannot work out ${sourceOf(value)}, and shows “…”.`);
    byLine.set(line, (byLine.get(line) ?? new Map()).set(name, textOf(filling)));
  }
  return byLine;
}

function* compound(machine: Machine, term: Compound, frame: Frame): Flow<Datum> {
  const value = (inner: Term): Flow<Datum> => evaluate(machine, inner, frame);
  switch (term.kind) {
    case 'float':
      return float(term.value);
    case 'name':
      return yield* valueOfName(machine, term, frame);
    case 'call':
      return yield* yield* prepareCall(machine, term, frame);
    case 'index':
      return yield* part(machine, yield* value(term.of), yield* value(term.at));
    case 'operation':
      if (term.sign === 'and' || term.sign === 'or') return yield* logical(machine, term, frame);
      return yield* operation(machine, term.sign, yield* value(term.left), yield* value(term.right));
    case 'not': {
      const truth = truthOf(yield* value(term.of));
      return truth instanceof Unsure ? UNSURE : !truth;
    }
    case 'either':
      return yield* either(machine, term, frame);
    case 'is':
      return machine.engine.isOfType(yield* value(term.of), term.type);
    case 'list':
      return yield* evaluateAll(machine, term.items, frame);
    case 'dictionary': {
      const dictionary = new Map<Datum, Datum>();
      for (const [key, item] of term.entries) dictionary.set(plain(yield* value(key)), yield* value(item));
      return dictionary;
    }
    case 'line': {
      const gaps = (yield* gapsOf(machine, term.gaps, frame)).get(term.id);
      return machine.speech.words(term.id, gaps, term.cued);
    }
    case 'script':
      return machine.classOf(term.script);
    case 'function': {
      const found = { script: frame.script, routine: { ...term, name: frame.routine.name } };
      const around = { key: childKey(frame.key, -1), locals: new Map(frame.locals) };
      return new Callable((given) => machine.run(frame.self, found, given, around));
    }
    case 'unknown':
      return UNSURE;
  }
}

export function* evaluate(machine: Machine, term: Term, frame: Frame): Flow<Datum> {
  if (term === null || typeof term !== 'object') return term;
  machine.spend(1);
  const { reads } = frame;
  if (!reads || !/^(name|call|index)$/.test(term.kind)) return yield* compound(machine, term, frame);
  frame.reads = undefined;
  const value = yield* compound(machine, term, frame);
  frame.reads = reads;
  const isConstant = /(^|\.)[A-Z][A-Z\d_]+$|^[CIRD]\.[A-Z]\w*$/.test(termOf(term, 'name')?.name ?? '');
  if (!isConstant) reads.set(valueWords(term, machine.wordingIn(frame)), value);
  return value;
}

export function* assign(machine: Machine, target: Term, value: Datum, frame: Frame): Flow {
  const [name, index] = [termOf(target, 'name'), termOf(target, 'index')];
  const { last, owner } = name ? lastName(name) : { last: '', owner: index?.of };
  machine.depth = frame.depth + 1;
  if (owner === undefined) {
    if (frame.locals.has(last)) frame.locals.set(last, value);
    else if (name) yield* setMember(machine, frame.self, last, value);
    return;
  }
  const holder = yield* evaluate(machine, owner, frame);
  const key = index ? yield* evaluate(machine, index.at, frame) : last;
  const at = numberOf(key);
  if (holder === null) throw new ScriptFault(`it sets ${sourceOf(target)}, which is not there`);
  if (key instanceof Unsure)
    return holder instanceof Instance ? undefined : yield* assign(machine, owner, UNSURE, frame);
  if (holder instanceof Instance) yield* setMember(machine, holder, textOf(key), value);
  else if (holder instanceof Map) bounded(holder.set(plain(key), value).size);
  else if (Array.isArray(holder) && at !== undefined && holder.at(at) !== undefined)
    holder.splice(at, 1, value);
}
