import {
  CircleAlert,
  Download,
  Ellipsis,
  FileCheck,
  FolderDown,
  MonitorCheck,
  Save,
  TriangleAlert,
  Unlink,
} from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { CommandItem } from '../../state/features/CommandItem';
import { Button } from '../../ui/Button';
import { Menu } from '../../ui/Menu';
import { canLink } from './pickers';
import { useSaving } from './state';
import { type Status, statusOf } from './statusWords';

const ICONS = {
  saving: Ellipsis,
  browser: MonitorCheck,
  file: FileCheck,
  behind: TriangleAlert,
  unsaved: CircleAlert,
};

/** Saving takes less time than the gap between two keys, so "Saving…" stays a moment instead of flickering. */
const LINGER = 300;

function useSteadyStatus(): Status {
  const status = useSaving(useShallow(statusOf));
  const [lingering, setLingering] = useState<Status>();
  useEffect(() => {
    if (status.kind === 'saving') return setLingering(status);
    const timer = setTimeout(() => setLingering(undefined), LINGER);
    return () => clearTimeout(timer);
  }, [status]);
  return status.kind === 'unsaved' ? status : (lingering ?? status);
}

export function SaveStatus(): ReactNode {
  const { kind, label, detail } = useSteadyStatus();
  const isLinked = useSaving(({ file }) => !!file);
  const trigger = (
    <Button
      variant="quiet"
      className="save-status"
      data-kind={kind}
      icon={ICONS[kind]}
      title={`${label}. ${detail}`}
    >
      <span className="wide-only ellipsis">{label}</span>
    </Button>
  );
  return (
    <Menu trigger={trigger}>
      <p className="save-detail">
        <strong>{label}</strong> <span className="muted">{detail}</span>
      </p>
      {canLink() && (
        <>
          <CommandItem id={isLinked ? 'project.saveAs' : 'project.save'} icon={Save} />
          <CommandItem id="project.saveInFolder" icon={FolderDown} />
        </>
      )}
      <CommandItem id="project.downloadProject" icon={Download} />
      {isLinked && <CommandItem id="project.unlink" icon={Unlink} />}
    </Menu>
  );
}
