import { CircleHelp, Redo2, SunMoon, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { runCommand } from '../state/features/commands';
import { inOrder } from '../state/features/registry';
import { Slot } from '../state/features/Slot';
import { redo, undo, useProjectStore } from '../state/projectStore';
import { showView, useWorkspace } from '../state/workspace';
import { Button, IconButton } from '../ui/Button';
import { toggleTheme } from '../ui/theme';

export function Header(): ReactNode {
  const current = useWorkspace((state) => state.view);
  return (
    <header className="app-header">
      <div className="row header-start">
        <h1 className="row">
          <img src="./icon.svg" alt="" width={22} height={22} />
          <span className="brand">Linepool</span>
        </h1>
        <Slot name="headerStart" />
      </div>
      <nav aria-label="Views">
        {inOrder((feature) => feature.views).map(({ id, label }) => (
          <Button
            key={id}
            variant="quiet"
            aria-current={id === current ? 'page' : undefined}
            onClick={() => showView(id)}
          >
            {label}
          </Button>
        ))}
      </nav>
      <div className="row header-end">
        <div className="row header-tools">
          <History />
          <IconButton className="not-on-phone" icon={SunMoon} label="Light or dark" onClick={toggleTheme} />
          <IconButton
            className="not-on-phone"
            icon={CircleHelp}
            label="Cheat sheet"
            shortcut="F1"
            onClick={() => runCommand('help.cheatSheet')}
          />
          <Slot name="headerTools" />
        </div>
        <div className="row header-actions">
          <Slot name="headerEnd" />
        </div>
      </div>
    </header>
  );
}

function History(): ReactNode {
  const undone = useProjectStore(({ past }) => past.at(-1)?.label);
  const redone = useProjectStore(({ future }) => future.at(-1)?.label);
  return (
    <>
      <IconButton
        icon={Undo2}
        label="Undo"
        title={undone && `Undo: ${undone}`}
        disabled={!undone}
        onClick={undo}
      />
      <IconButton
        className="not-on-phone"
        icon={Redo2}
        label="Redo"
        title={redone && `Redo: ${redone}`}
        disabled={!redone}
        onClick={redo}
      />
    </>
  );
}
