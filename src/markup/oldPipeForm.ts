import { isWord, trimSpaces } from './characters';

/** Reads `angry|Text`, a proposal that came before cues: one word, or none, before the first pipe. */
export function readOldPipeForm(text: string): { emotion: string; pipe: number } | undefined {
  const pipe = text.indexOf('|');
  if (pipe < 0) return undefined;
  const emotion = trimSpaces(text.slice(0, pipe));
  return emotion === '' || isWord(emotion) ? { emotion, pipe } : undefined;
}
