import { nameOf } from '../../address';
import { hashText } from '../../hash';
import type { Session } from '../../session';
import { type ScriptedGame, wordingOf } from '../game';
import { ancestry, type FoundRoutine, findRoutine, routineKey } from '../keys';
import type { Happening } from '../steps';
import type { Setup, Term } from '../tree';
import { questionWords } from '../words/conditions';
import { called, quoted, type Wording } from '../words/names';
import { sourceOf } from '../words/source';
import { callValue } from './calls';
import { evaluate } from './evaluate';
import { execute } from './execute';
import { type Frame, frameOf } from './frame';
import { Engine } from './popochiu/engine';
import { Speech } from './speech';
import { type Asking, type Flow, Halt, isFlow, just, Tasks } from './tasks';
import { type Datum, Instance, isText, ScriptFault, textOf, UNSURE, Unsure } from './values';

const MAX_STEPS = 100_000;
const MAX_DEPTH = 40;

/** Follows a game's scripts. It only ever reads their trees: nothing of a game is run as code. */
export class Machine {
  readonly tasks = new Tasks();
  readonly speech = new Speech(this);
  readonly engine = new Engine(this);
  /** What the session had for each variable of `Globals` when a script last set it. */
  readonly shared = new Map<string, Datum | undefined>();
  /** Where happenings are noted. */
  happenings: Happening[] = [];
  /** How deep the call that is about to be made is. */
  depth = 0;
  turn = 0;
  linesSaid = 0;
  /** Whether the game's own chance has been drawn on. */
  usedChance = false;
  private steps = 0;
  private readonly instances = new Map<string, Instance>();
  private readonly passedOver = new WeakSet<Flow<Datum>>();

  constructor(
    public game: ScriptedGame,
    readonly session: Session,
  ) {}

