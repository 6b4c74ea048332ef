import type { Playtest, PlaytestStep, Project } from '../project';
import { turnLabel } from './label';
import { heardIn } from './replay';

export function stepLabel(project: Pick<Project, 'verbs'>, step: PlaytestStep): string {
  return turnLabel(project, step) + ('locale' in step && step.locale ? ` (${step.locale})` : '');
}

/** For a message or a bug report. Where `earlier` heard something else, that is given too. */
export function playtestText(project: Project, name: string, playtest: Playtest, earlier?: Playtest): string {
  const bubbles = (heard: readonly string[], prefix: string): string[] =>
    (heard.length > 0 ? heard : ['(nothing)']).map((bubble) => `   ${prefix}${bubble}`);
  const rows = playtest.steps.flatMap((step, index) => {
    const label = `${index + 1}. ${stepLabel(project, step)}`;
    if (!('heard' in step)) return [label];
    const before = heardIn(earlier?.steps[index] ?? step);
    if (before.join('\n') === step.heard.join('\n')) return [label, ...bubbles(step.heard, '')];
    return [label, ...bubbles(before, 'was: '), ...bubbles(step.heard, 'now: ')];
  });
  return [`${project.name}: ${name} (seed ${playtest.seed})`, '', ...rows, ''].join('\n');
}
