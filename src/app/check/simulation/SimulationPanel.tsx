import { ChartNoAxesColumn } from 'lucide-react';
import { type ReactNode, useCallback, useState } from 'react';
import { writtenLines } from '../../../project/coverage/cell';
import { counted } from '../../../project/labels';
import type { Pool } from '../../../project/project';
import { showCoverage } from '../../state/coverageStore';
import { useProject } from '../../state/projectStore';
import { stageSession, useStage } from '../../state/stageStore';
import { useWorkspace } from '../../state/workspace';
import { Button } from '../../ui/Button';
import { EmptyState } from '../../ui/EmptyState';
import { Checkbox } from '../../ui/fields';
import { Notice } from '../../ui/Notice';
import { Progress } from '../../ui/Progress';
import { useWork } from '../../ui/useWork';
import { Figures, Unreached } from './Figures';
import { reportOn } from './poolReport';
import { SharePlot } from './SharePlot';
import { Strips } from './Strips';
import './Simulation.css';

const PAUSE_MILLISECONDS = 80;

export default function SimulationPanel(): ReactNode {
  const address = useWorkspace((state) => state.address) ?? '';
  const pool = useProject((project) => project.pools.get(address));
  const [comparing, setComparing] = useState(false);
  if (pool && writtenLines(pool) > 0)
    return (
      <Report key={address} address={address} pool={pool} comparing={comparing} onCompare={setComparing} />
    );
  return (
    <EmptyState
      icon={ChartNoAxesColumn}
      title="Nothing to simulate yet"
      text="Write a few lines, and see here how often a player will hear each one."
    >
      <WholeGame />
    </EmptyState>
  );
}

const WholeGame = (): ReactNode => (
  <Button small onClick={() => showCoverage('heard')}>
    Simulate the whole game
  </Button>
);

interface Props {
  readonly address: string;
  readonly pool: Pool;
  readonly comparing: boolean;
  onCompare(comparing: boolean): void;
}

function Report({ address, pool, comparing, onCompare }: Props): ReactNode {
  const project = useProject((whole) => whole);
  const stage = useStage();
  const start = useCallback(() => reportOn(address, pool, stageSession()), [address, pool, project, stage]);
  const { result: report, done } = useWork(start, PAUSE_MILLISECONDS);
  if (!report)
    return (
      <div className="loading">
        <Progress label="Simulating…" />
      </div>
    );
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls from the keyboard
    <section className="scroll padded simulation" aria-label="Simulation" aria-busy={!done} tabIndex={0}>
      <div className="row">
        <h2 className="grow">
          The {comparing ? 'first' : 'next'} {counted(report.next.length, 'click')}
        </h2>
        <Checkbox checked={comparing} onChange={(event) => onCompare(event.target.checked)}>
          Compare the modes
        </Checkbox>
      </div>
      {report.isCutShort && (
        <Notice>
          This pool’s phrases multiply into so much text that the simulation stopped early. The figures are
          rough, and rest on {counted(report.waits.players, 'player')}.
        </Notice>
      )}
      <Strips report={report} comparing={comparing} />
      <Figures report={report} />
      <SharePlot report={report} />
      <Unreached report={report} />
      <div className="row">
        <p className="grow muted small">
          With the stage’s variables and inventory. The stage’s memory is left as it is.
        </p>
        <WholeGame />
      </div>
    </section>
  );
}
