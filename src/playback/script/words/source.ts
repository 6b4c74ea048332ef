import type { Term } from '../tree';

const listed = (terms: readonly Term[] = []): string => terms.map(sourceOf).join(', ');

/** In brackets, where it is made of parts. */
function part(term: Term): string {
  const isCompound = typeof term === 'object' && /^(operation|either|not|is)$/.test(term?.kind ?? '');
  return isCompound ? `(${sourceOf(term)})` : sourceOf(term);
}

/** A term much as the script has it. */
export function sourceOf(term: Term): string {
  if (term === null || typeof term !== 'object') return JSON.stringify(term);
  switch (term.kind) {
    case 'float':
      return term.value.toFixed(1);
    case 'name':
      return term.of === undefined ? term.name : `${part(term.of)}.${term.name}`;
    case 'call':
      return `${term.of === undefined ? '' : `${part(term.of)}.`}${term.name}(${listed(term.with)})`;
    case 'index':
      return `${part(term.of)}[${sourceOf(term.at)}]`;
    case 'operation':
      return `${part(term.left)} ${term.sign} ${part(term.right)}`;
    case 'not':
      return `not ${part(term.of)}`;
    case 'either':
      return `${part(term.yes)} if ${part(term.when)} else ${part(term.no)}`;
    case 'is':
      return `${part(term.of)} is ${term.type}`;
    case 'list':
      return `[${listed(term.items)}]`;
    case 'dictionary':
      return `{${term.entries.map(([key, value]) => `${sourceOf(key)}: ${sourceOf(value)}`).join(', ')}}`;
    case 'line':
      return '"…"';
    case 'script':
      return term.script;
    case 'function':
      return 'func(…)';
    case 'unknown':
      return term.source;
  }
}
