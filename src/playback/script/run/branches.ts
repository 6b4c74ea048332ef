import { childKey } from '../keys';
import type { Check } from '../steps';
import type { Arm, Branch, Statement, Term } from '../tree';
import { armCondition } from '../words/conditions';
import { termOf } from '../words/names';
import { assign, evaluate } from './evaluate';
import type { Frame } from './frame';
import type { Machine } from './machine';
import { operate } from './operators';
import { ifQuiet } from './quiet';
import type { Flow } from './tasks';
import { type Datum, ScriptFault, truthOf, UNSURE, Unsure } from './values';

/** An unknown condition was gone round: past its statement, or out of its whole function. */
export type Detour = 'statement' | 'function';

/** The function's statements, from the outermost one that is running. A lambda's keys start again after -1. */
function restOf({ routine, key }: Frame): readonly Statement[] {
  const places = key.slice(key.lastIndexOf('#')).split('/').slice(1);
  return routine.body.slice(Number(places[places.lastIndexOf('-1') + 1] ?? 0));
}

export function* makeUnknown(machine: Machine, targets: readonly Term[], frame: Frame): Flow {
  for (const target of targets) {
    try {
      yield* assign(machine, target, UNSURE, frame);
    } catch (error) {
      if (!(error instanceof ScriptFault)) throw error;
    }
  }
}

/** Makes unknown what some statements set, if they are quiet enough to be skipped unasked. */
export function* goRound(
  machine: Machine,
  body: readonly Statement[],
  frame: Frame,
): Flow<Detour | undefined> {
  const { scripts } = machine.game;
  const isUnknown = (name: string): boolean =>
    (frame.locals.has(name) ? frame.locals.get(name) : frame.self.fields.get(name)) instanceof Unsure;
  const near = ifQuiet(body, scripts, new Set(), isUnknown);
  const skipped = near?.jumps ? ifQuiet(restOf(frame), scripts, new Set(), isUnknown) : near;
  if (!skipped) return undefined;
  yield* makeUnknown(machine, skipped.targets, frame);
  return near?.jumps ? 'function' : 'statement';
}

/** With the part of it that is unknown, where it cannot be told. */
function* testArm(
  machine: Machine,
  branch: Branch,
  arm: Arm,
  subject: Datum,
  frame: Frame,
): Flow<boolean | Term[]> {
  const open: Term[] = [];
  let matches: Datum = arm.is === undefined;
  for (const pattern of arm.is ?? []) {
    const same = operate('==', subject, yield* evaluate(machine, pattern, { ...frame, reads: undefined }));
    if (same instanceof Unsure)
      open.push({ kind: 'operation', sign: '==', left: branch.subject ?? null, right: pattern });
    matches ||= same === true;
  }
  const unknown: Term[] =
    matches || open.length === 0
      ? []
      : [open.reduce((left, right) => ({ kind: 'operation', sign: 'or', left, right }))];
  if (!matches && unknown.length === 0) return false;
  const truth = arm.when === undefined || truthOf(yield* evaluate(machine, arm.when, frame));
  if (truth === false) return false;
  if (truth instanceof Unsure && arm.when !== undefined)
    unknown.push(termOf(arm.when, 'operation') ? (truth.about ?? arm.when) : arm.when);
  return unknown.length === 0 || unknown;
}

/** The place of the arm to take, or -1 for none. */
export function* chooseArm(machine: Machine, branch: Branch, frame: Frame): Flow<number | Detour> {
  const { key, depth } = frame;
  const checks: Check[] = [];
  const ofSubject = new Map<string, Datum>();
  const subject = yield* evaluate(machine, branch.subject ?? null, { ...frame, reads: ofSubject });
  let taken = -1;
  for (const [index, arm] of branch.arms.entries()) {
    const reads = new Map(ofSubject);
    const test = yield* testArm(machine, branch, arm, subject, { ...frame, reads });
    const words = armCondition(branch, arm, machine.wordingIn(frame));
    let holds = test !== false;
    if (Array.isArray(test)) {
      const rest = branch.arms.slice(index).flatMap(({ body }) => body);
      const detour = yield* goRound(machine, rest, frame);
      if (detour) {
        machine.note({ kind: 'passed', key, depth, words: `Whether ${words}` });
        return detour;
      }
      for (const condition of test) holds &&= yield* machine.ask(condition, frame);
    }
    const values = [...reads].map(([name, value]) => ({ name, value: machine.shown(value, name) }));
    if (words !== undefined)
      checks.push({
        key: childKey(key, index),
        words,
        holds,
        values,
        ...(Array.isArray(test) && { answered: true }),
      });
    if (!holds) continue;
    taken = index;
    break;
  }
  machine.note({ kind: 'branch', key, depth, checks, ...(taken >= 0 && { taken: childKey(key, taken) }) });
  return taken;
}
