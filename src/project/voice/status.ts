import { isPhrase } from '../../playback/address';
import type { Project } from '../project';
import { type Clip, Clips, placesIn } from './clips';
import { ownTake, textKey, voicesOf } from './heard';
import { chosenTake, type Take, wordsOfTake } from './recording';

export const STATUSES = ['missing', 'changed', 'scratch', 'final'] as const;

export type Status = (typeof STATUSES)[number];

export interface ClipStatus {
  readonly status: Status;
  /** The take that players hear. */
  readonly take?: Take;
  /** The recording that it belongs to, when that is another line's. */
  readonly sharedFrom?: string;
  /** What was recorded, when the words have changed since. */
  readonly was?: string;
}

export function statusOf(project: Project, clip: Clip): ClipStatus {
  const heard = ownTake(project, clip) ?? voicesOf(project).shared.get(textKey(clip));
  if (heard) {
    const { take, words } = heard;
    const sharedFrom = heard.clip.name === clip.name ? undefined : heard.clip.name;
    if (words !== clip.words) return { status: 'changed', take, sharedFrom, was: words };
    return { status: take.scratch ? 'scratch' : 'final', take, sharedFrom };
  }
  const earlier = clip.earlier === undefined ? undefined : project.recordings.get(clip.earlier);
  const take = chosenTake(earlier);
  return earlier && take ? { status: 'changed', was: wordsOfTake(earlier, take) } : { status: 'missing' };
}

/** Of each bubble and wording in one row of a line's text. A phrase has those of everyone who recorded it. */
export function statusesOfRow(project: Project, address: string, lineId: string, row: number): ClipStatus[] {
  const place = placesIn(project, address).find(({ line }) => line.id === lineId);
  if (!place) return [];
  const clips = new Clips(project);
  return (isPhrase(address) ? clips.recordedUnder(place) : clips.ofLine(place))
    .filter((clip) => clip.row === row)
    .map((clip) => statusOf(project, clip));
}
