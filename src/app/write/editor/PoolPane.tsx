import { Ellipsis, List, MessageSquareText, Play, Plus, ScrollText } from 'lucide-react';
import type { ReactNode } from 'react';
import { isPhrase, type Owner, parseOwner, splitAddress } from '../../../playback/address';
import { namingOf } from '../../../playback/title';
import { addressLabel } from '../../../project/labels';
import { fallbackOf, verbState } from '../../../project/verbs/verbState';
import { runCommand } from '../../state/features/commands';
import { Guard } from '../../state/features/Guard';
import { Slot } from '../../state/features/Slot';
import { currentProject, useProject } from '../../state/projectStore';
import { useShown } from '../../state/shown';
import { useStage } from '../../state/stageStore';
import { openPool, useWorkspace } from '../../state/workspace';
import { Button, IconButton } from '../../ui/Button';
import { deferred, WhileLoading } from '../../ui/deferred';
import { EmptyState } from '../../ui/EmptyState';
import { Menu } from '../../ui/Menu';
import { shortcutLabel } from '../../ui/shortcut';
import { ObjectMenuItems } from '../objects/ObjectMenuItems';
import { CueControls } from './CueControls';
import { NameActions } from './NameActions';
import { PoolOptions } from './PoolOptions';
import { StillLines } from './StillLines';
import { VerbTabs } from './VerbTabs';
import './PoolPane.css';

const PoolProblems = deferred(() => import('../../check/problems/PoolProblems'));
const PoolEditor = deferred(() => import('./PoolEditor'));
const ScenePage = deferred(() => import('../scene/ScenePage'), 'early');
const NamesPage = deferred(() => import('../scene/NamesPage'));

export function PoolPane(): ReactNode {
  const address = useWorkspace((state) => state.address);
  const shown = useShown();
  if (shown === 'names') return <NamesPage />;
  if (shown !== 'pool') return <ScenePage onlyScript={shown === 'script'} />;
  if (address === undefined) {
    return (
      <EmptyState
        icon={MessageSquareText}
        title="Nothing to talk about yet"
        text="Add something that the player can click, and write what they hear. Or bring in what you already have."
      >
        <Button variant="primary" icon={Plus} onClick={() => runCommand('add.prop')}>
          Add a prop
        </Button>
        <Button icon={List} onClick={() => runCommand('add.names')}>
          Start from a list of names
        </Button>
        <Slot name="emptyProject" />
      </EmptyState>
    );
  }
  return (
    <>
      <Heading path={splitAddress(address).owner} />
      <VerbTabs address={address}>
        <PoolOptions address={address} />
        <div className="above-editor">
          <Slot name="aboveEditor" />
          <FallbackNote address={address} />
        </div>
        <div className="pool-editor">
          <Guard name="The editor">
            <WhileLoading value={<StillLines />}>
              <PoolEditor />
            </WhileLoading>
          </Guard>
        </div>
        <Guard name="The list of problems" inline>
          <PoolProblems address={address} />
        </Guard>
        <div className="cue-controls">
          {isPhrase(address) ? (
            <p className="muted">A phrase is plain text, with no speaker or emotion.</p>
          ) : (
            <CueControls address={address} />
          )}
          <NameActions />
        </div>
      </VerbTabs>
    </>
  );
}

function describe({ kind, name, room }: Owner): string {
  if (kind === 'game') return 'Said when nothing else has a line';
  if (kind === 'room') return 'Room · said when a thing here has no line of its own';
  if (kind === 'phrase') return `Phrase · write {@${name}} in any line to use it`;
  if (kind === 'character' || kind === 'item') return kind === 'item' ? 'Inventory item' : 'Character';
  return `${kind === 'prop' ? 'Prop' : 'Hotspot'} in ${room}`;
}

function Heading({ path }: { readonly path: string }): ReactNode {
  const owner = parseOwner(path);
  const title = useProject((project) => namingOf(project, path).title);
  const about = [
    owner && describe(owner),
    title && title.toLowerCase() !== owner?.name.toLowerCase() && `“${title}”`,
  ]
    .filter(Boolean)
    .join(' · ');
  return (
    <div className="pool-heading">
      <h2 className="ellipsis">{owner?.kind === 'game' ? 'Game fallbacks' : owner?.name}</h2>
      <p className="muted grow ellipsis" title={about}>
        {about}
      </p>
      {owner?.kind !== 'phrase' && (
        <IconButton
          small
          icon={ScrollText}
          label="Show the whole page"
          onClick={() => runCommand('page.open')}
        />
      )}
      <Button
        small
        icon={Play}
        title={`Play this pool (${shortcutLabel('Mod+Enter')})`}
        onClick={() => runCommand('stage.play')}
      >
        Play
      </Button>
      <Menu trigger={<IconButton small icon={Ellipsis} label="More" />} align="end">
        <ObjectMenuItems />
      </Menu>
    </div>
  );
}

function FallbackNote({ address }: { readonly address: string }): ReactNode {
  const room = useStage((state) => state.room);
  const fallback = useProject((project) =>
    verbState(project, address) === 'empty' ? fallbackOf(project, address, room) : undefined,
  );
  if (fallback === undefined) return null;
  return (
    <p className="muted">
      With no lines here, players hear{' '}
      <button type="button" className="link" onClick={() => openPool(fallback)}>
        {addressLabel(currentProject(), fallback)}
      </button>
      .
    </p>
  );
}
