import type { Cast } from '../../markup/cast';
import { escapeText } from '../../markup/escapeText';
import { phraseAddress } from '../../playback/address';
import { type Incoming, nothingIncoming } from '../import/incoming';
import { quoted, Remarks } from '../import/remarks';
import { isJsonObject } from '../json';
import { checkLineCount } from '../limits';
import { cleanText } from '../text/clean';

/** Each symbol's rules. */
type Grammar = ReadonlyMap<string, readonly string[]>;

const ORIGIN = 'origin';
const ACTION = String.raw`\[[^[\]]*\]`;
/** An escaped sign, a `#symbol.modifier#` with any actions before the symbol, or an `[action]` alone. */
const PIECE = new RegExp(
  String.raw`\\(.)|#((?:${ACTION})*)([^#[\]\s.]*)((?:\.[^#.]+)*)#|(\[(?:[^[\]:]+:[^[\]]*|#[^[\]]*#)\])`,
  'gs',
);
/** Stands for a form while the text round it is escaped. */
const FORM = '\uf8ff';

const symbolsIn = (rule: string): string[] => [...rule.matchAll(PIECE)].flatMap((match) => match[3] || []);

/** Undefined for JSON that is no Tracery grammar. */
export function grammarOf(json: unknown): Grammar | undefined {
  if (!isJsonObject(json)) return undefined;
  const grammar = new Map(Object.entries(json).map(([symbol, rules]) => [symbol, [rules].flat()]));
  const rules = [...grammar.values()].flat();
  if (!rules.every((rule) => typeof rule === 'string')) return undefined;
  return rules.some((rule) => symbolsIn(rule).some((symbol) => grammar.has(symbol)))
    ? (grammar as Grammar)
    : undefined;
}

const phraseName = (symbol: string): string => symbol.replace(/[^\p{L}\p{M}\p{N}_]/gu, '_') || '_';

/** `origin` goes into `pool`, and the other symbols are phrases. Without an `origin`, those that no other uses do. */
export function readTracery(grammar: Grammar, pool: string, cast: Cast): Incoming {
  const remarks = new Remarks();
  const incoming = nothingIncoming();
  const symbols = new Map([...grammar].map(([symbol, rules]) => [symbol, [...rules]]));
  const used = new Set([...grammar.values()].flat().flatMap(symbolsIn));
  const unused = [...grammar.keys()].filter((symbol) => !used.has(symbol));
  const starts = grammar.has(ORIGIN) ? [ORIGIN] : unused;

  /** `[hero:#name#]` makes `hero` a phrase, which is as near as we come. */
  function act(action: string): void {
    remarks.note(
      quoted(action),
      'Linepool has no actions. What one would remember is chosen afresh each time',
    );
    const [, symbol, rules = ''] = /^\[([^:]+):(.*)\]$/s.exec(action) ?? [];
    if (symbol === undefined || rules === 'POP' || grammar.has(symbol)) return;
    symbols.set(symbol, [...new Set([...(symbols.get(symbol) ?? []), ...rules.split(',')])]);
  }

  function formOf(symbol: string, modifiers: string): string {
    let form = symbol && `{@${phraseName(symbol)}}`;
    for (const modifier of modifiers.split('.').slice(1)) {
      if (modifier === 'capitalize') form = `{cap: ${form}}`;
      else
        remarks.note(
          `.${modifier} in #${symbol}${modifiers}#`,
          'Modifiers that Linepool lacks were left out, so check the wording',
        );
    }
    return form;
  }

  function markupOf(rule: string): string {
    const forms: string[] = [];
    // The spaces at a rule's ends are part of it.
    const text = rule
      .replace(/\S(.*\S)?/s, (words) => cleanText(words, () => quoted(rule), remarks))
      .replaceAll(FORM, '')
      .replace(PIECE, (whole, sign?: string, actions = '', symbol = '', modifiers = '', alone = '') => {
        if (sign !== undefined || whole === '##') return sign ?? whole;
        for (const [action] of (actions + alone).matchAll(new RegExp(ACTION, 'g'))) act(action);
        if (symbol === '') return '';
        forms.push(formOf(symbol, modifiers));
        return FORM;
      });
    forms.reverse();
    // An empty rule is a real choice, where an empty line would be none.
    return escapeText(text, cast).replaceAll(FORM, () => forms.pop() ?? '') || '{""}';
  }

  let count = 0;
  const add = (address: string, rules: readonly string[]): void => {
    count += rules.length;
    checkLineCount(count);
    const lines = rules.map((rule) => ({ text: markupOf(rule) }));
    incoming.pools.set(address, { lines: [...(incoming.pools.get(address)?.lines ?? []), ...lines] });
  };
  // The loop also reaches the symbols that actions add.
  for (const [symbol, rules] of symbols) {
    if (starts.includes(symbol)) add(pool, rules);
    if (!starts.includes(symbol) || used.has(symbol)) add(phraseAddress(phraseName(symbol)), rules);
  }
  const summary = `This is a Tracery grammar. The pool is made of ${
    starts
      .slice(0, 5)
      .map((symbol) => quoted(symbol))
      .join(', ') || 'nothing'
  }, and the other symbols are phrases.`;
  return { ...incoming, notes: [summary, ...remarks.finish()], lacksNotes: true };
}
