import { deferred } from '../../ui/deferred';
import { showDialog } from '../../ui/dialogs';
import type { Settings } from './settings';

const ExportDialog = deferred(() => import('./ExportDialog'));

export const showExport = (start: Partial<Settings> = {}): Promise<void> =>
  showDialog(<ExportDialog start={start} />);
