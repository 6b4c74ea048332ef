import { useVirtualizer } from '@tanstack/react-virtual';
import { type KeyboardEvent, type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { PHRASES, ROOMS, roomPath, splitAddress } from '../../../playback/address';
import { roomNames } from '../../../project/library';
import { scriptPoolsOf } from '../../../project/page/needsPage';
import type { Project } from '../../../project/project';
import { runCommand } from '../../state/features/commands';
import { openOwner } from '../../state/openOwner';
import { currentProject, useProject } from '../../state/projectStore';
import { useWorkspace } from '../../state/workspace';
import { MenuPopup } from '../../ui/Menu';
import type { Opening } from '../../ui/menuParts';
import { ObjectMenuItems } from '../objects/ObjectMenuItems';
import { type OutlineRow, OWN_SCRIPT, outlineBranches, visibleRows } from './outlineRows';
import { ROW_HEIGHT, TreeRow } from './TreeRow';

/** In a larger project, branches start closed. */
const MAX_OPEN_OBJECTS = 80;

const branchOf = (key: string): string =>
  splitAddress(key)
    .owner.split('/')
    .slice(0, key.startsWith(ROOMS) ? 2 : 1)
    .join('/');

/** A click on the open row still leads back from one of its pools, or from the list of names, to its page. */
const isLeftForPage = ({ kind }: OutlineRow): boolean =>
  kind === 'room' || kind === 'character' || useWorkspace.getState().shown === 'names';

const scriptedRooms = (project: Project): string[] =>
  roomNames(project)
    .map((name) => roomPath(name))
    .filter((path) => scriptPoolsOf(project, path).length > 0);

export function Tree({ filter }: { readonly filter: string }): ReactNode {
  const paths = useProject((project) => project.objects.keys());
  const phrasePaths = useProject(useShallow((project) => project.pools.keysStartingWith(PHRASES)));
  const addresses = useProject((project) => project.game && project.pools.keys());
  const owner = useWorkspace(
    ({ address = '', shown }) => splitAddress(address).owner + (shown === 'script' ? OWN_SCRIPT : ''),
  );
  const [toggled, setToggled] = useState<ReadonlyMap<string, boolean>>(new Map());
  const [group, setGroup] = useState<string>();
  const [menu, setMenu] = useState<Opening>();
  const setOpen = (key: string, open: boolean): void => setToggled((old) => new Map(old).set(key, open));

  const branches = useMemo(
    () => outlineBranches(paths, phrasePaths, addresses ? scriptedRooms(currentProject()) : []),
    [paths, phrasePaths, addresses],
  );
  const rows = useMemo(
    () =>
      visibleRows(
        branches,
        (key) => toggled.get(key) ?? paths.length <= MAX_OPEN_OBJECTS,
        filter,
        currentProject(),
      ),
    [branches, toggled, paths, filter],
  );
  const scroller = useRef<HTMLDivElement>(null);
  const list = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 8,
    scrollPaddingEnd: 2 * ROW_HEIGHT,
    useFlushSync: false,
  });
  const active = useMemo(() => rows.findIndex(({ key }) => key === (group ?? owner)), [rows, group, owner]);

  useEffect(() => {
    setGroup(undefined);
    if (branchOf(owner) !== owner)
      setToggled((old) => (old.get(branchOf(owner)) ? old : new Map(old).set(branchOf(owner), true)));
  }, [owner]);
  useEffect(() => {
    if (active >= 0) list.scrollToIndex(active);
  }, [list, active]);

  const choose = (row: OutlineRow | undefined): void => {
    if (!row) return;
    setGroup(row.kind ? undefined : row.key);
    if (row.key.endsWith(OWN_SCRIPT)) openOwner(splitAddress(row.key).owner, undefined, 'script');
    else if (row.kind && (row.key !== owner || isLeftForPage(row))) openOwner(row.key);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const row = rows[active];
    const actions: Record<string, () => unknown> = {
      ArrowDown: () => choose(rows[active + 1]),
      ArrowUp: () => choose(rows[active - 1]),
      Home: () => choose(rows[0]),
      End: () => choose(rows.at(-1)),
      ArrowRight: () => row?.expanded === false && setOpen(row.key, true),
      ArrowLeft: () =>
        row?.expanded ? setOpen(row.key, false) : choose(rows.find(({ key }) => key === row?.parent)),
      Enter: () => (row && !row.kind ? setOpen(row.key, !row.expanded) : runCommand('editor.focus')),
      Delete: () => row?.kind && !row.key.endsWith(OWN_SCRIPT) && runCommand('object.delete'),
    };
    if (!Object.hasOwn(actions, event.key) || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    actions[event.key]?.();
  };

  const items = list.getVirtualItems();
  if (rows.length === 0) return <p className="muted padded fill">Nothing is called that.</p>;
  return (
    <>
      <div
        ref={scroller}
        className="tree scroll"
        role="tree"
        aria-label="Objects"
        aria-activedescendant={items.some(({ index }) => index === active) ? 'outline-active' : undefined}
        tabIndex={0}
        onKeyDown={onKeyDown}
        onContextMenu={(event) => {
          event.preventDefault();
          setMenu({ opener: event.currentTarget, point: { x: event.clientX, y: event.clientY } });
        }}
      >
        <div className="virtual-rows" style={{ height: list.getTotalSize() }}>
          {items.map(({ index, start }) => {
            const row = rows[index] as OutlineRow;
            return (
              <TreeRow
                key={row.key}
                row={row}
                top={start}
                isActive={index === active}
                isOpen={row.key === owner}
                onChoose={choose}
                onToggle={setOpen}
              />
            );
          })}
        </div>
      </div>
      {menu && (
        <MenuPopup {...menu} onClose={() => setMenu(undefined)}>
          <ObjectMenuItems />
        </MenuPopup>
      )}
    </>
  );
}
