import type { Question } from '../steps';
import type { Callable, Datum } from './values';

export class Signal {
  listeners: { readonly callable: Callable; readonly once: boolean }[] = [];
  waiting: Flow<unknown>[] = [];
  /** What it was last emitted with. */
  given: readonly Datum[] = [];
}

export interface Asking {
  readonly question: Question;
  answer?: boolean;
}

/** Seconds to wait, a signal to wait for, or a question, which stops everything until it is answered. */
export type Pause = number | Signal | Asking;

/** A piece of a script as it runs. */
export type Flow<Result = void> = Generator<Pause, Result, void>;

/** Ends a function and all that awaits it. */
export class Halt extends Error {}

/** A longer wait is a timer for a player who idles, such as a hint's. */
const LONGEST_WAIT = 30;

/** Godot's coroutines, on a clock of their own, so that what is not awaited happens in the game's order. */
export class Tasks {
  private now = 0;
  private sleeping: { readonly flow: Flow<unknown>; readonly until: number }[] = [];

  /** Runs a flow as far as its first wait, and leaves the rest for later. */
  *start(flow: Flow<unknown>): Flow {
    try {
      for (let next = flow.next(); !next.done; next = flow.next()) {
        const pause = next.value;
        if (pause instanceof Signal) return void pause.waiting.push(flow);
        if (typeof pause === 'number') return this.sleep(flow, pause);
        yield pause;
      }
    } catch (error) {
      if (!(error instanceof Halt)) throw error;
    }
  }

  /** Starts a flow once the present one has had its turn. */
  later(flow: Flow<unknown>): void {
    this.sleep(flow, 0);
  }

  /** Runs a flow and all that it starts, until nothing is left but what waits for a signal. */
  *run(flow: Flow<unknown>): Flow {
    yield* this.start(flow);
    for (let next = this.sleeping.shift(); next; next = this.sleeping.shift()) {
      this.now = next.until;
      yield* this.start(next.flow);
    }
  }

  *emit(signal: Signal, given: readonly Datum[]): Flow {
    const { listeners, waiting } = signal;
    Object.assign(signal, { given, waiting: [], listeners: listeners.filter(({ once }) => !once) });
    for (const { callable } of listeners) yield* this.start(callable.run(given));
    for (const flow of waiting) yield* this.start(flow);
  }

  clear(): void {
    this.sleeping = [];
  }

  private sleep(flow: Flow<unknown>, seconds: number): void {
    if (!(seconds <= LONGEST_WAIT)) return;
    const until = this.now + Math.max(0, seconds);
    this.sleeping.splice(this.sleeping.findLastIndex((each) => each.until <= until) + 1, 0, { flow, until });
  }
}

/** How long things take, roughly. Only their order can be heard. */
export const SECONDS = { frame: 0.02, line: 0.5, move: 0.6, transition: 1 } as const;

/** A flow with nothing to wait for. */
// biome-ignore lint/correctness/useYield: it has to be a flow all the same
export function* just<Result>(result: Result): Flow<Result> {
  return result;
}

export function isFlow(value: unknown): value is Flow<Datum> {
  return typeof value === 'object' && value !== null && 'throw' in value;
}
