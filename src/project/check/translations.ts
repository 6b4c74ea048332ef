import type { Response } from '../../markup/tree';
import { allParts } from '../../markup/walk';
import { hasWords } from '../../playback/translated';
import { counted } from '../labels';
import type { Report } from './problem';

const variablesSaid = (response: Response): Set<string> =>
  new Set(allParts(response).flatMap((part) => (part.kind === 'variable' ? [part.variable.name] : [])));

/** What a translation has lost of its source. A script that says the line itself says each bubble once. */
export function checkTranslation(
  source: Response,
  translation: Response,
  isSaidByScript: boolean,
  report: Report,
): void {
  const whole = { start: 0, end: translation.source.length };
  const [sources, own] = [source.bubbles.filter(hasWords), translation.bubbles.filter(hasWords)];
  const counts = `It has ${counted(own.length, 'bubble')} and its source has ${sources.length}`;
  if (sources.length !== own.length && sources.some(({ cue }) => cue) && own.some(({ cue }) => !cue)) {
    report(
      'unpaired-bubbles',
      whole,
      `${counts}, so it is not clear who says each, and how. Use as many bubbles, or give each its own cue.`,
    );
  } else if (isSaidByScript && own.length < sources.length) {
    report('unpaired-bubbles', whole, `${counts}, so the game may say the rest untranslated.`);
  }
  const kept = variablesSaid(translation);
  for (const name of variablesSaid(source)) {
    if (!kept.has(name)) {
      report('missing-variable', whole, `The source says {$${name}}, and this translation leaves it out.`);
    }
  }
}
