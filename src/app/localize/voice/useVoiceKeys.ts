import { useEffect } from 'react';
import type { ScriptRow } from '../../../formats/voice/script';
import { hasDialog } from '../../ui/dialogs';
import { stopPlaying, togglePlaying } from './player';
import { record, stopRecording, useRecorder } from './recorder';
import { useVoice } from './voiceStore';

/** The line in the panel, and those before and after it in the list. */
export interface Neighbours {
  readonly previous?: ScriptRow;
  readonly row?: ScriptRow;
  readonly next?: ScriptRow;
}

export function select(row: ScriptRow | undefined): void {
  if (!row) return;
  stopRecording();
  stopPlaying();
  useVoice.setState({ selected: row.clip.name });
}

/** Keeps the take, and goes straight on to the next line. */
export const recordNext = ({ next }: Neighbours): unknown => (next ? record(next.clip) : stopRecording());

function actionFor(key: string, target: Element, lines: Neighbours): (() => unknown) | undefined {
  const { previous, row, next } = lines;
  const { microphone, isOpening } = useRecorder.getState();
  if (microphone || isOpening) {
    if (key === 'Enter') return () => recordNext(lines);
    if (key === 'Escape') return () => stopRecording(false);
    if (key === 'r' || key === ' ') return () => stopRecording();
  }
  if (key === 'r' && row) return () => record(row.clip);
  if (target.matches('input[type=radio]')) return undefined;
  if (key === 'ArrowUp' || key === 'ArrowDown') return () => select(key === 'ArrowUp' ? previous : next);
  const file = row?.state.take?.file;
  if (key === ' ' && !target.matches('button, input')) return () => file && togglePlaying(file);
  return undefined;
}

/** The keys work anywhere in the view, apart from its fields and menus. */
export function useVoiceKeys(lines: Neighbours): void {
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      const { key, target, ctrlKey, metaKey, altKey, repeat } = event;
      if (ctrlKey || metaKey || altKey || hasDialog() || !(target instanceof Element)) return;
      if (target.closest('input[type=search], select, [role=menu], [aria-haspopup]')) return;
      const action = actionFor(key.length === 1 ? key.toLowerCase() : key, target, lines);
      if (!action) return;
      event.preventDefault();
      if (!repeat || key.startsWith('Arrow')) action();
    };
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  }, [lines]);
  useEffect(
    () => () => {
      stopRecording();
      stopPlaying();
    },
    [],
  );
}
