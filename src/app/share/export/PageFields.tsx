import type { ReactNode } from 'react';
import { currentProject } from '../../state/projectStore';
import { Checkbox } from '../../ui/fields';
import type { Settings } from './settings';

interface Props {
  readonly page: Settings['page'];
  onChange(page: Settings['page']): void;
}

export function PageFields({ page, onChange }: Props): ReactNode {
  const box = (key: keyof Settings['page'], label: string): ReactNode => (
    <Checkbox checked={page[key]} onChange={({ target }) => onChange({ ...page, [key]: target.checked })}>
      {label}
    </Checkbox>
  );
  return (
    <>
      <ol className="export-steps">
        <li>Send the file to a tester. It opens in any browser, with nothing to install.</li>
        <li>They play, comment on the lines that they hear, and download their comments.</li>
        <li>Drop their file on Linepool, and each comment appears beside its line.</li>
      </ol>
      <div className="stack">
        {box('art', 'With the art')}
        {currentProject().recordings.size > 0 && box('recordings', 'With the recordings')}
        {box('notes', 'With my notes and the game’s file paths')}
      </div>
    </>
  );
}
