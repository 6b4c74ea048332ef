import type { ReactNode } from 'react';
import { Stage } from '../../play/stage/Stage';
import { Guard } from '../../state/features/Guard';
import { PoolPane } from '../editor/PoolPane';
import { Outline } from '../outline/Outline';
import { Panels } from './Panels';
import './WriteView.css';

export function WriteView(): ReactNode {
  return (
    <div className="write">
      <nav className="write-outline" aria-label="Outline">
        <Guard name="The outline">
          <Outline />
        </Guard>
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
      </section>
      <section className="write-panels" aria-label="Panels">
        <Panels />
      </section>
    </div>
  );
}
