import type { Edit, Project } from '../project';
import { type Clip, Clips } from './clips';
import { recordingsByLine } from './places';
import { chosenTake, hashOfTake, type Recording, type Take, wordsOfTake } from './recording';

type Changes = Map<string, Recording>;

const withRecordings = (project: Project, changes: Changes): Project => {
  const recordings = project.recordings.withAll(changes);
  return recordings === project.recordings ? project : { ...project, recordings };
};

/** A recording that stands for other words. Its takes go on saying what they said. */
function reworded(recording: Recording, words: string): Recording {
  if (recording.words === words) return recording;
  const takes = recording.takes.map((take): Take => {
    const { words: _, ...rest } = take;
    const said = wordsOfTake(recording, take);
    return said === words ? rest : { ...rest, words: said };
  });
  return { ...recording, words, takes };
}

/** The recording that holds a clip's name to its words. */
export function holding(project: Project, clip: Clip): Recording {
  const held = project.recordings.get(clip.name);
  if (held) return held;
  const { place, speaker, locale, words, varied, name, numbered } = clip;
  const others = recordingsByLine(project).get(place.line.id) ?? [];
  const isTaken = others.some(([other, each]) => other === numbered || each.numbered === numbered);
  return {
    line: place.line.id,
    speaker,
    ...(locale !== '' && { locale }),
    words,
    ...(varied && { varied }),
    ...(numbered !== name && !isTaken && { numbered }),
    takes: [],
  };
}

/** Holds the names of a clip's whole line, so that no later edit takes one of its bubbles for another. */
function holdLine(project: Project, clip: Clip, changes: Changes): void {
  if (changes.has(clip.name)) return;
  const clips = new Clips(project, clip.locale).ofLine(clip.place, clip.speaker);
  // It is among them, unless it is a wording past the limit.
  for (const each of clips.some(({ name }) => name === clip.name) ? clips : [...clips, clip]) {
    if (each.place.line === clip.place.line && !changes.has(each.name))
      changes.set(each.name, holding(project, each));
  }
}

/** Notes what a voice script asked for, so that a take which comes back after a rewording is known to be old. */
export function noteSent(clips: readonly Clip[]): Edit {
  return (project) => {
    const changes: Changes = new Map();
    for (const clip of clips) {
      holdLine(project, clip, changes);
      const recording = reworded(changes.get(clip.name) as Recording, clip.words);
      const isRecorded = recording.takes.some(({ words, scratch }) => words === undefined && !scratch);
      changes.set(clip.name, recording.sent || isRecorded ? recording : { ...recording, sent: true });
    }
    return withRecordings(project, changes);
  };
}

/** A take, and the clip that it is of. A name alone is for a recording whose words are gone. */
export interface NewTake {
  readonly target: Clip | string;
  readonly take: Take;
}

export const nameOfTarget = (target: Clip | string): string =>
  typeof target === 'string' ? target : target.name;

const hasTake = (recording: Recording | undefined, { file }: Take): boolean =>
  !!recording?.takes.some((take) => take.file === file);

/** The newest take is heard, unless it is a scratch take and a final one has the right words. */
export function addTakes(takes: readonly NewTake[]): Edit {
  return (project) => {
    const changes: Changes = new Map();
    const answered = new Set<string>();
    for (const { target, take } of takes) {
      const name = nameOfTarget(target);
      if (typeof target !== 'string') holdLine(project, target, changes);
      const before = changes.get(name) ?? project.recordings.get(name);
      if (!before || hasTake(before, take)) continue;
      // An actor read the script that was sent, and a writer at the microphone reads the screen.
      const isFromScript = before.sent && take.from !== undefined;
      const { chosen: _, ...recording } =
        isFromScript || typeof target === 'string' ? before : reworded(before, target.words);
      const old = chosenTake(reworded(before, recording.words));
      const keepsOld = take.scratch && old && !old.scratch && old.words === undefined;
      changes.set(name, {
        ...recording,
        takes: [...recording.takes, take],
        ...(keepsOld && { chosen: old.file }),
      });
      if (isFromScript || recording.words !== before.words) answered.add(name);
    }
    for (const name of answered) {
      const { sent: _, ...recording } = changes.get(name) as Recording;
      changes.set(name, recording);
    }
    return withRecordings(project, changes);
  };
}

function changeRecording(name: string, change: (recording: Recording) => Recording): Edit {
  return (project) => {
    const recording = project.recordings.get(name);
    return recording ? withRecordings(project, new Map([[name, change(recording)]])) : project;
  };
}

export const chooseTake = (name: string, file: string): Edit =>
  changeRecording(name, (recording) => ({ ...recording, chosen: file }));

export function markTake(name: string, file: string, isScratch: boolean): Edit {
  const marked = ({ scratch: _, ...take }: Take): Take => (isScratch ? { ...take, scratch: true } : take);
  return changeRecording(name, (recording) => ({
    ...recording,
    takes: recording.takes.map((take) => (take.file === file ? marked(take) : take)),
  }));
}

/** The name stays held, and the audio stays stored, so that this can be undone. */
export function removeTake(name: string, file: string): Edit {
  return changeRecording(name, ({ chosen, takes, removed = [], ...recording }) => ({
    ...recording,
    removed: [...new Set([...removed, hashOfTake(file)])],
    takes: takes.filter((take) => take.file !== file),
    ...(chosen !== undefined && chosen !== file && { chosen }),
  }));
}

/** Takes a recording's chosen take as saying a clip's words: after a small rewording, or for another line. */
export function reuseTake(clip: Clip, from: string): Edit {
  return (project) => {
    const source = chosenTake(project.recordings.get(from));
    if (!source) return project;
    const { words: _, ...take } = source;
    const without = removeTake(from, take.file)(project);
    const changes: Changes = new Map();
    holdLine(without, clip, changes);
    const {
      chosen: _chosen,
      sent: _sent,
      ...recording
    } = reworded(changes.get(clip.name) as Recording, clip.words);
    changes.set(clip.name, {
      ...recording,
      takes: [...recording.takes.filter(({ file }) => file !== take.file), take],
    });
    return withRecordings(without, changes);
  };
}
