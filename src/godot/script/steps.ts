import type { CueValues } from '../../markup/writeCue';
import { emotionAround } from './emotion';
import { type Scope, scopeOfCall, statementsOf } from './scope';
import type { Script } from './script';
import { contentOfCall, contentOfQueued, type Speakers, type SpeechContent } from './speech';
import {
  type Call,
  callOf,
  descendants,
  elementsOf,
  type Syntax,
  stringOf,
  textOf,
  unwrapped,
} from './syntax';
import { settled } from './texts';

/** A statement, or an element of a queue, that a call to a pool can replace. */
export interface Slot {
  readonly script: Script;
  readonly node: Syntax;
  /** The array that it is an element of, and the statement that queues it. */
  readonly queue?: { readonly elements: readonly Syntax[]; readonly statement: Syntax };
  /** The walking and facing that a helper does before it speaks, as statements. */
  readonly moves: readonly string[];
}

export interface SpeechStep extends SpeechContent {
  readonly kind: 'speech';
  readonly slot?: Slot;
}

/** A handler, flattened into what it does in the order that it is written. */
export type Step =
  | SpeechStep
  | { readonly kind: 'move'; readonly statement?: string }
  /**  A call that names only a verb plays the object's own pool. */
  | { readonly kind: 'play'; readonly target: string }
  | { readonly kind: 'fallback' }
  /** Anything else, and the edges of every branch. */
  | { readonly kind: 'logic' };

const LOGIC: Step = { kind: 'logic' };
const MAX_CALL_DEPTH = 8;
const MAX_CALLS = 500;

const isMove = ({ receiver, method }: Call): boolean =>
  /^(queue_)?(walk|face)(_|$)/.test(method) && /^(C(\.[^.]+)?)?$/.test(receiver);

function playOf({ receiver, method, parameters: [first, second] }: Call): Step | undefined {
  if (receiver === 'Lines' && method === 'respond') return { kind: 'fallback' };
  const called = `${receiver}.${method}`;
  const isAnswer = /^Lines\.answer(_part)?(\.bind)?$/.test(called);
  if (!isAnswer && !/^Lines\.(queue_)?play(_part)?$/.test(called)) return undefined;
  const target = stringOf(isAnswer && textOf(first) === 'self' ? second : first);
  return target === undefined ? undefined : { kind: 'play', target };
}

/** Reads one handler, and the game's own functions that it calls. */
class StepReader {
  /** The functions that it went into. */
  readonly entered = new Set<Syntax>();
  private readonly calling: Syntax[] = [];
  private calls = 0;

  constructor(private readonly speakers: Speakers) {}

  body(scope: Scope): Step[] {
    const { definition } = scope;
    const isTooDeep = this.calling.length > MAX_CALL_DEPTH || ++this.calls > MAX_CALLS;
    if (!definition || isTooDeep || this.calling.includes(definition)) return [LOGIC];
    this.entered.add(definition);
    this.calling.push(definition);
    const steps = statementsOf(scope).flatMap((node, index, all) => {
      const endsAnyway =
        index === all.length - 1 && node.type === 'return_statement' && node.children.length === 0;
      return endsAnyway ? [] : this.inBlock(all, index, scope);
    });
    this.calling.pop();
    return scope.script.faultLine === undefined ? steps : [LOGIC, ...steps.map(unreplaceable)];
  }

  /** The statements that set and clear an emotion are part of the speech between them. */
  private inBlock(statements: readonly Syntax[], index: number, scope: Scope): Step[] {
    if (emotionAround(statements, index + 1) || emotionAround(statements, index - 1)) return [];
    const node = statements[index] as Syntax;
    const mood = emotionAround(statements, index)?.emotion;
    const content = mood && contentOfCall(callOf(node) as Call, scope, this.speakers, mood);
    return content
      ? [speechOf(content, scope, { script: scope.script, node, moves: [] })]
      : this.statement(node, scope);
  }

  statement(node: Syntax, scope: Scope): Step[] {
    if (node.type === 'pass_statement' || stringOf(unwrapped(node)) !== undefined) return [];
    const slot = node.type === 'expression_statement' ? { script: scope.script, node, moves: [] } : undefined;
    return this.expression(node, scope, slot);
  }

  private expression(node: Syntax, scope: Scope, slot?: Slot): Step[] {
    const call = callOf(node);
    const known = call && this.call(call, scope, slot);
    if (known) return slot ? known : [LOGIC, ...known, LOGIC];
    const inside = unwrapped(node);
    const parts = inside.children.flatMap((child, index) =>
      inside.type === 'body' ? this.inBlock(inside.children, index, scope) : this.expression(child, scope),
    );
    return parts.some((step) => step !== LOGIC) ? [LOGIC, ...parts, LOGIC] : [LOGIC];
  }

