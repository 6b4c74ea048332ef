import type { ReactNode } from 'react';
import type { DialogChoice, Question } from '../../../playback/script/steps';
import { act } from '../../state/stageStore';
import { Prompt } from '../room/Prompt';
import { answerQuestion } from './answers';

export default function Waiting({ waiting }: { readonly waiting: Question | DialogChoice }): ReactNode {
  return (
    <Prompt
      forWriter
      waiting={waiting}
      onChoose={(option) => act({ kind: 'choose', option })}
      onAnswer={(yes, remembers) => waiting.kind === 'question' && answerQuestion(waiting, yes, remembers)}
    />
  );
}
