import { lowerCase } from '../../../markup/characters';
import { CUE_PUNCTUATION } from '../../../markup/parseCue';
import type { ReferenceKind } from '../../../markup/walk';
import type { Vocabulary } from '../../../project/check/vocabulary';
import { nameInMarkup } from '../../../project/edits/renameUses';
import { FORM_STARTS, TAG_SUMMARIES, WEIGHT_SUMMARY } from './explanations';

export interface Suggestion {
  readonly label: string;
  readonly insert: string;
  readonly detail?: string;
  /** Another list follows from it. */
  readonly leadsOn?: boolean;
}

export interface Suggestions {
  /** The end of the text before the cursor, which a suggestion replaces. */
  readonly typed: string;
  readonly items: readonly Suggestion[];
}

export interface Typing {
  /** The row's text on each side of the cursor. */
  readonly before: string;
  readonly after: string;
  readonly inPhrase: boolean;
  /** The writer asked for the list, instead of just typing. */
  readonly asked: boolean;
}

const LOOK_BACK = 200;
const WORD_AT_END = /[\p{L}\p{M}\p{N}_]*$/u;

/** Prose gets no list: only the places where markup is being typed do. */
export function suggest(
  { before: whole, after, inPhrase, asked }: Typing,
  vocabulary: Vocabulary,
): Suggestions | undefined {
  const before = whole.slice(-LOOK_BACK);
  if (/\s#note\s/.test(whole)) return undefined;
  const typed = WORD_AT_END.exec(before)?.[0] ?? '';
  const lead = before.slice(0, before.length - typed.length);
  const names = (kind: ReferenceKind, ending = ''): Suggestion[] =>
    vocabulary
      .names(kind)
      .map((name) => ({ label: name, insert: nameInMarkup(kind, name) + ending, detail: kind }));
  const closing = after.startsWith('}') ? '' : '}';
  const inLogic = /\s#(if|set)\s/.test(whole) || /[{|]\s*if\s[^:]*$/.test(before);

  const phrase = /\{@([^{}|]*)$/.exec(before)?.[1];
  if (phrase !== undefined) return { typed: phrase, items: names('phrase', closing) };
  if (lead.endsWith('{$')) return { typed, items: names('variable', closing) };
  if (inLogic && lead.endsWith('$')) return { typed, items: names('variable') };
  if (inLogic && /\bhas\s+$/.test(lead)) return { typed, items: names('item') };
  if (/\S\s+#$/.test(lead) && !/^\d/.test(typed)) {
    const tags = Object.entries(TAG_SUMMARIES).map(([word, detail]) => ({
      label: word,
      insert: word + (word === 'set' ? ' $' : word === 'if' || word === 'note' ? ' ' : ''),
      detail,
      leadsOn: word === 'set',
    }));
    return { typed, items: [...tags, { label: 'x2', insert: 'x2', detail: WEIGHT_SUMMARY }] };
  }
  if (/(?<!\\)\{$/.test(lead)) {
    // Most braces open a plain choice, whose first word must not be mistaken for one of these.
    const starts = FORM_STARTS.filter(([start]) => start.startsWith(typed));
    return {
      typed,
      items: starts.map(([insert, detail]) => ({
        label: insert.trim(),
        insert,
        detail,
        leadsOn: insert.length === 1,
      })),
    };
  }
  if (inPhrase || inLogic) return undefined;

  if (lead.endsWith('(')) {
    const opening = lead
      .slice(0, -1)
      .replace(/\[[\d.]+\]\s*$/, '')
      .trim();
    const isCue =
      opening === '' || CUE_PUNCTUATION.includes(opening.slice(-1)) || vocabulary.has('speaker', opening);
    return isCue ? { typed, items: names('emotion', after.startsWith(')') ? '' : '): ') } : undefined;
  }
  const start = before.trimStart();
  if (start.length < 2 && !asked) return undefined;
  const speakers = names('speaker', /^[:([]/.test(after) ? '' : ': ').filter(
    ({ label }) => lowerCase(label).startsWith(lowerCase(start)) && (asked || label.length > start.length),
  );
  return { typed: start, items: speakers };
}
