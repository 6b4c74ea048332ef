import { create } from 'zustand';
import type { Problem } from '../../project/check';

/** The whole project's problems, errors first. */
export const useProblems = create<{ readonly problems: readonly Problem[]; readonly checking: boolean }>(
  () => ({
    problems: [],
    checking: true,
  }),
);
