import type { Snapshot } from './database';

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

export const SNAPSHOT_INTERVAL = 10 * MINUTE;
const ALWAYS_KEPT = 12;

/** The stretch of time that keeps one snapshot. Stretches grow with age. */
function stretchOf(takenAt: number, now: number): string {
  const age = now - takenAt;
  const length = age < DAY ? HOUR : age < 14 * DAY ? DAY : 30 * DAY;
  return `${length} ${Math.floor(takenAt / length)}`;
}

/** Those to let go, of snapshots listed newest first. The writer's own are never among them. */
export function surplusSnapshots<Each extends Pick<Snapshot, 'takenAt' | 'reason'>>(
  snapshots: readonly Each[],
  now: number,
): Each[] {
  const older = snapshots.filter(({ reason }) => reason !== 'manual').slice(ALWAYS_KEPT);
  const stretches = new Set<string>();
  return older.filter(({ takenAt }) => {
    const stretch = stretchOf(takenAt, now);
    const hasNewer = stretches.has(stretch);
    stretches.add(stretch);
    return hasNewer;
  });
}
