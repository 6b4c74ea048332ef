import type { Check } from '../../../playback/script/steps';

/** What a condition rested on: `coins was 0.` */
export function valuesText({ values, answered }: Check): string {
  const facts = values.map(({ name, value }) => `${name} was ${value}.`);
  return [...facts, ...(answered ? ['You said so.'] : [])].join(' ');
}
