import { ListTree, Play, ScrollText } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { useStage } from '../../state/stageStore';
import { showPane, useWorkspace } from '../../state/workspace';
import { Button } from '../../ui/Button';

const PANES = [
  ['outline', 'Outline', ListTree],
  ['lines', 'Lines', ScrollText],
  ['stage', 'Stage', Play],
] as const;

/** The lines come forward when something leads to them. The stage only keeps them in step, from behind. */
function followLines(): () => void {
  return useWorkspace.subscribe(({ view, address, shown, reveal }, before) => {
    const takesFocus = reveal !== before.reveal && reveal !== undefined && !reveal.isQuiet;
    const isFromAnotherView = view !== before.view && address !== before.address;
    if (takesFocus || isFromAnotherView || (shown === 'names' && before.shown !== 'names')) showPane('lines');
  });
}

function followPlaying(): () => void {
  return useStage.subscribe(({ entries }, before) => {
    if (entries.length > before.entries.length) showPane('stage');
  });
}

/** On a phone, leads from one part of the Write view to another. */
export function PaneBar(): ReactNode {
  const current = useWorkspace((state) => state.pane);
  useEffect(followLines, []);
  useEffect(followPlaying, []);
  return (
    <nav className="pane-bar" aria-label="Parts of this view">
      {PANES.map(([pane, label, icon]) => (
        <Button
          key={pane}
          variant="quiet"
          icon={icon}
          aria-current={pane === current || undefined}
          onClick={() => showPane(pane)}
        >
          {label}
        </Button>
      ))}
    </nav>
  );
}
