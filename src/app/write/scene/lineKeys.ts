import type { KeyboardEvent } from 'react';
import type { LineRow } from '../../../project/page/rows';
import { isComposing, matchesShortcut } from '../../ui/shortcut';
import { add, anotherWay, move, remove } from './lineActions';
import { caretAt, putCaret } from './pageStore';

export const KEYS = {
  add: 'Enter',
  anotherWay: 'Alt+Enter',
  up: 'Alt+ArrowUp',
  down: 'Alt+ArrowDown',
  menu: 'Mod+.',
} as const;

/** The line row before or after one. */
export type Neighbour = (row: LineRow, step: -1 | 1) => LineRow | undefined;

/** In a field of several rows, the arrows move within it until they reach its start or its end. */
function leavesField(field: HTMLTextAreaElement, step: -1 | 1): boolean {
  const isOneRow = field.clientHeight < 2 * Number.parseFloat(getComputedStyle(field).lineHeight);
  return isOneRow || field.selectionStart === (step < 0 ? 0 : field.value.length);
}

/** What a key does in a line's field, if it does more than type. */
export function actionOfKey(
  event: KeyboardEvent<HTMLTextAreaElement>,
  row: LineRow,
  neighbour: Neighbour,
  isSpeech: boolean,
): (() => void) | undefined {
  const { currentTarget: field, nativeEvent } = event;
  if (isComposing(nativeEvent)) return undefined;
  const is = (shortcut: string): boolean => matchesShortcut(nativeEvent, shortcut);
  const go = (step: -1 | 1, offset?: number) => (): void => {
    const next = neighbour(row, step);
    if (next) putCaret(next, offset === undefined ? undefined : caretAt(offset));
  };
  if (is('ArrowUp') && leavesField(field, -1)) return go(-1, field.selectionStart);
  if (is('ArrowDown') && leavesField(field, 1)) return go(1, field.selectionStart);
  const isEmpty = field.value === '';
  if (is(KEYS.add) || is('Shift+Enter')) {
    if (isEmpty || !isSpeech) return go(1);
    return () => add(row, field.selectionEnd === 0 ? 'before' : 'after');
  }
  if (row.lineId === undefined) return is(KEYS.anotherWay) ? () => {} : undefined;
  if (is(KEYS.anotherWay)) return () => anotherWay(row);
  if (is(KEYS.up) || is(KEYS.down)) return () => move(row, is(KEYS.up) ? -1 : 1);
  // A key held down to empty a line must not go on to eat the line above.
  if (isEmpty && !event.repeat && (is('Backspace') || is('Delete')))
    return () => remove(row, nearest(row, neighbour));
  return undefined;
}

/** Where the cursor goes when a row is removed. A verb's last line leaves a blank in its place. */
export function nearest(row: LineRow, neighbour: Neighbour): LineRow | undefined {
  const [before, after] = [neighbour(row, -1), neighbour(row, 1)];
  const isOwn = (other: LineRow | undefined): boolean => other?.address === row.address;
  return [before, after].find(isOwn) ?? (row.step === undefined ? undefined : (before ?? after));
}
