import { type CSSProperties, memo, type ReactNode } from 'react';
import type { LineRow, PageRow } from '../../../project/page/rows';
import { PageRowContext } from '../../state/features/pageRow';
import { ObjectHeading, PartHeading, PoolHeading, Step } from './Headings';
import { Line } from './Line';
import { LineLabel } from './LineLabel';
import type { Neighbour } from './lineKeys';
import { useBubble } from './useBubble';
import { Words } from './Words';

interface Props {
  readonly row: PageRow;
  /** Absent on paper. */
  readonly neighbour?: Neighbour;
}

function PrintedLine({ row }: { readonly row: LineRow }): ReactNode {
  const shown = useBubble(row);
  return (
    <div className={`scene-line ${shown.role ?? ''}`}>
      <LineLabel row={row} shown={shown} />
      <p className="prose" dir="auto">
        <Words line={shown.line} cast={shown.cast} span={shown.bubble} />
      </p>
    </div>
  );
}

function Content({ row, neighbour }: Props): ReactNode {
  switch (row.kind) {
    case 'line':
      return neighbour ? <Line row={row} neighbour={neighbour} /> : <PrintedLine row={row} />;
    case 'object':
      return <ObjectHeading row={row} />;
    case 'heading':
      return <PartHeading row={row} onPaper={!neighbour} />;
    case 'pool':
      return <PoolHeading row={row} onPaper={!neighbour} />;
    case 'step':
      return <Step row={row} onPaper={!neighbour} />;
  }
}

/** Laying a page out again makes every row anew, though few of them differ. */
function isSame({ row, neighbour }: Props, other: Props): boolean {
  return (
    neighbour === other.neighbour && (row === other.row || JSON.stringify(row) === JSON.stringify(other.row))
  );
}

export const Row = memo(function Row(props: Props): ReactNode {
  const { row } = props;
  return (
    <div className={`scene-row ${row.kind}`} style={{ '--depth': row.depth } as CSSProperties}>
      <PageRowContext value={row}>
        <Content {...props} />
      </PageRowContext>
    </div>
  );
}, isSame);
