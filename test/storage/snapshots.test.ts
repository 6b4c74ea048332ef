import { describe, expect, it } from 'vitest';
import { compareProjects } from '../../src/project/merge/compare';
import { restorePool } from '../../src/project/merge/restorePool';
import { withEarlierValues } from '../../src/storage/recover';
import { SNAPSHOT_INTERVAL, surplusSnapshots } from '../../src/storage/snapshotAges';
import { fullProject } from './fullProject';
import { CRATE, GULL, harbour, linesOf, plain, pool, textsOf, withPools } from './projects';

const DAY = 86_400_000;

describe('snapshots', () => {
  it('thin out with age over a year of writing, keeping the latest and the writer’s own', () => {
    let kept = [{ takenAt: 0, reason: 'manual' }];
    let now = 0;
    for (let day = 0; day < 365; day++) {
      for (let count = 1; count <= 48; count++) {
        now = day * DAY + count * SNAPSHOT_INTERVAL;
        kept.unshift({ takenAt: now, reason: 'automatic' });
        const surplus = surplusSnapshots(kept, now);
        kept = kept.filter((each) => !surplus.includes(each));
      }
    }
    const days = kept.map(({ takenAt }) => (now - takenAt) / DAY);
    expect(kept.length).toBeLessThan(50);
    expect(kept[11].takenAt).toBe(now - 11 * SNAPSHOT_INTERVAL);
    expect(days.filter((age) => age >= 1 && age < 14)).toHaveLength(13);
    expect(days.filter((age) => age > 30).length).toBeGreaterThan(10);
    expect(kept.at(-1).reason).toBe('manual');
  });

  it('are compared by line id', () => {
    const now = withPools(harbour(), { [CRATE]: pool('a3 It has not changed.', 'a1 A box.', 'n1 New.') });
    const { pools, others } = compareProjects(harbour(), { ...now, name: 'Quay' });
    expect([pools.map(({ address }) => address), others]).toEqual([[CRATE], ['settings']]);
    expect(pools[0].differences.map(({ subject, before, after }) => [subject, before, after])).toEqual([
      ['line', 'A crate.', 'A box.'],
      ['line', 'Still a crate.', undefined],
      ['line', undefined, 'New.'],
      ['order', 'A crate.\nIt has not changed.', 'It has not changed.\nA box.'],
    ]);
  });

  it('give back one pool with its deleted object and that object’s art', () => {
    const earlier = fullProject();
    const now = {
      ...earlier,
      pools: earlier.pools.without(CRATE),
      objects: earlier.objects.without('rooms/Pier/props/Crate'),
      pictures: earlier.pictures.without('dot'),
    };
    expect(plain(restorePool(earlier, CRATE)(now))).toEqual(plain(earlier));
  });

  it('never give two lines one id when a line has moved since', () => {
    const moved = withPools(harbour(), { [GULL]: pool('a1 A crate.') });
    const now = { ...moved, pools: moved.pools.without(CRATE) };
    const restored = restorePool(harbour(), CRATE)(now);
    expect(new Set(linesOf(restored).map(({ id }) => id)).size).toBe(4);
    const recovered = withEarlierValues(now, [[`pools/${CRATE}`, harbour().pools.get(CRATE)]]);
    expect(textsOf(recovered, CRATE)).toEqual(['Still a crate.', 'It has not changed.']);
  });
});
