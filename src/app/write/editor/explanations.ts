import { MODE_SUMMARIES, MODES } from '../../../markup/modes';
import type { Form, Tag } from '../../../markup/tree';

export const TAG_SUMMARIES = {
  if: 'Can be picked only while the condition holds.',
  else: 'Can be picked only while no #if line of this pool can.',
  once: 'Said at most once.',
  first: 'Said once, before any other line.',
  set: 'Changes a variable after the line is said.',
  note: 'For translators and actors. Players never see it.',
} as const;

export const WEIGHT_SUMMARY = 'How likely it is, beside lines with the usual weight of 1.';

/** What can follow an opening brace. */
export const FORM_STARTS: readonly (readonly [start: string, summary: string])[] = [
  ['$', 'The value of a variable.'],
  ['@', 'One line of a phrase.'],
  ...MODES.map((mode) => [`${mode}: `, MODE_SUMMARIES[mode]] as const),
  ['maybe: ', 'The text half of the time, and otherwise nothing.'],
  ['30%: ', 'The text at that chance, and otherwise nothing.'],
  ['cap: ', 'The text with a capital first letter.'],
  ['if ', 'The first branch whose condition holds.'],
];

export function explainTag(tag: Tag): string | undefined {
  if (tag.kind === 'broken') return undefined;
  return tag.kind === 'weight'
    ? `Weight ${tag.weight}. ${WEIGHT_SUMMARY} It counts in Random and Shuffle.`
    : TAG_SUMMARIES[tag.kind];
}

export function explainForm(form: Form): string | undefined {
  if (form.kind === 'chance') return `Said ${form.percent}% of the time. Otherwise it gives nothing.`;
  if (form.kind === 'capital') return 'The text with a capital first letter.';
  if (form.kind === 'branches')
    return 'The first branch whose condition holds. A last branch with no “if” always does.';
  if (form.kind === 'spaces') return 'Spaces that are kept just as they are.';
  if (form.kind !== 'choice') return undefined;
  if (!form.mode) return 'Any one of these. The same one may come twice.';
  const shared = form.group === undefined ? '' : ` Every form named “${form.group}” shares one memory.`;
  return `One of these. ${MODE_SUMMARIES[form.mode]}${shared}`;
}