  beginTurn(): void {
    this.turn++;
    this.steps = 0;
    this.depth = 0;
  }

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps <= MAX_STEPS) return;
    this.warn('A script went on for too long, and was stopped.');
    throw new Halt();
  }

  /** Work on a long text or list counts for more. */
  charged(value: Datum): Datum {
    if (typeof value === 'string' || Array.isArray(value)) this.spend(value.length >> 4);
    return value;
  }

  note(happening: Happening): void {
    this.happenings.push(happening);
  }

  warn(message: string): void {
    if (!this.happenings.some((each) => each.kind === 'warning' && each.message === message))
      this.note({ kind: 'warning', message });
  }

  /** From 0 up to 1, for the game's own chance. */
  draw(): number {
    this.usedChance = true;
    return this.session.memory('#scripts').draw();
  }

  setupOf(path: string): Setup | undefined {
    return this.game.objects.get(path)?.origin?.setup;
  }

  /** The one instance of a name. */
  instance(...[kind, name, script]: ConstructorParameters<typeof Instance>): Instance {
    const found = this.instances.get(`${kind} ${name}`) ?? new Instance(kind, name, script);
    this.instances.set(`${kind} ${name}`, found);
    return found;
  }

  classOf(script: string): Instance {
    return this.instance('class', script, script);
  }

  /** What every script knows by a name: one of Popochiu's, an autoload or a class. */
  named(name: string): Instance | undefined {
    const { autoloads, classes } = this.game.setup ?? {};
    const autoload = autoloads?.find((each) => each.name === name);
    // The project's variables are those of `Globals`, whether or not it has a script.
    if (autoload || name === 'Globals') return this.instance('node', name, autoload?.script);
    const script = classes?.find((each) => each.name === name)?.script;
    return script === undefined ? this.engine.singleton(name) : this.classOf(script);
  }

  /** Whether the game's own script has it. */
  hasOwnMethod({ script }: Instance, name: string): boolean {
    return this.isTemplate(script, name) || !!findRoutine(this.game.scripts, script, name);
  }

  hasMethod(self: Instance, name: string): boolean {
    return this.hasOwnMethod(self, name) || this.engine.has(self, name);
  }

  /** Asking an object for what it certainly does not have is a mistake. */
  insistOn({ name: path, script = '' }: Instance, name: string): void {
    if (this.game.scripts.get(script)?.lacks?.includes(name))
      throw new ScriptFault(`${nameOf(path)} has no “${name}”`);
  }

  /** With `from`, it is a call to `super`, and looks no nearer than that base. */
  callMethod(self: Instance, name: string, given: readonly Datum[], from?: { base?: string }): Flow<Datum> {
    const script = from ? from.base : self.script;
    if (this.isTemplate(script, name)) return this.engine.template();
    const found = findRoutine(this.game.scripts, script, name);
    if (found) return this.run(self, found, given);
    this.insistOn(self, name);
    const result = this.engine.call(self, name, given);
    return this.result(result === undefined && from ? null : result);
  }

  callValue(holder: Datum, name: string, given: readonly Datum[]): Flow<Datum> {
    return callValue(this, holder, name, given);
  }

  /** What one of our functions gave, as a flow. Undefined stands for a call that is passed over. */
  result(value: Datum | Flow<Datum> | undefined): Flow<Datum> {
    if (isFlow(value)) return value;
    const flow = just(value === undefined ? UNSURE : this.charged(value));
    if (value === undefined) this.passedOver.add(flow);
    return flow;
  }

  isPassedOver(flow: Flow<Datum>): boolean {
    return this.passedOver.has(flow);
  }

  evaluate(term: Term, frame: Frame): Flow<Datum> {
    return evaluate(this, term, frame);
  }

  *run(
    self: Instance,
    { script, routine }: FoundRoutine,
    given: readonly Datum[],
    around?: Partial<Frame>,
  ): Flow<Datum> {
    const frame = {
      ...frameOf(self, script, routine, routineKey(script, routine.name), this.depth),
      ...around,
    };
    const result = yield* this.guarded(this.body(frame, given), frame);
    this.depth = frame.depth;
    return result;
  }

  /** A mistake ends the function that made it, and no more. */
  *guarded(flow: Flow<Datum>, { routine, script }: Frame): Flow<Datum> {
    try {
      return yield* flow;
    } catch (error) {
      if (!(error instanceof ScriptFault)) throw error;
      this.warn(`${routine.name}() in ${nameOf(script)} stops early, because ${error.message}.`);
      return null;
    }
  }

  /** Gives the remembered answer, or stops everything to ask. */
  *ask(condition: Term, frame: Frame): Flow<boolean> {
    const source = sourceOf(condition);
    const id = `${routineKey(frame.script, frame.routine.name)}#${hashText(source).toString(36)}`;
    const remembered = this.game.answers.get(id);
    if (remembered !== undefined) return remembered;
    const words = questionWords(condition, this.wordingIn(frame));
    const asking: Asking = { question: { kind: 'question', id, key: frame.key, words, source } };
    yield asking;
    return asking.answer === true;
  }

  wordingIn({ self }: Pick<Frame, 'self'>): Wording {
    return wordingOf(this.game, this.game.objects.get(self.name) && self.name);
  }

  /** A value as the writer is shown it. */
  shown(value: Datum, name: string): string {
    if (value instanceof Unsure) return 'not known';
    if (value instanceof Instance) return called(value.name, this.wordingIn({ self: value }));
    const command = name === 'the command' ? this.engine.commands.get(value)?.name : undefined;
    return (
      command ||
      (value === null ? 'nothing' : isText(value) ? quoted(textOf(value)) : textOf(value).slice(0, 200))
    );
  }

  private *body(frame: Frame, given: readonly Datum[]): Flow<Datum> {
    if (frame.depth > MAX_DEPTH) throw new ScriptFault('it calls itself too many times over');
    for (const [index, { name, value = null }] of (frame.routine.parameters ?? []).entries())
      frame.locals.set(
        name,
        index < given.length ? (given[index] ?? null) : yield* this.evaluate(value, frame),
      );
    const jump = yield* execute(this, frame.routine.body, frame.key, frame);
    return typeof jump === 'object' ? jump.value : null;
  }

  private isTemplate(from: string | undefined, name: string): boolean {
    for (const script of ancestry(this.game.scripts, from)) {
      const tree = this.game.scripts.get(script);
      if (tree?.templates?.includes(name)) return true;
      if (tree?.functions?.some((each) => each.name === name)) break;
    }
    return false;
  }
}
