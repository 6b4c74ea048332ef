import { InputError } from '../inputError';
import type { Edit, Playtest, Project } from '../project';

export function freePlaytestName(project: Project): string {
  let number = project.playtests.size + 1;
  while (project.playtests.has(`Playtest ${number}`)) number++;
  return `Playtest ${number}`;
}

export function addPlaytest(name: string, playtest: Playtest): Edit {
  return (project) => {
    if (name.trim() === '') throw new InputError('A playtest needs a name.');
    if (project.playtests.has(name)) throw new InputError(`There is already a playtest called “${name}”.`);
    return putPlaytest(name, playtest)(project);
  };
}

/** With no playtest, it deletes the one of that name. */
export function putPlaytest(name: string, playtest: Playtest | undefined): Edit {
  return (project) => ({ ...project, playtests: project.playtests.withAll([[name, playtest]]) });
}

export function renamePlaytest(from: string, to: string): Edit {
  return (project) => {
    const playtest = project.playtests.get(from);
    if (from === to || !playtest) return project;
    const comments = project.comments.withAll(
      [...project.comments].map(([key, comment]) => [
        key,
        comment.run?.playtest === from ? { ...comment, run: { ...comment.run, playtest: to } } : comment,
      ]),
    );
    return putPlaytest(from, undefined)(addPlaytest(to, playtest)({ ...project, comments }));
  };
}
