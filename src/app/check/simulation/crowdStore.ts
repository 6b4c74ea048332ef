import { create } from 'zustand';
import type { Crowd, Ranking } from '../../../playback/simulation/players';
import type { Work } from '../../../playback/work';
import type { GameObject, Pool, Project } from '../../../project/project';
import { currentProject, useProjectStore } from '../../state/projectStore';
import { runInSlices } from '../../ui/slices';
import { notify } from '../../ui/toasts';
import type { FromCrowd, ToCrowd } from './crowd.worker';

const PARCEL_LINES = 500;
const PARCEL_OBJECTS = 100;

interface CrowdState {
  readonly crowd: Crowd;
  /** From 0 to 1, while it runs. */
  readonly progress?: number;
  /** With the project as it was simulated. */
  readonly result?: { readonly ranking: Ranking; readonly project: Project };
}

export const useCrowd = create<CrowdState>(() => ({ crowd: { players: 1000, clicks: 300 } }));

let running: { readonly worker: Worker; readonly stop: AbortController } | undefined;

export function cancelCrowd(): void {
  running?.stop.abort();
  running?.worker.terminate();
  running = undefined;
  useCrowd.setState({ progress: undefined });
}

useProjectStore.subscribe(({ id }, before) => {
  if (id === before.id) return;
  cancelCrowd();
  useCrowd.setState({ result: undefined });
});

function* sendProject(project: Project, crowd: Crowd, send: (message: ToCrowd) => void): Work<void> {
  const pools: [string, Pool][] = [];
  let lines = 0;
  for (const entry of project.pools) {
    pools.push(entry);
    lines += entry[1].lines.length + 1;
    if (lines < PARCEL_LINES) continue;
    lines = 0;
    yield send({ pools: pools.splice(0) });
  }
  const objects: [string, GameObject][] = [];
  for (const [path, { look: _, ...object }] of project.objects) {
    if (objects.push([path, object]) >= PARCEL_OBJECTS) yield send({ objects: objects.splice(0) });
  }
  send({ pools });
  send({ objects });
  send({ crowd, verbs: project.verbs, variables: [...project.variables] });
}

export function runCrowd(): void {
  cancelCrowd();
  const project = currentProject();
  const worker = new Worker(new URL('./crowd.worker.ts', import.meta.url), { type: 'module' });
  running = { worker, stop: new AbortController() };
  const { signal } = running.stop;
  const onMessage = ({ data }: MessageEvent<FromCrowd>): void => {
    if ('progress' in data) return void useCrowd.setState({ progress: data.progress });
    cancelCrowd();
    useCrowd.setState({ result: { ranking: data.ranking, project } });
  };
  const onError = ({ message = 'it could not be loaded' }: ErrorEvent): void => {
    cancelCrowd();
    notify(`The simulation stopped: ${message}`, { tone: 'danger' });
  };
  worker.addEventListener('message', onMessage, { signal });
  worker.addEventListener('error', onError, { signal });
  useCrowd.setState({ progress: 0 });
  void runInSlices(
    sendProject(project, useCrowd.getState().crowd, (message) => worker.postMessage(message)),
    signal,
  );
}
