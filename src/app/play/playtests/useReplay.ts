import { useCallback } from 'react';
import { type ReplayedStep, replay } from '../../../project/playtests/replay';
import type { Playtest } from '../../../project/project';
import { useProject } from '../../state/projectStore';
import { useWork } from '../../ui/useWork';

/** The run as it goes on the project today. It follows every edit, after `delayMilliseconds`. */
export function useReplay(playtest: Playtest, delayMilliseconds = 0): readonly ReplayedStep[] | undefined {
  const project = useProject((whole) => whole);
  return useWork(
    useCallback(() => replay(project, playtest), [project, playtest]),
    delayMilliseconds,
  ).result;
}
