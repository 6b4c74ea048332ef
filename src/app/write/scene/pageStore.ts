import { create } from 'zustand';
import type { Span } from '../../../markup/tree';
import type { LineRow } from '../../../project/page/rows';
import { readPreference, writePreference } from '../../ui/preferences';

/** Asks a row to take the focus. */
export interface Caret {
  readonly address: string;
  readonly lineId: string | undefined;
  readonly bubble: number;
  /** In the bubble's words, where a negative offset counts from their end. Absent means the end. */
  readonly span?: Span;
}

interface PageState {
  readonly blanks: boolean;
  readonly staging: boolean;
  /** The row clears this once it has the focus. */
  readonly caret?: Caret;
  /** The line row that had the focus last. */
  readonly current?: LineRow & { readonly key: string };
}

type Option = 'blanks' | 'staging';
const preferenceOf = (option: Option): string => `linepool.page.${option}`;

export const usePage = create<PageState>(() => ({
  blanks: readPreference(preferenceOf('blanks')) !== 'false',
  staging: readPreference(preferenceOf('staging')) === 'true',
}));

export function toggleOption(option: Option): void {
  const value = !usePage.getState()[option];
  writePreference(preferenceOf(option), String(value));
  usePage.setState({ [option]: value });
}

export const isAt = (row: LineRow, caret: Caret | undefined): boolean =>
  row.address === caret?.address && row.lineId === caret.lineId && row.bubble === caret.bubble;

export function putCaret({ address, lineId, bubble }: Caret, span?: Span): void {
  usePage.setState({ caret: { address, lineId, bubble, span } });
}

export const caretAt = (offset: number): Span => ({ start: offset, end: offset });
