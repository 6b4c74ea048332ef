import { CornerDownRight, Play } from 'lucide-react';
import type { ReactNode } from 'react';
import { parseOwner, scriptPartOf, splitAddress } from '../../../playback/address';
import { wayToLine } from '../../../playback/script/makeTrue';
import type { Check } from '../../../playback/script/steps';
import { counted } from '../../../project/labels';
import { usePageRow } from '../../state/features/pageRow';
import { act, type Entry, latestPlay, useStage, withPlaythrough } from '../../state/stageStore';
import { useWorkspace } from '../../state/workspace';
import { Button } from '../../ui/Button';
import { MenuItem } from '../../ui/Menu';
import { notify } from '../../ui/toasts';
import { valuesText } from './valuesText';

// What the stage adds to the scene page of a game that has scripts.

type Outcome = Check | 'taken';

const known = new WeakMap<readonly Entry[], ReadonlyMap<string, Outcome>>();

/** By the arm's key, for the latest thing played. An "Otherwise" that was taken has no check. */
function outcomesOf(entries: readonly Entry[]): ReadonlyMap<string, Outcome> {
  const branches = (): [string, Outcome][] =>
    latestPlay(entries)
      .flatMap(({ turn }) => [...turn.before, ...turn.happenings])
      .filter((each) => each.kind === 'branch')
      .flatMap(({ taken, checks }): [string, Outcome][] => [
        ...(taken === undefined ? [] : [[taken, 'taken'] as [string, Outcome]]),
        ...checks.map((check): [string, Outcome] => [check.key, check]),
      ]);
  const outcomes = known.get(entries) ?? new Map(branches());
  known.set(entries, outcomes);
  return outcomes;
}

export function BranchMark(): ReactNode {
  const row = usePageRow();
  const key = row?.kind === 'step' ? row.step : undefined;
  const outcome = useStage(({ entries }) => (key === undefined ? undefined : outcomesOf(entries).get(key)));
  if (outcome === undefined) return null;
  const isTaken = outcome === 'taken' || outcome.holds;
  return (
    <span
      className={isTaken ? 'badge accent' : 'badge'}
      title={outcome === 'taken' ? undefined : valuesText(outcome)}
    >
      {isTaken ? 'Taken' : 'Not this time'}
    </span>
  );
}

function makeTrue(line: string): void {
  withPlaythrough((playthrough) => {
    const { steps, left } = wayToLine(playthrough, line);
    if (steps.length > 0) act(...steps);
    const done = steps.length > 0 ? `${counted(steps.length, 'thing')} set on the stage.` : '';
    if (left.length > 0)
      notify(`${done} Only playing can bring this about: ${left.join('; ')}.`.trim(), { tone: 'warning' });
    else notify(`${done || 'Nothing had to change.'} The way to this line is open.`, { tone: 'success' });
  });
}

export function PlayItems(): ReactNode {
  const row = usePageRow();
  if (row?.kind !== 'line' || row.lineId === undefined) return null;
  const { lineId, address, depth } = row;
  if (scriptPartOf(address) === undefined && row.step === undefined && row.click === undefined) return null;
  return (
    <>
      <MenuItem icon={Play} onClick={() => act({ kind: 'from', line: lineId })}>
        Play from here
      </MenuItem>
      {depth > 0 && (
        <MenuItem icon={CornerDownRight} onClick={() => makeTrue(lineId)}>
          Make this true: set what leads here
        </MenuItem>
      )}
    </>
  );
}

/** Plays the open page from its top: a room's entrance, or a dialog. */
export function PlayPage(): ReactNode {
  const owner = parseOwner(useWorkspace(({ address }) => splitAddress(address ?? '').owner));
  if (owner?.kind !== 'room' && owner?.kind !== 'dialog') return null;
  const { kind, name } = owner;
  return (
    <Button
      small
      icon={Play}
      onClick={() => act(kind === 'room' ? { kind: 'enter', room: name } : { kind: 'talk', dialog: name })}
    >
      {kind === 'room' ? 'Enter the room' : 'Play the dialog'}
    </Button>
  );
}
