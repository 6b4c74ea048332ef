import { create } from 'zustand';
import type { UnmatchedFile } from '../../../formats/voice/intake';
import type { Status } from '../../../project/voice/status';
import { useProjectStore } from '../../state/projectStore';

export const STATUS_LABELS: Readonly<Record<Status, string>> = {
  missing: 'Missing',
  changed: 'Changed',
  scratch: 'Scratch',
  final: 'Final',
};

interface Voice {
  /** `''` is the source language. */
  readonly locale: string;
  /** `''` is everyone. */
  readonly character: string;
  readonly filter: Status | 'all';
  readonly query: string;
  /** The name of the line in the panel. */
  readonly selected: string | undefined;
  /** Files that were handed in and match no line. They are not stored. */
  readonly unmatched: readonly UnmatchedFile[];
  /** Goes up when audio is stored or removed without a change to the project. */
  readonly audioVersion: number;
}

const FIRST: Voice = {
  locale: '',
  character: '',
  filter: 'all',
  query: '',
  selected: undefined,
  unmatched: [],
  audioVersion: 0,
};

export const useVoice = create<Voice>(() => FIRST);

useProjectStore.subscribe(({ id }, before) => id === before.id || useVoice.setState(FIRST));

export const audioChanged = (): void =>
  useVoice.setState(({ audioVersion }) => ({ audioVersion: audioVersion + 1 }));
