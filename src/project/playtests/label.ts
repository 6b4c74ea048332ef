import { stripBbcode } from '../../markup/bbcode';
import type { Step, Turn } from '../../playback/script/steps';
import { addressLabel } from '../labels';
import type { Project } from '../project';

/** A step in words. With `asked`, what the game was waiting for, a choice or an answer is put in its own words. */
export function turnLabel(project: Pick<Project, 'verbs'>, step: Step, asked?: Turn['waiting']): string {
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
    case 'choose': {
      const option = asked?.kind === 'choice' && asked.options.find(({ id }) => id === step.option);
      return `Choose ${option ? `“${stripBbcode(option.text)}”` : step.option}`;
    }
    case 'answer':
      return asked?.kind === 'question'
        ? `${asked.words} ${step.yes ? 'Yes' : 'No'}`
        : `Answer ${step.yes ? 'yes' : 'no'}`;
  }
}
