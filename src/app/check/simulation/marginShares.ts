import { isByChance } from '../../../markup/modes';
import { sharesOf } from '../../../playback/simulation/shares';
import { Trial } from '../../../playback/simulation/trial';
import type { EditorExtension } from '../../state/features/editorExtension';
import { currentProject } from '../../state/projectStore';
import { stageSession, useStage } from '../../state/stageStore';
import { runInSlices } from '../../ui/slices';
import { shareLabel } from './wording';

/**
 * Puts each line's share of the clicks in the editor's margin. A pool that goes in order keeps its
 * numbers there.
 */
export const marginShares: EditorExtension = (host) => {
  let stop = new AbortController();
  const update = async (): Promise<void> => {
    stop.abort();
    stop = new AbortController();
    const { address } = host.shown();
    const pool = currentProject().pools.get(address);
    if (!pool || !isByChance(pool.mode) || pool.lines.length < 2) return host.setMarginNotes(new Map());
    const shares = await runInSlices(sharesOf(new Trial(address, pool, stageSession())), stop.signal);
    if (shares)
      host.setMarginNotes(
        new Map(shares.lines.map((each) => [each.line.id, shareLabel(each, shares.exact)])),
      );
  };
  return [host.onShown(update), { dispose: useStage.subscribe(update) }, { dispose: () => stop.abort() }];
};
