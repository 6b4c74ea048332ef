import { Play, Users } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Crowd } from '../../../playback/simulation/players';
import { useProject } from '../../state/projectStore';
import { Button } from '../../ui/Button';
import { EmptyState } from '../../ui/EmptyState';
import { Field, Select } from '../../ui/fields';
import { Progress } from '../../ui/Progress';
import { cancelCrowd, runCrowd, useCrowd } from './crowdStore';
import { RankingReport } from './RankingReport';
import './Simulation.css';

export function MostHeard(): ReactNode {
  const { progress, result } = useCrowd();
  const isStale = useProject((project) => result !== undefined && project !== result.project);
  const isRunning = progress !== undefined;
  return (
    <>
      <div className="toolbar">
        <Size label="Players" name="players" options={[100, 1000, 10_000, 100_000]} />
        <Size label="Clicks each" name="clicks" options={[50, 300, 1000, 5000]} />
        <Button
          variant={isRunning ? 'plain' : 'primary'}
          icon={isRunning ? undefined : Play}
          onClick={isRunning ? cancelCrowd : runCrowd}
        >
          {isRunning ? 'Cancel' : 'Simulate'}
        </Button>
        <p className="muted" role="status">
          {isStale && !isRunning && 'The project has changed since this run.'}
        </p>
      </div>
      {isRunning ? (
        <div className="loading">
          <Progress label="The players are clicking about…" value={progress} />
        </div>
      ) : result ? (
        <RankingReport {...result} />
      ) : (
        <EmptyState
          icon={Users}
          title="Which lines will wear thin first?"
          text="Simulated players wander from room to room and click on things. The lines that they hear most are where one more line helps most."
        />
      )}
    </>
  );
}

function Size({
  label,
  name,
  options,
}: {
  readonly label: string;
  readonly name: keyof Crowd;
  readonly options: readonly number[];
}): ReactNode {
  const crowd = useCrowd((state) => state.crowd);
  return (
    <Field label={label} inline>
      {(control) => (
        <Select
          {...control}
          value={crowd[name]}
          onChange={(event) => useCrowd.setState({ crowd: { ...crowd, [name]: Number(event.target.value) } })}
        >
          {options.map((count) => (
            <option key={count} value={count}>
              {count.toLocaleString('en')}
            </option>
          ))}
        </Select>
      )}
    </Field>
  );
}
