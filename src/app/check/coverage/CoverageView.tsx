import type { ReactNode } from 'react';
import { type CoverageTab, showCoverage, useCoverage } from '../../state/coverageStore';
import { LeftOutNote } from '../../state/LeftOutNote';
import { Tabs } from '../../ui/Tabs';
import { CountsPage } from '../counts/CountsPage';
import { MostHeard } from '../simulation/MostHeard';
import { GridPage } from './GridPage';
import './Coverage.css';

const TABS: readonly { id: CoverageTab; label: string }[] = [
  { id: 'verbs', label: 'Verbs' },
  { id: 'items', label: 'Items' },
  { id: 'heard', label: 'Most heard' },
  { id: 'counts', label: 'Word counts' },
];

export default function CoverageView(): ReactNode {
  const tab = useCoverage((state) => state.tab);
  return (
    <Tabs
      className="coverage"
      label="Coverage"
      value={tab}
      tabs={TABS}
      onChange={(id) => showCoverage(id as CoverageTab)}
    >
      {tab === 'heard' ? (
        <MostHeard />
      ) : tab === 'counts' ? (
        <CountsPage />
      ) : (
        <GridPage key={tab} kind={tab} />
      )}
      <LeftOutNote bar />
    </Tabs>
  );
}
