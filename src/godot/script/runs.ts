import { PLAYER } from '../../markup/cast';
import type { ScriptedLine } from '../../project/game/scriptedLines';
import type { SpeechStep, Step } from './steps';
import type { PlacedText } from './texts';

export interface SpokenLine {
  readonly line: ScriptedLine;
  readonly speech: SpeechStep;
  readonly placed: PlacedText;
}

function choiceMarks({ choice }: SpeechStep): Pick<ScriptedLine, 'mode' | 'speaker'> {
  if (!choice) return {};
  return choice.speaker === PLAYER ? { mode: choice.mode } : { mode: choice.mode, speaker: choice.speaker };
}

/** Every line of a handler, once. A helper that two branches call is listed where it is first met. */
export function spokenLines(steps: readonly Step[]): SpokenLine[] {
  const seen = new Set<unknown>();
  const spoken: SpokenLine[] = [];
  for (const speech of steps) {
    if (speech.kind !== 'speech') continue;
    const key =
      speech.slot?.node ?? speech.lines.map(({ script, node }) => `${script.path}:${node.start}`).join();
    if (seen.has(key)) continue;
    seen.add(key);
    for (const placed of speech.lines)
      spoken.push({ speech, placed, line: { text: placed.text, ...choiceMarks(speech) } });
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
