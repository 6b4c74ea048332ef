import { type ReactNode, useMemo, useState } from 'react';
import { type FileChange, hunksOf } from '../../../godot/write/changes';
import { VirtualList } from '../../ui/VirtualList';

const ROW_KINDS = new Map([
  ['+', 'added'],
  ['-', 'removed'],
  ['@', 'place'],
  ['\\', 'place'],
]);

const isOurs = ({ path }: FileChange): boolean => /^(addons\/)?linepool\//.test(path);
const isAddon = ({ path }: FileChange): boolean => path.startsWith('addons/linepool/');
const stateOf = ({ before, after }: FileChange): string =>
  before === undefined ? 'new' : after === undefined ? 'deleted' : 'changed';

const optionOf = (change: FileChange): ReactNode => (
  <option key={change.path} value={change.path} title={change.path}>
    {change.path.split('/').at(-1)} ({stateOf(change)})
  </option>
);

function FileDiff({ change }: { readonly change: FileChange }): ReactNode {
  const rows = useMemo(
    () => hunksOf(change).flatMap(({ newStart, lines }) => [`@Line ${newStart}`, ...lines]),
    [change],
  );
  return (
    <div className="fill diff-file">
      <p className="diff-path small ellipsis">{change.path}</p>
      <VirtualList label={`Changes to ${change.path}`} items={rows} rowHeight={19}>
        {(row) => (
          <pre className={`diff-row ${ROW_KINDS.get(row.charAt(0)) ?? ''}`}>
            <span>{row.startsWith('@') ? '' : row.charAt(0)}</span>
            <span>{row.slice(1).replace(/\r$/, '')}</span>
          </pre>
        )}
      </VirtualList>
    </div>
  );
}

/** The game's own files come first, since those are the ones to look at. */
export function DiffView({ changes }: { readonly changes: readonly FileChange[] }): ReactNode {
  const files = useMemo(
    () => [...changes.filter((change) => !isOurs(change)), ...changes.filter(isOurs).toReversed()],
    [changes],
  );
  const [path, setPath] = useState<string>();
  const shown = files.find((change) => change.path === path) ?? files[0];
  return (
    <div className="diff">
      <select
        aria-label="Files"
        size={2}
        value={shown?.path}
        onChange={(event) => setPath(event.target.value)}
      >
        {files.filter((change) => !isAddon(change)).map(optionOf)}
        {files.some(isAddon) && <optgroup label="The addon">{files.filter(isAddon).map(optionOf)}</optgroup>}
      </select>
      {shown && <FileDiff key={shown.path} change={shown} />}
    </div>
  );
}
