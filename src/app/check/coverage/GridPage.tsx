import { ArrowRight, Grid3x3, Minus } from 'lucide-react';
import { type ReactNode, useCallback, useMemo, useState } from 'react';
import {
  type Column,
  columnsOf,
  type GridKind,
  type Section,
  sectionsOf,
  sumTotals,
  type Totals,
  totalsOf,
} from '../../../project/coverage/grid';
import { runCommand } from '../../state/features/commands';
import { useProject } from '../../state/projectStore';
import { showView, WRITE_VIEW } from '../../state/workspace';
import { Button } from '../../ui/Button';
import { EmptyState } from '../../ui/EmptyState';
import { Select } from '../../ui/fields';
import { shortcutLabel } from '../../ui/shortcut';
import { useWork } from '../../ui/useWork';
import { CellMark, STATE_NAMES } from './CellMark';
import { Grid } from './Grid';
import { TotalsBar } from './TotalsBar';

export function GridPage({ kind }: { readonly kind: GridKind }): ReactNode {
  const project = useProject((whole) => whole);
  const columns = useMemo(() => columnsOf(project, kind), [project, kind]);
  const { result: sections } = useWork(useCallback(() => sectionsOf(project), [project]));
  if (!sections) return null;
  if (sections.length > 0 && columns.length > 0)
    return <FilledPage kind={kind} sections={sections} columns={columns} />;
  const lacksItems = kind === 'items' && sections.length > 0;
  return (
    <EmptyState
      icon={Grid3x3}
      title={lacksItems ? 'No inventory items yet' : 'Nothing to cover yet'}
      text={
        lacksItems
          ? 'Add an item, and this grid shows what is said when it is used on each object.'
          : 'Add a room with a prop in it, and this grid shows which of its verbs still have nothing to say.'
      }
    >
      <Button onClick={() => showView(WRITE_VIEW)}>Go to Write</Button>
    </EmptyState>
  );
}

interface Props {
  readonly kind: GridKind;
  readonly sections: readonly Section[];
  readonly columns: readonly Column[];
}

function FilledPage({ kind, sections, columns }: Props): ReactNode {
  const project = useProject((whole) => whole);
  const [only, setOnly] = useState('');
  const [marking, setMarking] = useState(false);
  const shown = useMemo(() => {
    const chosen = sections.filter(({ key }) => key === only);
    return chosen.length > 0 ? chosen : sections;
  }, [sections, only]);
  const { result, progress } = useWork(
    useCallback(() => totalsOf(project, sections, columns), [project, sections, columns]),
  );
  return (
    <>
      <div className="toolbar">
        <Select aria-label="Room" value={only} onChange={(event) => setOnly(event.target.value)}>
          <option value="">Every room</option>
          {sections.map(({ key, title }) => (
            <option key={key} value={key}>
              {title}
            </option>
          ))}
        </Select>
        <div className="grow" role="status">
          {result ? (
            <TotalsBar totals={sumTotals(result.values())} brief />
          ) : (
            <span className="muted">Counting…</span>
          )}
        </div>
        <Button
          icon={Minus}
          aria-pressed={marking}
          title="While this is on, a click marks a cell, a row or a column"
          onClick={() => setMarking(!marking)}
        >
          Mark “needs nothing”
        </Button>
        <Button
          variant="primary"
          icon={ArrowRight}
          aria-keyshortcuts="F4"
          onClick={() => runCommand('coverage.next')}
        >
          Next unwritten
        </Button>
      </div>
      <Grid
        label={kind === 'verbs' ? 'Objects and verbs' : 'Items used on objects'}
        sections={shown}
        columns={columns}
        totals={result ?? progress}
        marking={marking}
      />
      <Legend />
    </>
  );
}

function Legend(): ReactNode {
  return (
    <div className="coverage-legend small muted">
      <ul className="row wrap" aria-label="Legend">
        {(Object.keys(STATE_NAMES) as (keyof Totals)[]).map((state) => (
          <li key={state} className="row">
            <CellMark cell={{ state, lines: state === 'written' ? 3 : 0 }} />
            {state === 'written' ? 'Lines written' : STATE_NAMES[state]}
          </li>
        ))}
      </ul>
      <p>
        <kbd>{shortcutLabel('Enter')}</kbd> write · <kbd>F4</kbd> next unwritten · needs nothing: <kbd>N</kbd>{' '}
        cell, <kbd>R</kbd> row, <kbd>C</kbd> column
      </p>
    </div>
  );
}
