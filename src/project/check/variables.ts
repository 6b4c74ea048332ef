import type { Pool } from '../project';

export const BUILT_IN_VARIABLES: readonly string[] = ['object', 'item'];

const SET = /\s#set\s+\$([\p{L}\p{M}\p{N}_]+)/gu;

/** Found without parsing, since the whole project is asked at once. */
export function variablesSetIn(pool: Pool | undefined): string[] {
  const names: string[] = [];
  for (const { text } of pool?.lines ?? []) {
    if (text.includes('#set')) for (const [, name = ''] of text.matchAll(SET)) names.push(name);
  }
  return names;
}
