import { isScriptAddress } from '../../playback/address';
import { audibilityOf, namesStranger, UNHEARD_REASONS } from '../game/audibility';
import { FAULT_REASONS, lineFault } from '../game/lineFaults';
import { castOf } from '../library';
import type { Project } from '../project';
import { lineIn } from './bubbles';
import type { LineRow } from './rows';

/** Why the game would not say a row as it stands. What is true of a whole pool is told at its first row. */
export function whyUnheard(project: Project, { address, lineId, bubble }: LineRow): string | undefined {
  const pool = project.pools.get(address);
  const line = lineIn(pool, lineId);
  if (!project.game || !line || bubble > 0) return undefined;
  const fault =
    line.game || isScriptAddress(address) ? lineFault(line, castOf(project), line.text) : undefined;
  if (fault) return FAULT_REASONS[fault];
  if (namesStranger(project, line)) return UNHEARD_REASONS.noSpeaker;
  if (isScriptAddress(address) || pool?.lines[0] !== line) return undefined;
  const audibility = audibilityOf(project, address);
  // The page itself shows which branches hand over to such a pool.
  return audibility === 'heard' || audibility === 'sometimes' ? undefined : UNHEARD_REASONS[audibility];
}
