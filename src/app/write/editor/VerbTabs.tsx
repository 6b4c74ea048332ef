import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { ANY_ITEM, itemPath, itemVerb, joinAddress, splitAddress } from '../../../playback/address';
import { addVerb } from '../../../project/edits/verbs';
import { itemNames } from '../../../project/library';
import { standsInScript } from '../../../project/page/needsPage';
import type { Project } from '../../../project/project';
import { lineCount, poolsOf, verbState } from '../../../project/verbs/verbState';
import { verbId, verbLabel } from '../../../project/verbs/verbs';
import { currentProject, edit, useProject } from '../../state/projectStore';
import { openEditor } from '../../state/workspace';
import { askName } from '../../ui/ask';
import { IconButton } from '../../ui/Button';
import { Menu, MenuItem, MenuSeparator } from '../../ui/Menu';
import { Tabs } from '../../ui/Tabs';

const IN_GAME = 'in the game';

/** The game's verbs, then whatever else this owner has lines or code for. */
function verbsOf(project: Project, address: string): string[] {
  const { owner, verb } = splitAddress(address);
  const scripted =
    project.objects
      .get(owner)
      ?.origin?.handlers.filter(({ via }) => !via)
      .map((handler) => handler.verb) ?? [];
  const others = [
    ...poolsOf(project, owner)
      .filter((each) => !standsInScript(project, each))
      .map((each) => splitAddress(each).verb),
    ...scripted,
    ANY_ITEM,
    verb,
  ].sort();
  return [...new Set([...project.verbs.map(({ id }) => id), ...others])];
}

export function VerbTabs({
  address,
  children,
}: {
  readonly address: string;
  readonly children: ReactNode;
}): ReactNode {
  const { owner, verb } = splitAddress(address);
  const ids = useProject(useShallow((project) => verbsOf(project, address)));
  const verbs = useProject((project) => project.verbs);
  const tabs = ids.map((id) => ({
    id,
    label:
      verb === '' ? (
        'Lines'
      ) : (
        <>
          {verbLabel(verbs, id)} <Count address={joinAddress(owner, id)} />
        </>
      ),
  }));
  const more = (
    <Menu trigger={<IconButton small icon={Plus} label="Another verb or item" />} align="end">
      <MoreVerbs owner={owner} />
    </Menu>
  );
  // A phrase keeps the same tree, so that the editor is not made anew.
  return (
    <Tabs
      label="Verbs"
      className="verb-tabs"
      value={verb}
      tabs={verb === '' ? tabs.filter(({ id }) => id === '') : tabs}
      after={verb !== '' && more}
      onChange={(id) => openEditor(joinAddress(owner, id))}
    >
      {children}
    </Tabs>
  );
}

function Count({ address }: { readonly address: string }): ReactNode {
  const count = useProject(
    (project) => lineCount(project, address) || (verbState(project, address) === 'script' ? IN_GAME : ''),
  );
  return count !== '' && <span className={count === IN_GAME ? 'badge' : 'badge accent'}>{count}</span>;
}

function MoreVerbs({ owner }: { readonly owner: string }): ReactNode {
  const items = itemNames(currentProject()).filter((item) => itemPath(item) !== owner);
  const submit = (label: string): void => {
    edit('Add a verb', addVerb(label));
    openEditor(joinAddress(owner, verbId(label)), {});
  };
  return (
    <>
      <MenuItem icon={Plus} onClick={() => askName({ title: 'New verb', action: 'Add', submit })}>
        New verb…
      </MenuItem>
      {items.length > 0 && <MenuSeparator />}
      {items.map((item) => (
        <MenuItem key={item} onClick={() => openEditor(joinAddress(owner, itemVerb(item)), {})}>
          Use {item}
        </MenuItem>
      ))}
    </>
  );
}
