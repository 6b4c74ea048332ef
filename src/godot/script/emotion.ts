import { isWord } from '../../markup/characters';
import { callOf, fieldOf, plainReceiver, type Syntax, stringOf, textOf, unwrapped } from './syntax';

/** What a statement such as `C.Gull.emotion = "sad"` gives this character. */
function emotionSet(statement: Syntax | undefined, receiver: string): string | undefined {
  const assignment = statement && unwrapped(statement);
  if (assignment?.type !== 'assignment') return undefined;
  const target = fieldOf(assignment, 'left') as Syntax;
  const links = target.type === 'attribute' ? target.children : [target];
  const isEmotion = textOf(links.at(-1)) === 'emotion' && plainReceiver(links.slice(0, -1)) === receiver;
  const value = fieldOf(assignment, 'right');
  if (!isEmotion) return undefined;
  return /^(PopochiuUtils\.)?EMPTY_STRING$/.test(textOf(value)) ? '' : stringOf(value);
}

/** Popochiu 2.2 says a line with feeling in three statements: set the emotion, say, and clear it. */
export function emotionAround(
  statements: readonly Syntax[],
  index: number,
): { readonly emotion: string; readonly statements: readonly Syntax[] } | undefined {
  if (index < 1 || index > statements.length - 2) return undefined;
  const [before, statement, after] = [statements[index - 1], statements[index], statements[index + 1]];
  if (before?.children[0]?.type !== 'assignment' || !statement || !after) return undefined;
  const call = callOf(statement);
  const emotion = call?.method === 'say' ? emotionSet(before, call.receiver) : undefined;
  if (!call || !emotion || !isWord(emotion) || emotionSet(after, call.receiver) !== '') return undefined;
  return { emotion, statements: [before, after] };
}
