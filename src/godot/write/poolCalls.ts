import { gdString } from '../../formats/gdscript';
import { ANY_ITEM } from '../../playback/address';
import type { Code } from '../open/handlers';
import { bodyOf, type Script } from '../script/script';
import type { Slot } from '../script/steps';
import type { Syntax } from '../script/syntax';
import { appended, indentOf, removal, restOfLine, type ScriptEdit, separatorAt } from './scriptEdits';

/** How a pool is played as a statement, and as an element of a queue. */
export interface PoolCall {
  readonly direct: string;
  readonly queued: string;
}

export function playCall(address: string): PoolCall {
  const literal = gdString(address);
  return { direct: `Lines.play(${literal})`, queued: `Lines.queue_play(${literal})` };
}

/** For a pool that is known only when the game runs: the script is shared, or an item is used. */
export function answerCall(verb: string): PoolCall {
  const parameters = `(self, ${gdString(verb)})`;
  return { direct: `Lines.answer${parameters}`, queued: `Lines.answer.bind${parameters}` };
}

const isAwaited = ({ node, queue }: Slot): boolean =>
  (queue?.statement ?? node).children[0]?.type === 'await_expression';

function replaced(script: Script, node: Syntax, statements: readonly string[]): ScriptEdit {
  return { script, start: node.start, end: node.end, text: statements.join(separatorAt(node)) };
}

function withoutStatement(script: Script, node: Syntax): ScriptEdit {
  const standsAlone =
    indentOf(node) !== undefined && !restOfLine(node.source, node.end).trimStart().startsWith(';');
  return standsAlone ? removal(script, node) : replaced(script, node, ['pass']);
}

function withoutElement(script: Script, node: Syntax): ScriptEdit {
  const comma = /^\s*,/.exec(node.source.slice(node.end, node.end + 200))?.[0] ?? '';
  return removal(script, node, node.end + comma.length);
}

/** The call takes the place of the first line, and the others go. Walking and facing stay. */
export function replaceSpeech(slots: readonly Slot[], call: PoolCall): ScriptEdit[] {
  const [first, ...others] = slots;
  if (!first) return [];
  const leaving = new Set(others.map(({ node }) => node));
  const direct = `${slots.some(isAwaited) ? 'await ' : ''}${call.direct}`;
  return [
    replaced(first.script, first.node, first.queue ? [call.queued] : [...first.moves, direct]),
    ...others.flatMap(({ script, node, queue, moves }) => {
      if (!queue) return [moves.length > 0 ? replaced(script, node, moves) : withoutStatement(script, node)];
      if (!queue.elements.every((element) => leaving.has(element))) return [withoutElement(script, node)];
      return node === queue.elements[0] ? [withoutStatement(script, queue.statement)] : [];
    }),
  ];
}

/** Gives a handler that says nothing, or is missing, a call to its pool. Undefined when there is no place for one. */
export function addCall(
  { verb, method, methodName, isCommand }: Code,
  own: Script | undefined,
): ScriptEdit | undefined {
  const call = `await ${answerCall(verb).direct}`;
  if (method) {
    const { script, definition } = method;
    const last = bodyOf(definition).at(-1);
    if (!last) return undefined;
    if (/^(pass|return)_statement$/.test(last.type)) return replaced(script, last, [call]);
    const end = last.end + (indentOf(last) === undefined ? 0 : restOfLine(last.source, last.end).length);
    return { script, start: end, end, text: separatorAt(last) + call };
  }
  if (!own || !/^[\p{L}_][\p{L}\p{N}_]*$/u.test(methodName)) return undefined;
  const heading = `func ${methodName}(${verb === ANY_ITEM ? '_item: PopochiuInventoryItem' : ''}) -> void:`;
  return appended(
    own,
    isCommand ? [heading, `\tif not ${call}:`, '\t\tawait on_click()'] : [heading, `\t${call}`],
  );
}
