import { proxy } from 'comlink';
import { create } from 'zustand';
import type { Crowd, Ranking } from '../../../playback/simulation/players';
import { messageOf } from '../../../project/inputError';
import type { GameObject, Pool, Project } from '../../../project/project';
import { WorkerClient } from '../../../storage/workerClient';
import { currentProject, useProjectStore } from '../../state/projectStore';
import { notify } from '../../ui/toasts';
import type { CrowdJobs } from './crowd.worker';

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

const worker = new WorkerClient<CrowdJobs>(
  () => new Worker(new URL('./crowd.worker.ts', import.meta.url), { type: 'module' }),
  'it could not be loaded',
);
let running: AbortController | undefined;

export function cancelCrowd(): void {
  running?.abort();
  worker.stop();
  useCrowd.setState({ progress: undefined });
}

useProjectStore.subscribe(({ id }, before) => {
  if (id === before.id) return;
  cancelCrowd();
  useCrowd.setState({ result: undefined });
});

async function sendProject(project: Project): Promise<void> {
  const pools: [string, Pool][] = [];
  let lines = 0;
  for (const entry of project.pools) {
    pools.push(entry);
    lines += entry[1].lines.length + 1;
    if (lines < PARCEL_LINES) continue;
    lines = 0;
    await worker.call('add', pools.splice(0), []);
  }
  const objects: [string, GameObject][] = [];
  for (const [path, { look: _, ...object }] of project.objects) {
    if (objects.push([path, object]) >= PARCEL_OBJECTS) await worker.call('add', [], objects.splice(0));
  }
  await worker.call('add', pools, objects);
}

export async function runCrowd(): Promise<void> {
  cancelCrowd();
  const project = currentProject();
  const { crowd } = useCrowd.getState();
  running = new AbortController();
  const { signal } = running;
  const onProgress = proxy((progress: number) => void (signal.aborted || useCrowd.setState({ progress })));
  useCrowd.setState({ progress: 0 });
  try {
    await sendProject(project);
    const ranking = await worker.call('rank', crowd, project.verbs, [...project.variables], onProgress);
    useCrowd.setState({ result: { ranking, project } });
  } catch (error) {
    if (signal.aborted) return;
    notify(`The simulation stopped: ${messageOf(error)}`, { tone: 'danger' });
  }
  cancelCrowd();
}
