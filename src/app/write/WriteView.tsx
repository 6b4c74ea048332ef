import type { ReactNode } from 'react';
import { Slot } from '../shell/Slot';
import { Panels } from './Panels';
import './WriteView.css';

export function WriteView(): ReactNode {
  return (
    <div className="write">
      <nav className="write-outline" aria-label="Outline" />
      <section className="write-pool" aria-label="Pool">
        <Slot name="poolOptions" />
        <Slot name="aboveEditor" />
      </section>
      <section className="write-stage" aria-label="Stage">
        <Slot name="stageTools" />
      </section>
      <section className="write-panels" aria-label="Panels">
        <Panels />
      </section>
    </div>
  );
}
