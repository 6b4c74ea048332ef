import { addressLabel } from '../labels';
import type { Playtest, PlaytestStep, Project } from '../project';
import { heardIn } from './replay';

function actionOf(project: Pick<Project, 'verbs'>, step: PlaytestStep): string {
  switch (step.kind) {
    case 'set':
      return `Set $${step.variable} to ${JSON.stringify(step.value)}`;
    case 'hold':
      return `${step.held ? 'Take' : 'Drop'} ${step.item}`;
    case 'click':
      return addressLabel(project, step.address);
    case 'start':
      return 'Start the game';
    case 'enter':
      return `Go to ${step.room}`;
    case 'talk':
      return `Start the dialog ${step.dialog}`;
    case 'from':
      return 'Play from a line';
    case 'choose':
      return `Choose ${step.option}`;
    case 'answer':
      return `Answer ${step.yes ? 'yes' : 'no'}`;
  }
}

export function stepLabel(project: Pick<Project, 'verbs'>, step: PlaytestStep): string {
  return actionOf(project, step) + ('locale' in step && step.locale ? ` (${step.locale})` : '');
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
