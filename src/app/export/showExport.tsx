import { lazy } from 'react';
import { showDialog } from '../ui/dialogs';
import type { Settings } from './settings';

const ExportDialog = lazy(() => import('./ExportDialog'));

export const showExport = (start: Partial<Settings> = {}): Promise<void> =>
  showDialog(<ExportDialog start={start} />);
