import { CHARACTERS } from '../address';
import { Session } from '../session';
import type { ScriptedGame } from './game';
import { Machine } from './run/machine';
import { memberOf } from './run/members';
import { bootGame, clickPools, openFirstRoom, type Phase, phasesOf } from './run/phases';
import type { Asking, Flow } from './run/tasks';
import type { DialogChoice, Happening, Question, Step, Turn } from './steps';

/** A step, with the game as it stood when the step was taken. */
interface Taken {
  readonly step: Step;
  readonly game: ScriptedGame;
}

/**
 * One playthrough. Its session has the pools' memory, the variables of
 * `Globals` and the inventory: read them there, and change them with steps.
 */
export class Playthrough {
  readonly machine: Machine;
  private readonly taken: Taken[] = [];
  /** The turn that a question has stopped. */
  private stopped?: { readonly flow: Flow; readonly asking: Asking };
  private current: { before: Happening[]; happenings: Happening[] } = { before: [], happenings: [] };
  private isPreparing = false;

  /** What is left to do of the game's start. A variable can be set before the first room opens. */
  private readonly opening: Phase[] = [() => bootGame(this.machine), () => openFirstRoom(this.machine)];

  /** Without scripts, a click only asks the pools. */
  constructor(
    game: ScriptedGame,
    seed: number,
    readonly followsScripts = true,
  ) {
    this.machine = new Machine(game, new Session(game, seed));
  }

  get session(): Session {
    return this.machine.session;
  }

  get game(): ScriptedGame {
    return this.machine.game;
  }

  /** It may be replaced between steps, as the writer edits. */
  set game(game: ScriptedGame) {
    this.machine.game = game;
    this.session.library = game;
  }

  get steps(): Step[] {
    return this.taken.map(({ step }) => step);
  }

  get waiting(): Question | DialogChoice | undefined {
    return this.stopped?.asking.question ?? this.machine.engine.offered?.choice;
  }

  /** Any action but an answer gives up the question that waits, and the script that asked it. */
  take(step: Step): Turn {
    const { stopped, machine, session } = this;
    const isArranging = step.kind === 'set' || step.kind === 'hold';
    this.taken.push({ step, game: this.game });
    this.current = { before: [], happenings: [] };
    this.listen(this.isPreparing && step.kind === 'answer');
    machine.beginTurn();
    if (!isArranging) session.locale = step.locale ?? '';
    if (!this.followsScripts) {
      if (isArranging) session.arrange(step);
      else if (step.kind === 'click') this.resume(machine.tasks.run(clickPools(machine, step)));
    } else if (step.kind === 'answer') {
      this.stopped = undefined;
      if (stopped) {
        stopped.asking.answer = step.yes;
        this.resume(stopped.flow);
      }
    } else {
      const opening = this.opening.splice(0, this.opening.length - Number(isArranging));
      const [first, own] = step.kind === 'start' ? [[], opening.pop()] : phasesOf(machine, step);
      if (stopped && !isArranging) {
        this.stopped = undefined;
        machine.tasks.clear();
      }
      this.resume(this.phases([...opening, ...first], own));
    }
    return { ...this.current, waiting: this.waiting };
  }

  /** The playthrough as it was after its first `count` steps. Edits made since then change nothing in them. */
  rewound(count: number): Playthrough {
    const earlier = new Playthrough(this.taken[0]?.game ?? this.game, this.session.seed, this.followsScripts);
    for (const { step, game } of this.taken.slice(0, count)) {
      earlier.game = game;
      earlier.take(step);
    }
    earlier.game = this.game;
    return earlier;
  }

  /** The name of the character that the player is now. */
  get player(): string | undefined {
    return this.machine.engine.player?.name.replace(CHARACTERS, '');
  }

  /** The paths of the characters in the room, where scripts have brought or taken them. */
  get characters(): string[] {
    const { engine } = this.machine;
    return engine.room ? engine.charactersIn(engine.room).map(({ name }) => name) : [];
  }

  isVisible(path: string): boolean {
    return this.flag(path, 'visible');
  }

  isClickable(path: string): boolean {
    return this.flag(path, 'clickable') && this.isVisible(path);
  }

  private flag(path: string, name: string): boolean {
    const object = this.machine.engine.object(path);
    return !object || memberOf(this.machine, object, name).next().value !== false;
  }

  private listen(isPreparing: boolean): void {
    this.isPreparing = isPreparing;
    this.machine.happenings = isPreparing ? this.current.before : this.current.happenings;
  }

  private *phases(first: readonly Phase[], own: Phase | undefined): Flow {
    const { machine } = this;
    for (const phase of own ? [...first, own] : first) {
      this.listen(phase !== own);
      machine.beginTurn();
      yield* machine.tasks.run(phase());
    }
  }

  private resume(flow: Flow): void {
    const { value } = flow.next();
    if (typeof value === 'object' && 'question' in value) this.stopped = { flow, asking: value };
  }
}
