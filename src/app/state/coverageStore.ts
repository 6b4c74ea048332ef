import { create } from 'zustand';
import type { GridKind } from '../../project/coverage/grid';
import { showView } from './workspace';

export const COVERAGE_VIEW = 'coverage';

export type CoverageTab = GridKind | 'heard' | 'counts';

interface Coverage {
  readonly tab: CoverageTab;
  /** The address of the grid's active cell, while a grid is on show. */
  readonly cursor?: string;
}

export const useCoverage = create<Coverage>(() => ({ tab: 'verbs' }));

export function showCoverage(tab: CoverageTab): void {
  useCoverage.setState({ tab });
  showView(COVERAGE_VIEW);
}
