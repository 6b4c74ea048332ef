import { CircleCheck } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { addressLabel, counted } from '../../../project/labels';
import { compareProjects, type Difference } from '../../../project/merge/compare';
import { followRenames } from '../../../project/merge/followRenames';
import { restorePool } from '../../../project/merge/restorePool';
import type { Project } from '../../../project/project';
import { useProject } from '../../state/projectStore';
import { tryEdit } from '../../state/tryEdit';
import { Button } from '../../ui/Button';
import { EmptyState } from '../../ui/EmptyState';
import { VirtualList } from '../../ui/VirtualList';
import { Wording } from './Wording';

/** A snapshot beside the project as it is now. What has been renamed since goes by its new name. */
export function SnapshotChanges({ earlier: snapshot }: { readonly earlier: Project }): ReactNode {
  const project = useProject((whole) => whole);
  const [earlier] = useMemo(() => followRenames(snapshot, project, snapshot), [snapshot, project]);
  const { pools, others } = useMemo(() => compareProjects(earlier, project), [earlier, project]);
  const rows = useMemo(() => pools.flatMap(({ address, differences }) => [address, ...differences]), [pools]);
  const rest = others.length > 0 && `The ${new Intl.ListFormat('en-GB').format(others)} differ.`;
  if (rows.length === 0)
    return (
      <EmptyState
        icon={CircleCheck}
        title="Every line is the same"
        text={rest || 'Nothing has changed since this snapshot.'}
      />
    );
  return (
    <>
      <p className="muted">
        {counted(pools.length, 'pool differs', 'pools differ')}. {rest}
      </p>
      <div className="side-by-side small muted">
        <span>In the snapshot</span>
        <span>Now</span>
      </div>
      <VirtualList label="Differences" items={rows} rowHeight={44}>
        {(row) =>
          typeof row === 'string' ? (
            <div className="row difference-pool">
              <strong className="grow ellipsis" title={row}>
                {addressLabel(project, row)}
              </strong>
              <Button small onClick={() => tryEdit('Restore a pool', restorePool(earlier, row))}>
                Restore this pool
              </Button>
            </div>
          ) : (
            <DifferenceRow {...row} />
          )
        }
      </VirtualList>
    </>
  );
}

function DifferenceRow({ subject, before, after }: Difference): ReactNode {
  const tag = subject !== 'line' && <span className="badge">{subject}</span>;
  return (
    <div className="side-by-side difference">
      <div>
        {tag} <Wording text={before} against={after} absent="Not there yet" />
      </div>
      <div>
        {tag} <Wording text={after} against={before} absent="Deleted" />
      </div>
    </div>
  );
}
