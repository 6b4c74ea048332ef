import { Play, SquarePen } from 'lucide-react';
import type { ReactNode } from 'react';
import { isMode, MODE_SUMMARIES, MODES } from '../../../markup/modes';
import { isScriptAddress, parseOwner } from '../../../playback/address';
import { changePool, DEFAULT_MODE } from '../../../project/edits/pools';
import type { HeadingRow, ObjectRow, PoolRow, StepRow } from '../../../project/page/rows';
import { verbOf } from '../../../project/verbs/verbs';
import { Slot } from '../../state/features/Slot';
import { openOwner } from '../../state/openOwner';
import { useProject } from '../../state/projectStore';
import { playAddress } from '../../state/stageStore';
import { tryEdit } from '../../state/tryEdit';
import { openEditor, openOnPage } from '../../state/workspace';
import { IconButton } from '../../ui/Button';
import { KIND_ICONS } from '../../ui/kindIcons';
import { ItemMenu } from './ItemMenu';

// The rows of a page that are not typed in. On paper they have no controls.

interface Props<Row> {
  readonly row: Row;
  readonly onPaper?: boolean;
}

export function ObjectHeading({ row: { path, label } }: Props<ObjectRow>): ReactNode {
  const owner = parseOwner(path);
  const isGone = useProject(({ objects }) => objects.get(path)?.origin?.gone);
  const Icon = owner && label === undefined && KIND_ICONS[owner.kind];
  return (
    <div className="scene-object">
      {Icon && <Icon aria-hidden />}
      <h3>{label ?? owner?.name}</h3>
      {isGone && <span className="badge warning">No longer in the game</span>}
    </div>
  );
}

export function PartHeading({
  row: { label, address, hasPool, isElsewhere },
  onPaper,
}: Props<HeadingRow>): ReactNode {
  const isClick = !onPaper && !isElsewhere && !isScriptAddress(address);
  const isPool = useProject(({ pools }) => pools.has(address) && !pools.get(address)?.replaces);
  return (
    <div className="scene-heading">
      {/* biome-ignore lint/a11y/useSemanticElements: it follows the page's title as often as an object's */}
      <div role="heading" aria-level={3} className="ellipsis">
        {isElsewhere && !onPaper ? (
          <button type="button" className="link" onClick={() => openOnPage(address)}>
            {label}
          </button>
        ) : (
          label
        )}
      </div>
      {hasPool && <ModePicker address={address} onPaper={onPaper} />}
      <span className="heading-tools">
        {isClick && (
          <IconButton small icon={Play} label={`Play ${label}`} onClick={() => playAddress(address)} />
        )}
        {isClick && isPool && (
          <IconButton
            small
            icon={SquarePen}
            label={`Open ${label} in the pool editor`}
            onClick={() => openEditor(address, {})}
          />
        )}
        {isClick && <ItemMenu address={address} />}
      </span>
      {!onPaper && <Slot name="stepMarks" />}
    </div>
  );
}

export function PoolHeading({ row, onPaper }: Props<PoolRow>): ReactNode {
  return (
    <div className="scene-pool">
      One of these
      <ModePicker address={row.address} onPaper={onPaper} />
    </div>
  );
}

function ModePicker({
  address,
  onPaper,
}: {
  readonly address: string;
  readonly onPaper?: boolean;
}): ReactNode {
  const mode = useProject(({ pools }) => pools.get(address)?.mode ?? DEFAULT_MODE);
  if (onPaper) return <span className="scene-mode">{verbOf(mode).label}</span>;
  return (
    <select
      className="scene-mode"
      aria-label="How a line is picked"
      title={MODE_SUMMARIES[mode]}
      value={mode}
      onChange={({ target: { value } }) =>
        isMode(value) && tryEdit('Set the mode', changePool(address, { mode: value }))
      }
    >
      {MODES.map((each) => (
        <option key={each} value={each} title={MODE_SUMMARIES[each]}>
          {verbOf(each).label}
        </option>
      ))}
    </select>
  );
}

export function Step({ row: { style, words, leadsTo }, onPaper }: Props<StepRow>): ReactNode {
  const exists = useProject(({ objects }) => objects.has(leadsTo?.split(':')[0] ?? ''));
  const follow = (to: string): void => (to.includes(':') ? openOnPage(to) : openOwner(to));
  return (
    <div className={`scene-step ${style}`}>
      {leadsTo !== undefined && exists && !onPaper ? (
        <button type="button" className="link" onClick={() => follow(leadsTo)}>
          {words}
        </button>
      ) : (
        <span>{words}</span>
      )}
      {!onPaper && <Slot name="stepMarks" />}
    </div>
  );
}
