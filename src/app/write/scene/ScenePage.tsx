import { Ellipsis, MessageSquareText, Printer, SquarePen } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { type Owner, parseOwner, splitAddress } from '../../../playback/address';
import { counted } from '../../../project/labels';
import { firstInEditor } from '../../../project/page/needsPage';
import { Slot } from '../../state/features/Slot';
import { currentProject, useProject } from '../../state/projectStore';
import { openEditor, useWorkspace } from '../../state/workspace';
import { Button, IconButton } from '../../ui/Button';
import { EmptyState } from '../../ui/EmptyState';
import { Menu, MenuItem, MenuSeparator } from '../../ui/Menu';
import { shortcutLabel } from '../../ui/shortcut';
import { ObjectMenuItems } from '../objects/ObjectMenuItems';
import { AddProps } from './AddProps';
import { KEYS } from './lineKeys';
import { Paper } from './Paper';
import { toggleOption, usePage } from './pageStore';
import { RowList } from './RowList';
import { useRows } from './useRows';
import './scene.css';

const KINDS = {
  room: 'Room',
  prop: 'Prop',
  hotspot: 'Hotspot',
  character: 'Character',
  item: 'Inventory item',
  phrase: 'Phrase',
  dialog: 'Dialog',
  script: 'Script',
  game: 'Said when nothing else has a line',
} as const;

export default function ScenePage({ onlyScript }: { readonly onlyScript: boolean }): ReactNode {
  const path = useWorkspace(({ address = '' }) => splitAddress(address).owner);
  const owner = parseOwner(path);
  return owner && <Page key={`${path} ${onlyScript}`} path={path} owner={owner} onlyScript={onlyScript} />;
}

interface Props {
  readonly path: string;
  readonly owner: Owner;
  readonly onlyScript: boolean;
}

function Page({ path, owner: { kind, name, room }, onlyScript }: Props): ReactNode {
  const blanks = usePage((state) => state.blanks);
  const staging = usePage((state) => state.staging);
  const isGame = useProject(({ game }) => game !== undefined);
  const options = { onlyScript, blanks, staging };
  const rows = useRows(path, options);
  const count = useMemo(
    () => rows.filter((row) => row.kind === 'line' && row.lineId && row.bubble === 0).length,
    [rows],
  );
  const title = kind === 'game' ? 'Game fallbacks' : name;
  const what = onlyScript
    ? 'The room’s own script'
    : KINDS[kind] + (room && kind !== 'room' ? ` in ${room}` : '');
  const hasVerbs = kind !== 'dialog' && kind !== 'script' && !onlyScript;
  return (
    <>
      <div className="pool-heading scene-title">
        <h2 className="ellipsis">{title}</h2>
        <p className="muted grow ellipsis">
          {what} · {counted(count, 'line')}
        </p>
        <Slot name="pageTools" />
        {hasVerbs && (
          <Button
            small
            icon={SquarePen}
            title="Edit one pool at a time"
            onClick={() => openEditor(firstInEditor(currentProject(), path))}
          >
            Pools
          </Button>
        )}
        <Menu trigger={<IconButton small icon={Ellipsis} label="More" />} align="end">
          <MenuItem current={blanks} onClick={() => toggleOption('blanks')}>
            Show unwritten verbs
          </MenuItem>
          {isGame && (
            <MenuItem current={staging} onClick={() => toggleOption('staging')}>
              Show walks, sounds and other steps
            </MenuItem>
          )}
          <MenuItem icon={Printer} shortcut="Mod+P" onClick={() => setTimeout(print)}>
            Print…
          </MenuItem>
          <MenuSeparator />
          <ObjectMenuItems />
        </Menu>
      </div>
      <RowList rows={rows}>
        {rows.length === 0 && (
          <EmptyState
            icon={MessageSquareText}
            title="Nothing is said here"
            text={
              hasVerbs && !blanks
                ? 'Choose “Show unwritten verbs” in the menu above to write the first line.'
                : 'The game’s script has no lines here.'
            }
          />
        )}
        {kind === 'room' && !onlyScript && !isGame && <AddProps room={name} />}
      </RowList>
      <p className="scene-keys muted small">
        <span>
          <kbd>{shortcutLabel(KEYS.add)}</kbd> Next bubble
        </span>
        <span>
          <kbd>{shortcutLabel(KEYS.anotherWay)}</kbd> Another way to say this
        </span>
      </p>
      <Paper path={path} title={title} options={options} />
    </>
  );
}
