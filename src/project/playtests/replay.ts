import { PLAYER } from '../../markup/cast';
import { escapeText } from '../../markup/escapeText';
import { formatCue } from '../../markup/writeCue';
import type { Utterance } from '../../playback/library';
import { Playthrough } from '../../playback/script/playthrough';
import { type Step, saidIn, type Turn } from '../../playback/script/steps';
import type { Work } from '../../playback/work';
import { castOf, libraryOf } from '../library';
import type { Playtest, PlaytestStep, Project } from '../project';

export function heardOf(project: Project, { said }: { readonly said: readonly Utterance[] }): string[] {
  const cast = castOf(project);
  return said.map(({ speaker, text, ...cue }) =>
    (formatCue({ ...cue, speaker: speaker === PLAYER ? '' : speaker }) + escapeText(text, cast)).trimEnd(),
  );
}

/** A step as a playtest keeps it, with what came of it. */
export function keptStep(project: Project, step: Step, { happenings }: Turn): PlaytestStep {
  if (step.kind === 'set' || step.kind === 'hold') return step;
  return { ...step, heard: heardOf(project, { said: saidIn(happenings).map(({ utterance }) => utterance) }) };
}

export const heardIn = (step: PlaytestStep | undefined): readonly string[] =>
  step && 'heard' in step ? step.heard : [];

export interface ReplayedStep {
  readonly saved: PlaytestStep;
  /** The same step, with what is heard today. */
  readonly now: PlaytestStep;
  readonly changed: boolean;
  readonly turn: Turn;
}

/** Does a saved run's steps again, with its seed, on the project as it is now. */
export function* replay(project: Project, { seed, steps, scripts = false }: Playtest): Work<ReplayedStep[]> {
  const playthrough = new Playthrough(libraryOf(project), seed, scripts);
  const replayed: ReplayedStep[] = [];
  for (const saved of steps) {
    const turn = playthrough.take(saved);
    const now = keptStep(project, saved, turn);
    replayed.push({ saved, now, turn, changed: heardIn(now).join('\n') !== heardIn(saved).join('\n') });
    yield;
  }
  return replayed;
}