  private call(call: Call, scope: Scope, slot?: Slot): Step[] | undefined {
    const { receiver, method, parameters } = call;
    // `queue_say` only speaks inside a queue, and `say` only in its turn outside one.
    const inTurn = method.startsWith('queue_') === !!slot?.queue ? slot : undefined;
    const content = contentOfCall(call, scope, this.speakers);
    if (content) return [speechOf(content, scope, inTurn)];
    const play = playOf(call);
    if (play) return [play];
    if (receiver === 'E' && method === 'command_fallback') return [{ kind: 'fallback' }];
    if (receiver === 'E' && /^(queue|cutscene)$/.test(method) && parameters[0])
      return this.queue(parameters[0], scope, slot);
    const inner = scopeOfCall(call, scope);
    if (inner) return this.helper(call, inner, slot);
    if (method === 'super' || receiver === 'super') return [];
    if (!isMove(call)) return undefined;
    const isPortable = slot && !slot.queue && receiver !== '' && parameters.length === 0;
    return [{ kind: 'move', statement: isPortable ? textOf(slot.node) : undefined }];
  }

  private queue(array: Syntax, outer: Scope, slot?: Slot): Step[] {
    const { node, scope } = settled(array, outer);
    const elements = elementsOf(node);
    const queue =
      elements && slot && !slot.queue && node === unwrapped(array)
        ? { elements, statement: slot.node }
        : undefined;
    const steps = (elements ?? [array]).flatMap((element): Step[] => {
      const place = queue && { script: scope.script, node: element, queue, moves: [] };
      const content = contentOfQueued(element, elements ? scope : outer, this.speakers.cast);
      return content ? [speechOf(content, scope, place)] : this.expression(element, scope, place);
    });
    return queue ? steps : [LOGIC, ...steps];
  }

  /** A helper that only walks, faces and says what it is handed counts as a way to say that. */
  private helper(call: Call, inner: Scope, slot?: Slot): Step[] {
    const steps = this.body(inner);
    if (call.method === 'super' && steps.every((step) => step.kind === 'fallback')) return steps;
    const last = steps.at(-1);
    const moves = steps.slice(0, -1).map((step) => (step.kind === 'move' ? step.statement : undefined));
    const isHanded = last?.kind === 'speech' && isHandedIn(last, inner);
    const isAwaited = slot && !slot.queue && slot.node.children[0]?.type === 'await_expression';
    if (isHanded && last.slot && isAwaited && moves.every((move) => move !== undefined)) {
      return [{ ...last, slot: { ...slot, moves: [...moves, ...last.slot.moves] } }];
    }
    // Other callers hand it other texts, so a call to one pool cannot stand inside it.
    const own = steps.map((step) =>
      step.kind === 'speech' && isHandedIn(step, inner) ? unreplaceable(step) : step,
    );
    return [LOGIC, ...own, LOGIC];
  }
}

/** Whether the speech depends on a parameter of the function. */
function isHandedIn({ slot }: SpeechStep, { passed, definition, script }: Scope): boolean {
  if (!slot || !definition || slot.script !== script) return false;
  const isInside = slot.node.start >= definition.start && slot.node.end <= definition.end;
  return (
    isInside &&
    [...descendants(slot.node)].some((node) => node.type === 'identifier' && passed.has(textOf(node)))
  );
}

function speechOf(content: SpeechContent, scope: Scope, slot?: Slot): SpeechStep {
  return {
    kind: 'speech',
    ...content,
    slot: content.isExact && slot?.script === scope.script ? slot : undefined,
  };
}

function unreplaceable(step: Step): Step {
  return step.kind === 'speech' ? { ...step, slot: undefined } : step;
}

export function readSteps(scope: Scope, speakers: Speakers): { steps: Step[]; entered: ReadonlySet<Syntax> } {
  const reader = new StepReader(speakers);
  return { steps: reader.body(scope), entered: reader.entered };
}

/** For a statement that calls a helper which only walks, faces and says what it is handed. */
export function helperSpeech(
  statement: Syntax,
  scope: Scope,
  speakers: Speakers,
): { readonly moves: readonly string[]; readonly cue?: CueValues } | undefined {
  const [step, ...more] = new StepReader(speakers).statement(statement, scope);
  const isOneLine = step?.kind === 'speech' && !step.choice && more.length === 0;
  return isOneLine && step.slot?.node === statement ? { moves: step.slot.moves, cue: step.cue } : undefined;
}
