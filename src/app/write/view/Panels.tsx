import type { ReactNode } from 'react';
import { Guard } from '../../state/features/Guard';
import { inOrder } from '../../state/features/registry';
import { useProject } from '../../state/projectStore';
import { showPanel, useWorkspace } from '../../state/workspace';
import { Tabs } from '../../ui/Tabs';

export function Panels(): ReactNode {
  const chosen = useWorkspace((state) => state.panel);
  const all = inOrder((feature) => feature.panels);
  const shown = useProject((project) =>
    all.map(({ isOfUse }) => Number(isOfUse?.(project) ?? true)).join(''),
  );
  const panels = all.filter((_, index) => shown[index] === '1');
  const panel = panels.find(({ id }) => id === chosen) ?? panels[0];
  if (!panel) return null;
  const tabs = panels.map(({ id, label, Badge }) => ({
    id,
    label: (
      <>
        {label}
        {Badge && (
          <Guard name={label} inline>
            <Badge />
          </Guard>
        )}
      </>
    ),
  }));
  return (
    <Tabs label="Panels" value={panel.id} tabs={tabs} onChange={showPanel}>
      <Guard key={panel.id} name={`The ${panel.label} panel`}>
        <panel.Component />
      </Guard>
    </Tabs>
  );
}
