import { childKey } from '../keys';
import type { Statement, Term } from '../tree';
import { visitStatements } from '../walk';
import { effectWords } from '../words/effects';
import { termOf } from '../words/names';
import { chooseArm, type Detour, goRound, makeUnknown } from './branches';
import { assign, evaluate, gapsOf, prepareCall, waitFor } from './evaluate';
import type { Frame } from './frame';
import type { Machine } from './machine';
import { operate } from './operators';
import { type Flow, Halt, SECONDS } from './tasks';
import { bounded, type Datum, isText, numberOf, textOf, truthOf, UNSURE, Unsure } from './values';

type Of<Kind> = Extract<Statement, { kind: Kind }>;

/** How some statements were left early. */
export type Jump = 'break' | 'continue' | { readonly value: Datum } | undefined;

/** A loop that has gone on for this long with no choice made is one that runs for as long as the room does. */
const MAX_WAITING_ROUNDS = 12;

const after = (detour: Detour): Jump => (detour === 'function' ? { value: UNSURE } : undefined);

function report(
  machine: Machine,
  statement: Of<'do' | 'set' | 'unknown' | 'for' | 'while'>,
  frame: Frame,
  isPassed: boolean,
): void {
  const { words, kind } = effectWords(statement, machine.wordingIn(frame));
  const { key, depth } = frame;
  if (isPassed || kind !== 'code')
    machine.note({ kind: isPassed || kind === 'staging' ? 'passed' : 'effect', key, depth, words });
}

function* perform(machine: Machine, statement: Of<'do'>, frame: Frame): Flow {
  const call = termOf(statement.call, 'call');
  const flow = call ? yield* prepareCall(machine, call, frame) : evaluate(machine, statement.call, frame);
  const isPassed = machine.isPassedOver(flow);
  report(machine, statement, frame, isPassed);
  if (statement.unawaited) return yield* machine.tasks.start(flow);
  const result = yield* flow;
  if (statement.queued) yield* machine.engine.runQueued(result);
  else if (!call) yield* waitFor(result);
  else if (isPassed) yield SECONDS.frame;
}

function itemsOf(over: Datum): Datum[] | undefined {
  const count = numberOf(over);
  if (count !== undefined) return Array.from({ length: bounded(Math.ceil(count)) }, (_, index) => index);
  if (isText(over)) return [...textOf(over)];
  return Array.isArray(over) ? [...over] : over instanceof Map ? [...over.keys()] : undefined;
}

function* repeatFor(machine: Machine, loop: Of<'for'>, frame: Frame): Flow<Jump> {
  const { key } = frame;
  const items = frame.seeking ? [UNSURE] : itemsOf(yield* evaluate(machine, loop.over, frame));
  if (!items) {
    report(machine, loop, frame, true);
    frame.locals.set(loop.name, UNSURE);
    const detour = yield* goRound(machine, loop.body, frame);
    if (detour) return after(detour);
    machine.warn(`${frame.routine.name}() goes through a list that the stage does not have.`);
    const targets: Term[] = [];
    visitStatements(loop.body, { statement: (each) => each.kind === 'set' && targets.push(each.target) });
    yield* makeUnknown(machine, targets, frame);
    return undefined;
  }
  for (const item of items) {
    frame.locals.set(loop.name, item);
    const jump = yield* execute(machine, loop.body, key, frame);
    if (jump === 'break') break;
    if (typeof jump === 'object') return jump;
  }
  return undefined;
}

function* repeatWhile(machine: Machine, loop: Of<'while'>, frame: Frame): Flow<Jump> {
  const { key } = frame;
  let [rounds, turn] = [0, machine.turn];
  for (;;) {
    frame.key = key;
    let truth = !!frame.seeking || truthOf(yield* evaluate(machine, loop.when, frame));
    if (truth instanceof Unsure) {
      const detour = yield* goRound(machine, loop.body, frame);
      if (detour) return after(detour);
      truth = yield* machine.ask(loop.when, frame);
    }
    if (!truth) return undefined;
    const lines = machine.linesSaid;
    const jump = yield* execute(machine, loop.body, key, frame);
    if (jump === 'break' || typeof jump === 'object') return jump === 'break' ? undefined : jump;
    if (turn !== machine.turn) [rounds, turn] = [0, machine.turn];
    else if (machine.linesSaid > lines && ++rounds >= MAX_WAITING_ROUNDS) {
      machine.warn(`${frame.routine.name}() speaks over and over, and was stopped after ${rounds} rounds.`);
      throw new Halt();
    }
  }
}

function* branch(machine: Machine, statement: Of<'branch'>, frame: Frame): Flow<Jump> {
  const { key, seeking } = frame;
  const sought = seeking && Number.parseInt(seeking.key.slice(key.length + 1), 10);
  const taken = sought ?? (yield* chooseArm(machine, statement, frame));
  if (typeof taken === 'string') return after(taken);
  return yield* execute(machine, statement.arms[taken]?.body ?? [], childKey(key, taken), frame);
}

function* step(machine: Machine, statement: Statement, frame: Frame): Flow<Jump> {
  const value = (term: Parameters<typeof evaluate>[1] = null): Flow<Datum> => evaluate(machine, term, frame);
  switch (statement.kind) {
    case 'say': {
      const from = frame.seeking?.line;
      frame.seeking = undefined;
      const speaker = statement.speaker === undefined ? undefined : yield* value(statement.speaker);
      yield* machine.speech.run(
        statement.lines,
        yield* gapsOf(machine, statement.gaps, frame),
        speaker,
        from,
      );
      break;
    }
    case 'play':
      frame.seeking = undefined;
      yield* machine.engine.play(statement, frame.self);
      break;
    case 'branch':
      return yield* branch(machine, statement, frame);
    case 'set': {
      const { target, sign } = statement;
      const given = yield* value(statement.value);
      if (!frame.locals.has(termOf(target, 'name')?.name ?? '')) report(machine, statement, frame, false);
      yield* assign(
        machine,
        target,
        sign ? machine.charged(operate(sign, yield* value(target), given)) : given,
        frame,
      );
      break;
    }
    case 'local':
      frame.locals.set(statement.name, yield* value(statement.value));
      break;
    case 'do':
      yield* perform(machine, statement, frame);
      break;
    case 'for':
      return yield* repeatFor(machine, statement, frame);
    case 'while':
      return yield* repeatWhile(machine, statement, frame);
    case 'return':
      return { value: yield* value(statement.value) };
    case 'unknown':
      report(machine, statement, frame, true);
      break;
    default:
      return statement.kind;
  }
  return undefined;
}

export function* execute(
  machine: Machine,
  body: readonly Statement[],
  parent: string,
  frame: Frame,
): Flow<Jump> {
  machine.spend(1);
  for (const [index, statement] of body.entries()) {
    frame.key = childKey(parent, index);
    const { seeking } = frame;
    if (seeking && !`${seeking.key}/`.startsWith(`${frame.key}/`) && statement.kind !== 'local') continue;
    machine.spend(1);
    const jump = yield* step(machine, statement, frame);
    if (frame.self.life !== frame.life) throw new Halt();
    if (jump) return jump;
  }
  return undefined;
}
