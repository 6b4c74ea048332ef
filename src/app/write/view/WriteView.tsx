import type { CSSProperties, ReactNode } from 'react';
import { Stage } from '../../play/stage/Stage';
import { useStageView } from '../../play/stage/stageView';
import { Guard } from '../../state/features/Guard';
import { useWorkspace } from '../../state/workspace';
import { Splitter, useSplit } from '../../ui/Splitter';
import { useIsPhone } from '../../ui/useIsPhone';
import { PoolPane } from '../editor/PoolPane';
import { Outline } from '../outline/Outline';
import { PaneBar } from './PaneBar';
import { Panels } from './Panels';
import './WriteView.css';

export function WriteView(): ReactNode {
  const fillsWindow = useStageView((view) => view.fillsWindow);
  const isPhone = useIsPhone();
  const pane = useWorkspace((state) => (isPhone ? state.pane : undefined));
  const [outline, stage, panels] = [useSplit('outline'), useSplit('stage'), useSplit('panels')];
  const style = {
    '--outline-width': outline.share && `${outline.share}%`,
    '--stage-width': stage.share && `${100 - stage.share}%`,
    '--stage-height': panels.share && `${panels.share}%`,
  } as CSSProperties;
  return (
    <div
      className={fillsWindow ? 'write stage-alone' : 'write'}
      style={style}
      data-pane={fillsWindow ? undefined : pane}
    >
      <nav className="write-outline" aria-label="Outline">
        <Guard name="The outline">
          <Outline />
        </Guard>
        <Splitter label="Width of the outline" split={outline} within=".write" range={[8, 30]} />
      </nav>
      <section className="write-pool" aria-label="Pool">
        <Guard name="The pool">
          <PoolPane />
        </Guard>
      </section>
      <section className="write-stage" aria-label="Stage">
        <Guard name="The stage">
          <Stage />
        </Guard>
        <Splitter label="Width of the stage" split={stage} within=".write" range={[45, 80]} />
      </section>
      <section className="write-panels" aria-label="Panels">
        <Panels />
        <Splitter label="Height of the stage" split={panels} within=".write" range={[25, 85]} lying />
      </section>
      {isPhone && <PaneBar />}
    </div>
  );
}
