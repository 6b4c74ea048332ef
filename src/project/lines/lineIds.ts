import { hashText } from '../../playback/hash';
import type { Line } from '../project';

const HALF_RANGE = 36 ** 4;

const half = (bits: number): string => (bits % HALF_RANGE).toString(36).padStart(4, '0');

/** Random, so that two writers never need a shared counter. */
export function newLineId(): string {
  return [...crypto.getRandomValues(new Uint32Array(2))].map(half).join('');
}

/** `repeat` counts the same texts before it. */
export function derivedId(address: string, repeat: number, text: string): string {
  const key = `${address}\n${repeat}\n${text}`;
  return half(hashText(key)) + half(hashText(key, 0x5bd1e995));
}

/** Lines for texts that came without ids. The same address and texts always give the same ids. */
export function linesWithDerivedIds(address: string, texts: readonly string[]): Line[] {
  const seen = new Map<string, number>();
  return texts.map((text) => {
    const repeat = seen.get(text) ?? 0;
    seen.set(text, repeat + 1);
    return { id: derivedId(address, repeat, text), text };
  });
}
