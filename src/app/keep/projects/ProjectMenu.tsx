import {
  BookOpen,
  ChevronDown,
  Copy,
  FilePlus,
  FolderOpen,
  History,
  Library,
  Pencil,
  Save,
  Trash2,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { CommandItem } from '../../state/features/CommandItem';
import { useProject, useProjectStore } from '../../state/projectStore';
import { Button } from '../../ui/Button';
import { Menu, MenuItem, MenuSeparator } from '../../ui/Menu';
import { openStored } from './manage';
import { useProjectList } from './useProjectList';

const MAX_LISTED = 6;

export function ProjectMenu(): ReactNode {
  const name = useProject((project) => project.name);
  const trigger = (
    <Button variant="quiet" className="project-switcher" aria-label={`Project: ${name}`}>
      <bdi className="ellipsis">{name}</bdi>
      <ChevronDown aria-hidden />
    </Button>
  );
  return (
    <Menu trigger={trigger}>
      <CommandItem id="project.new" icon={FilePlus} />
      <CommandItem id="project.sample" icon={BookOpen} />
      <CommandItem id="project.open" icon={FolderOpen} />
      <CommandItem id="project.save" icon={Save} />
      <MenuSeparator />
      <CommandItem id="project.snapshots" icon={History} />
      <CommandItem id="project.rename" icon={Pencil} label="Rename…" />
      <CommandItem id="project.duplicate" icon={Copy} label="Duplicate" />
      <CommandItem id="project.delete" icon={Trash2} label="Move to the bin" danger />
      <MenuSeparator />
      <CommandItem id="project.all" icon={Library} />
      <RecentProjects />
    </Menu>
  );
}

/** Last in the menu, so that nothing moves when they arrive. */
function RecentProjects(): ReactNode {
  const openId = useProjectStore((state) => state.id);
  const [projects = []] = useProjectList();
  return projects
    .filter(({ deletedAt }) => deletedAt === undefined)
    .slice(0, MAX_LISTED)
    .map((project) => (
      <MenuItem key={project.id} current={project.id === openId} onClick={() => openStored(project)}>
        {project.name}
        {project.unsaved && <span className="muted"> (not saved)</span>}
      </MenuItem>
    ));
}
