import { type ReactNode, useMemo } from 'react';
import { Guard } from '../state/features/Guard';
import { inOrder } from '../state/features/registry';
import { Slot } from '../state/features/Slot';
import { useProjectStore } from '../state/projectStore';
import { useWorkspace, WRITE_VIEW } from '../state/workspace';
import { Progress } from '../ui/Progress';
import { ToastList } from '../ui/ToastList';
import { DialogHost } from './DialogHost';
import { Header } from './Header';
import './App.css';

export function App(): ReactNode {
  const projectId = useProjectStore((state) => state.id);
  return (
    <div className="app">
      {projectId === '' ? (
        <main className="loading">
          <Progress label="Opening your project…" />
        </main>
      ) : (
        <>
          <Header />
          <main className="fill">
            <Views key={projectId} />
            <div className="app-notices">
              <Slot name="notices" />
            </div>
          </main>
        </>
      )}
      <section id="popups" aria-label="Menus" />
      <DialogHost />
      <ToastList />
    </div>
  );
}

/** The editor takes a while to start, so its view is hidden instead of closed. */
function Views(): ReactNode {
  const current = useWorkspace((state) => state.view);
  // Made once, so that hiding a view does not render all of it again.
  const views = useMemo(
    () =>
      inOrder((feature) => feature.views).map(({ id, label, Component }) => ({
        id,
        content: (
          <Guard name={`The ${label} view`}>
            <Component />
          </Guard>
        ),
      })),
    [],
  );
  return views
    .filter(({ id }) => id === current || id === WRITE_VIEW)
    .map(({ id, content }) => (
      <div key={id} className="view" hidden={id !== current}>
        {content}
      </div>
    ));
}
