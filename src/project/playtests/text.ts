import { addressLabel } from '../labels';
import type { Playtest, PlaytestStep, Project } from '../project';

export function stepLabel(project: Pick<Project, 'verbs'>, step: PlaytestStep): string {
  if (step.kind === 'set') return `Set $${step.variable} to ${JSON.stringify(step.value)}`;
  if (step.kind === 'hold') return `${step.held ? 'Take' : 'Drop'} ${step.item}`;
  return addressLabel(project, step.address) + (step.locale ? ` (${step.locale})` : '');
}

/** For a message or a bug report. Where `earlier` heard something else, that is given too. */
export function playtestText(project: Project, name: string, playtest: Playtest, earlier?: Playtest): string {
  const bubbles = (heard: readonly string[], prefix: string): string[] =>
    (heard.length > 0 ? heard : ['(nothing)']).map((bubble) => `   ${prefix}${bubble}`);
  const rows = playtest.steps.flatMap((step, index) => {
    const label = `${index + 1}. ${stepLabel(project, step)}`;
    if (step.kind !== 'click') return [label];
    const before = earlier?.steps[index];
    const changed = before?.kind === 'click' && before.heard.join('\n') !== step.heard.join('\n');
    if (!changed) return [label, ...bubbles(step.heard, '')];
    return [label, ...bubbles(before.heard, 'was: '), ...bubbles(step.heard, 'now: ')];
  });
  return [`${project.name}: ${name} (seed ${playtest.seed})`, '', ...rows, ''].join('\n');
}
