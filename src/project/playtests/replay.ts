import { PLAYER } from '../../markup/cast';
import { escapeText } from '../../markup/escapeText';
import { formatCue } from '../../markup/writeCue';
import { type Click, Session } from '../../playback/session';
import type { Work } from '../../playback/work';
import { castOf, libraryOf } from '../library';
import type { Playtest, PlaytestStep, Project } from '../project';

export function heardOf(project: Project, { said }: Click): string[] {
  const cast = castOf(project);
  return said.map(({ speaker, text, ...cue }) =>
    (formatCue({ ...cue, speaker: speaker === PLAYER ? '' : speaker }) + escapeText(text, cast)).trimEnd(),
  );
}

export interface ReplayedStep {
  readonly saved: PlaytestStep;
  /** The same step, with what is heard today. */
  readonly now: PlaytestStep;
  readonly changed: boolean;
  readonly click?: Click;
}

/** Does a saved run's steps again, with its seed, on the project as it is now. */
export function* replay(project: Project, { seed, steps }: Playtest): Work<ReplayedStep[]> {
  const session = new Session(libraryOf(project), seed);
  const replayed: ReplayedStep[] = [];
  for (const saved of steps) {
    if (saved.kind === 'click') {
      Object.assign(session, { room: saved.room, locale: saved.locale ?? '' });
      const click = session.click(saved.address);
      const heard = heardOf(project, click);
      replayed.push({
        saved,
        now: { ...saved, heard },
        changed: heard.join('\n') !== saved.heard.join('\n'),
        click,
      });
    } else {
      if (saved.kind === 'set') session.variables.set(saved.variable, saved.value);
      else if (saved.held) session.inventory.add(saved.item);
      else session.inventory.delete(saved.item);
      replayed.push({ saved, now: saved, changed: false });
    }
    yield;
  }
  return replayed;
}
