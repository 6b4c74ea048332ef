import type { Value } from '../../markup/tree';
import { nameOf } from '../address';
import { routineKey } from './keys';
import { type Place, placeOfLine } from './places';
import type { Playthrough } from './playthrough';
import { type Frame, frameOf } from './run/frame';
import type { Machine } from './run/machine';
import { selfOf } from './run/phases';
import { Halt } from './run/tasks';
import { type Datum, Instance, plain, ScriptFault, truthOf, UNSURE } from './run/values';
import type { Step } from './steps';
import type { Operator, Term } from './tree';
import { visitTerm } from './walk';
import { conditionWords } from './words/conditions';
import { lastName, termOf } from './words/names';

export interface Way {
  /** The variables to set and the items to take or drop. */
  readonly steps: readonly Step[];
  /** The conditions that those do not bring about, in words. */
  readonly left: readonly string[];
}

const OPPOSITES: Partial<Record<Operator, Operator>> = {
  '==': '!=',
  '!=': '==',
  '<': '>=',
  '<=': '>',
  '>': '<=',
  '>=': '<',
};
const MIRRORED: Partial<Record<Operator, Operator>> = { '<': '>', '<=': '>=', '>': '<', '>=': '<=' };

/** The value nearest to `bound` of which `value SIGN bound` holds. */
function valueThat(sign: Operator, bound: Datum): Value | undefined {
  if (typeof bound === 'number') return bound + (sign === '>' || sign === '!=' ? 1 : sign === '<' ? -1 : 0);
  if (typeof bound === 'boolean') return sign === '==' ? bound : !bound;
  if (typeof bound !== 'string') return undefined;
  return sign === '==' ? bound : sign === '!=' && bound !== '' ? '' : undefined;
}

/** Tries settings on a copy of the playthrough, so that each condition sees what was set for the last. */
class Solver {
  readonly steps: Step[] = [];
  private readonly machine: Machine;
  readonly frame: Frame;

  constructor(
    private readonly trial: Playthrough,
    place: Place,
  ) {
    this.machine = trial.machine;
    const { script, routine } = place;
    this.frame = frameOf(selfOf(this.machine, place), script, routine, routineKey(script, routine.name), 0);
  }

  holds(term: Term, wanted: boolean): boolean {
    return truthOf(this.value(term)) === wanted;
  }

  make(term: Term, wanted: boolean): boolean {
    if (this.holds(term, wanted)) return true;
    const [negated, operation] = [termOf(term, 'not'), termOf(term, 'operation')];
    if (negated) return this.make(negated.of, !wanted);
    if (operation?.sign === 'and' || operation?.sign === 'or') {
      const needsBoth = (operation.sign === 'and') === wanted;
      const sides = [operation.left, operation.right];
      return needsBoth
        ? !sides.map((side) => this.make(side, wanted)).includes(false)
        : sides.some((side) => this.make(side, wanted));
    }
    if (!operation) return this.makeFact(term, wanted);
    const { left, right } = operation;
    const sign = wanted ? operation.sign : OPPOSITES[operation.sign];
    if (!sign || !OPPOSITES[sign]) return false;
    const bound = this.value(right);
    if (typeof bound === 'boolean') return this.make(left, bound === (sign === '=='));
    return (
      this.set(left, valueThat(sign, plain(bound))) ||
      this.set(right, valueThat(MIRRORED[sign] ?? sign, plain(this.value(left))))
    );
  }

  private makeFact(term: Term, wanted: boolean): boolean {
    const call = termOf(term, 'call');
    const named = call ?? termOf(term, 'name');
    const { last, owner } = named ? lastName(named) : { last: '', owner: undefined };
    if (last === 'in_inventory' || last === 'is_item_in_inventory') {
      const item = this.value(call?.with?.[0] ?? owner ?? { kind: 'name', name: 'self' });
      const name = item instanceof Instance ? nameOf(item.name) : item;
      return typeof name === 'string' && this.take({ kind: 'hold', item: name, held: wanted });
    }
    return this.set(term, typeof plain(this.value(term)) === 'number' ? Number(wanted) : wanted);
  }

  private set(target: Term, value: Value | undefined): boolean {
    const name = termOf(target, 'name');
    if (!name || value === undefined) return false;
    const { last, owner } = lastName(name);
    const holder = owner === undefined ? this.frame.self : this.value(owner);
    const isVariable = !/^[A-Z]/.test(last) && (owner !== undefined || this.value(target) !== UNSURE);
    if (
      !isVariable ||
      !(holder instanceof Instance) ||
      !/^(node|state|room|prop|hotspot|character|item|dialog)$/.test(holder.kind)
    )
      return false;
    const isShared = holder.name === 'Globals' && this.machine.game.variables.get(last) !== undefined;
    return this.take({ kind: 'set', variable: isShared ? last : `${holder.name}.${last}`, value });
  }

  private take(step: Step): boolean {
    this.steps.push(step);
    this.trial.take(step);
    return true;
  }

  /** Unknown where chance has a hand in it, or it would have to wait or ask. */
  private value(term: Term): Datum {
    let isByChance = false;
    visitTerm(term, { term: (each) => (isByChance ||= /rand/.test(termOf(each, 'call')?.name ?? '')) });
    try {
      const { done, value } = this.machine.evaluate(term, this.frame).next();
      return done && !isByChance ? value : UNSURE;
    } catch (error) {
      if (error instanceof ScriptFault || error instanceof Halt) return UNSURE;
      throw error;
    }
  }
}

/** The conditions on the way to a line, each with whether it must hold. */
function conditionsOf({ way }: Place): [Term, boolean][] {
  return way.flatMap(({ branch: { subject = null, arms }, arm: taken }) =>
    arms.slice(0, taken + 1).flatMap(({ when, is }, index): [Term, boolean][] => {
      const matches = (is ?? []).map(
        (right): Term => ({ kind: 'operation', sign: '==', left: subject, right }),
      );
      const match =
        matches.length > 0
          ? [matches.reduce((left, right) => ({ kind: 'operation', sign: 'or', left, right }))]
          : [];
      const parts = [...match, ...(when === undefined ? [] : [when])];
      // A match's own value rules out the arms before it.
      if (parts.length === 0 || (index < taken && is && arms[taken]?.is)) return [];
      return [
        [parts.reduce((left, right) => ({ kind: 'operation', sign: 'and', left, right })), index === taken],
      ];
    }),
  );
}

/** "Make this true": what to set so that a line's function comes to it. The playthrough is left as it is. */
export function wayToLine(playthrough: Playthrough, line: string): Way {
  const place = placeOfLine(playthrough.game, line);
  if (!place) return { steps: [], left: [] };
  const trial = playthrough.rewound(playthrough.steps.length);
  const solver = new Solver(trial, place);
  const conditions = conditionsOf(place);
  for (const [term, wanted] of conditions) solver.make(term, wanted);
  const wording = trial.machine.wordingIn(solver.frame);
  const left = conditions.filter(([term, wanted]) => !solver.holds(term, wanted));
  return { steps: solver.steps, left: left.map(([term, wanted]) => conditionWords(term, wording, wanted)) };
}
