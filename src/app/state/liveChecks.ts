import type { Problem } from '../../project/check';
import { Checker } from '../../project/check/checker';
import type { Vocabulary } from '../../project/check/vocabulary';
import type { Project } from '../../project/project';
import { useProblems } from './problemsStore';
import { useProjectStore } from './projectStore';

const SLICE_MILLISECONDS = 8;
/** The project-wide list waits for a pause in typing. */
const QUIET_MILLISECONDS = 250;

let current: { readonly id: string; readonly checker: Checker } | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

const prepared = new WeakMap<Project, Checker>();

/** Surveys a project that is about to be shown, so that the task which shows it need not. */
export function prepareChecks(project: Project): void {
  prepared.set(project, new Checker(project));
}

function checker(): Checker {
  const { id, project } = useProjectStore.getState();
  const ready = prepared.get(project);
  if (ready) current = { id, checker: ready };
  prepared.delete(project);
  if (current?.id !== id) current = { id, checker: new Checker(project) };
  current.checker.update(project);
  return current.checker;
}

/** Always up to date, and the same array until the pool is checked again. */
export const problemsOf = (address: string): readonly Problem[] => checker().problemsOf(address);

export const vocabulary = (): Vocabulary => checker().vocabulary;

function work(): void {
  const until = performance.now() + SLICE_MILLISECONDS;
  if (!checker().work(() => performance.now() < until)) {
    useProblems.setState({ checking: true });
    timer = setTimeout(work);
    return;
  }
  const found = checker().problems;
  const all = [...found.keys()].sort().flatMap((address) => found.get(address) ?? []);
  const problems = ['error', 'warning'].flatMap((severity) =>
    all.filter((each) => each.severity === severity),
  );
  useProblems.setState({ problems, checking: false });
}

export function keepChecking(): void {
  work();
  useProjectStore.subscribe(({ id, project }, before) => {
    if (project === before.project) return;
    if (id !== before.id) useProblems.setState({ problems: [], checking: true });
    clearTimeout(timer);
    timer = setTimeout(work, QUIET_MILLISECONDS);
  });
}
