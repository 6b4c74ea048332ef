import type { MergeChoice } from '../project/merge';
import type { Project } from '../project/project';
import type { Packed } from './database';
import type { FileJobs, FileReading } from './fileJobs';
import { applyPatch, BLANK, diffProjects } from './records';
import { serial } from './serial';
import { WorkerClient } from './workerClient';

/** Records a message. Copying them takes the page a few milliseconds. */
const SLICE = 250;

const inTurn = serial();
let held = BLANK;
const worker = new WorkerClient<FileJobs>(
  () => new Worker(new URL('./fileJobs.worker.ts', import.meta.url), { type: 'module' }),
  'The part of Linepool that reads and writes files stopped. Reload the page.',
  () => {
    held = BLANK;
  },
);

/** Runs `job` once the worker's copy has caught up with `project`. */
function on<Result>(project: Project, job: () => Promise<Result>): Promise<Result> {
  return inTurn(async () => {
    const from = project === BLANK ? BLANK : held;
    const patch = diffProjects(from, project);
    for (let start = 0; start < patch.length; start += SLICE)
      await worker.call('update', patch.slice(start, start + SLICE), from === BLANK && start === 0);
    held = project;
    return job();
  });
}

export function packProject(project: Project): Promise<Packed & { file: Blob }> {
  return on(project, () => worker.call('pack'));
}

/** The packed project. It shares with `like` all that the two have in common. */
export async function unpackProject(packed: Packed, like: Project): Promise<Project> {
  return applyPatch(like, await on(like, () => worker.call('unpack', packed)));
}

export function digestFile(file: Blob): Promise<string> {
  return inTurn(() => worker.call('digest', file));
}

export type ReadFile = FileReading & { readonly project: Project };

/** Reads a project file, or with `merge`, merges it into a project. It throws an `InputError` for a bad file. */
export async function readFile(
  file: Blob,
  choices: ReadonlyMap<string, MergeChoice>,
  merge?: { into: Project; since: Packed | 'never' },
): Promise<ReadFile> {
  const into = merge?.into ?? BLANK;
  const reading = await on(into, () => worker.call('read', file, choices, merge?.since));
  return { ...reading, project: applyPatch(into, reading.patch) };
}
