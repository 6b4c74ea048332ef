import { useMemo } from 'react';
import type { UnmatchedFile } from '../../../formats/voice/intake';
import type { ScriptRow } from '../../../formats/voice/script';
import type { Project } from '../../../project/project';
import type { Clip } from '../../../project/voice/clips';
import { removeTake, reuseTake } from '../../../project/voice/edits';
import { voicesOf } from '../../../project/voice/heard';
import { chosenTake, type Recording, type Take, wordsOfTake } from '../../../project/voice/recording';
import { edit, useProject } from '../../state/projectStore';
import { tryEdit } from '../../state/tryEdit';
import { addRecordings } from './intake';
import { readStoredTake } from './player';
import { useVoice } from './voiceStore';

/** Audio with no line: a file whose name matched none, or a take whose line is gone. */
export interface Stray {
  readonly key: string;
  readonly label: string;
  readonly detail: string;
  /** What its line is likely to be called, or to say. */
  readonly clue: string;
  read(): Promise<Uint8Array | undefined>;
  giveTo(clip: Clip): Promise<unknown>;
  discard(): void;
}

const ofFile = (file: UnmatchedFile): Stray => ({
  key: file.path,
  label: file.path,
  detail: file.reason,
  clue: file.path.replace(/^.*\/|\.\w+$/g, ''),
  read: file.read,
  giveTo: (clip) => addRecordings([file], clip),
  discard: () =>
    useVoice.setState(({ unmatched }) => ({ unmatched: unmatched.filter((each) => each !== file) })),
});

function ofRecording(name: string, recording: Recording): Stray {
  const take = chosenTake(recording) as Take;
  const words = wordsOfTake(recording, take);
  const withoutTakes = (project: Project): Project =>
    recording.takes.reduce((each, { file }) => removeTake(name, file)(each), project);
  return {
    key: take.file,
    label: words,
    detail: `${recording.speaker} no longer says this`,
    clue: words,
    read: () => readStoredTake(take.file),
    giveTo: async (clip) => edit('Give a take to a line', reuseTake(clip, name)),
    discard: () => tryEdit('Delete a recording', withoutTakes),
  };
}

/** Those of the language on show. A reworded option's take is not among them: its line shows it. */
export function useStrays(rows: readonly ScriptRow[]): Stray[] {
  const project = useProject((each) => each);
  const unmatched = useVoice((state) => state.unmatched);
  return useMemo(() => {
    const shown = new Set(rows.flatMap(({ clip, state }) => (state.take ? [] : (clip.earlier ?? []))));
    const left = voicesOf(project).unheard.flatMap((name) => {
      const recording = project.recordings.get(name) as Recording;
      return shown.has(name) || (recording.locale ?? '') !== rows[0]?.clip.locale
        ? []
        : ofRecording(name, recording);
    });
    return [...unmatched.map(ofFile), ...left];
  }, [project, unmatched, rows]);
}
