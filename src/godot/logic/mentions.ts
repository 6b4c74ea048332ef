import type { Named, Routine } from '../../playback/script/tree';
import { type Visitor, visitStatements, visitTerm } from '../../playback/script/walk';

/** What a function or a script's members name. A name may be listed twice. */
export interface Mentions {
  readonly names: string[];
  /** Whole names of several parts, such as `I.Rope.cut`. */
  readonly dotted: string[];
  readonly scripts: string[];
  readonly emitted: string[];
  speaks: boolean;
}

const known = new WeakMap<object, Mentions>();

export function mentionsOf(source: Routine | readonly Named[]): Mentions {
  const earlier = known.get(source);
  if (earlier) return earlier;
  const found: Mentions = { names: [], dotted: [], scripts: [], emitted: [], speaks: false };
  const visitor: Visitor = {
    statement({ kind }) {
      found.speaks ||= kind === 'say' || kind === 'play';
    },
    term(term) {
      if (typeof term === 'string') found.names.push(term);
      if (term === null || typeof term !== 'object') return;
      found.speaks ||= term.kind === 'line';
      if (term.kind === 'script') found.scripts.push(term.script);
      if (term.kind === 'is') found.names.push(term.type);
      if (term.kind !== 'name' && term.kind !== 'call') return;
      const names = term.name.split('.');
      found.names.push(...names);
      if (names.length > 1 && term.of === undefined) found.dotted.push(term.name);
      if (names.at(-1) === 'emit') found.emitted.push(names.at(-2) ?? '');
      if (term.kind === 'call' && names.at(-1) === 'emit_signal') found.emitted.push(String(term.with?.[0]));
    },
  };
  if ('body' in source) visitStatements(source.body, visitor);
  for (const { value } of 'body' in source ? (source.parameters ?? []) : source) visitTerm(value, visitor);
  known.set(source, found);
  return found;
}
