import type { Question } from '../../../playback/script/steps';
import { Table } from '../../../project/table';
import { act, latestPlay, stepBackTo, useStage } from '../../state/stageStore';
import { tryEdit } from '../../state/tryEdit';

export function answerQuestion({ id }: Question, yes: boolean, remembers: boolean): void {
  const isKept =
    remembers &&
    tryEdit('Remember an answer', (project) => ({
      ...project,
      answers: project.answers.withAll([[id, yes]]),
    }));
  if (isKept) playWithout(id);
  else act({ kind: 'answer', yes });
}

/** Plays the latest thing again without the question, so that the run is what a replay will make of it. */
function playWithout(id: string): void {
  const { entries } = useStage.getState();
  const play = latestPlay(entries);
  const answersIt = (index: number): boolean => {
    const asked = play[index - 1]?.turn.waiting;
    return play[index]?.step.kind === 'answer' && asked?.kind === 'question' && asked.id === id;
  };
  stepBackTo(entries.length - play.length);
  act(...play.filter((_, index) => !answersIt(index)).map(({ step }) => step));
}

export function forgetAnswers(): void {
  tryEdit('Forget the remembered answers', (project) => ({ ...project, answers: Table.of() }));
}
