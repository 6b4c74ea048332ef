import { create } from 'zustand';
import { GAME, splitAddress } from '../../playback/address';
import { InputError } from '../../project/inputError';
import { newLineId } from '../../project/lines/lineIds';
import { mergeProjects } from '../../project/merge';
import { type Edit, emptyProject, type Project } from '../../project/project';
import { type Shown, useWorkspace } from './workspace';

const MAX_UNDO_STEPS = 1000;
/** Typing that pauses for longer than this starts a new undo step. */
const MERGE_MILLISECONDS = 1000;

/** What undoing, or redoing, an edit goes back to. */
export interface HistoryStep {
  readonly label: string;
  readonly project: Project;
  /** The project just after the edit. The open project differs from it once work from elsewhere has come in. */
  readonly from: Project;
  /** The pool that was open, so that undoing shows what it changes. */
  readonly address: string | undefined;
  readonly shown: Shown | undefined;
}

export interface ProjectState {
  /** Names the project in the browser's database. It is `''` until one has opened. */
  readonly id: string;
  readonly project: Project;
  readonly past: readonly HistoryStep[];
  readonly future: readonly HistoryStep[];
  /** Why edits are refused, while they are. */
  readonly readOnly?: string;
}

export const useProjectStore = create<ProjectState>(() => ({
  id: '',
  project: emptyProject(),
  past: [],
  future: [],
}));

/** Select as little as will do: the project itself changes with every keystroke. */
export function useProject<Selected>(select: (project: Project) => Selected): Selected {
  return useProjectStore((state) => select(state.project));
}

export const currentProject = (): Project => useProjectStore.getState().project;

let latest: { readonly run: string | undefined; readonly time: number } | undefined;

/**
 * Applies an edit as one undo step, or throws the `InputError` that refuses it. Edits of one `run`
 * that follow one another closely, such as keystrokes in a pool, share a step.
 */
export function edit(label: string, change: Edit, run?: string): void {
  const { project: before, past, readOnly } = useProjectStore.getState();
  if (readOnly) throw new InputError(readOnly);
  const project = change(before);
  if (project === before) return;
  const time = performance.now();
  const merges = run !== undefined && run === latest?.run && time - latest.time < MERGE_MILLISECONDS;
  latest = { run, time };
  const last = merges ? past.at(-1) : undefined;
  const { address, shown } = useWorkspace.getState();
  const step = { label, project: before, address, shown, ...last, from: project };
  useProjectStore.setState({
    project,
    past: [...(last ? past.slice(0, -1) : past.slice(1 - MAX_UNDO_STEPS)), step],
    future: [],
  });
}

/** Whether the pool differs between the two, and can be opened in `to`. */
function showsChange(address: string | undefined, from: Project, to: Project): boolean {
  if (address === undefined || from.pools.get(address) === to.pools.get(address)) return false;
  const { owner } = splitAddress(address);
  return to.pools.has(address) || to.objects.has(owner) || owner === GAME;
}

function travel(from: 'past' | 'future', to: 'past' | 'future'): void {
  const state = useProjectStore.getState();
  const step = state[from].at(-1);
  if (!step || state.readOnly) return;
  latest = undefined;
  const merge = mergeProjects(step.from, state.project, step.project);
  // A line that has been reworded elsewhere since stays as it now is.
  const kept = new Map(
    merge.conflicts.filter(({ canKeepBoth }) => canKeepBoth).map(({ key }) => [key, 'ours' as const]),
  );
  const { project } = kept.size > 0 ? mergeProjects(step.from, state.project, step.project, kept) : merge;
  const { address, shown } = showsChange(step.address, project, state.project)
    ? step
    : useWorkspace.getState();
  const back = { label: step.label, project: state.project, from: project, address, shown };
  useProjectStore.setState({
    project,
    [from]: state[from].slice(0, -1),
    [to]: [...state[to], back],
  });
  if (step.address !== undefined) useWorkspace.setState({ address: step.address, shown: step.shown });
}

export const undo = (): void => travel('past', 'future');
export const redo = (): void => travel('future', 'past');

/** Shows another project, with no history. One that is new to this browser gets a new id. */
export function openProject(project: Project, id: string = newLineId() + newLineId()): void {
  latest = undefined;
  useProjectStore.setState({ id, project, past: [], future: [], readOnly: undefined });
}

/** Takes in the open project as changed elsewhere. Undo passes over that work. */
export function receiveProject(project: Project): void {
  latest = undefined;
  useProjectStore.setState({ project });
}
