import { PLAYER } from '../../markup/cast';
import type { ScriptedLine } from '../../project/game';
import type { Speech, Step } from './steps';
import type { PlacedText } from './texts';

export interface SpokenLine {
  readonly line: ScriptedLine;
  readonly speech: Speech;
  readonly placed: PlacedText;
}

function choiceMarks({ choice }: Speech): Pick<ScriptedLine, 'mode' | 'speaker'> {
  if (!choice) return {};
  return choice.speaker === PLAYER ? { mode: choice.mode } : { mode: choice.mode, speaker: choice.speaker };
}

/** Every line of a handler, once, with those that follow one another numbered as runs. */
export function spokenLines(steps: readonly Step[]): SpokenLine[] {
  const spoken: SpokenLine[] = [];
  const seen = new Set<unknown>();
  let run = 0;
  let isOpen = false;
  for (const step of steps) {
    if (step.kind === 'move') continue;
    // A helper that two branches call is listed where it is first met.
    const speech =
      step.kind === 'speech' && !seen.has(step.slot?.node ?? JSON.stringify(step.lines)) ? step : undefined;
    if (speech?.slot && (!isOpen || speech.choice)) run++;
    isOpen = !!speech?.slot && !speech.choice;
    if (!speech) continue;
    seen.add(speech.slot?.node ?? JSON.stringify(speech.lines));
    for (const placed of speech.lines) {
      const { file, line, text } = placed;
      const marks = { ...(speech.slot && { run }), ...choiceMarks(speech) };
      spoken.push({ speech, placed, line: { file, line, text, ...marks } });
    }
  }
  return spoken;
}

/** Whether one pool can stand for all that a handler says, with nothing left but walking and facing. */
export function onlySpeaks(steps: readonly Step[]): boolean {
  const rest = steps.filter((step) => step.kind !== 'move');
  const fits = (step: Step): boolean =>
    step.kind === 'speech' && !!step.slot && (!step.choice || (rest.length === 1 && !step.choice.isOwnLogic));
  return rest.length > 0 && rest.every(fits);
}
