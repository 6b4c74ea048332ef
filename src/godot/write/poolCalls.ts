import { gdString } from '../../formats/gdscript/syntax';
import { ANY_ITEM } from '../../playback/address';
import type { Code } from '../open/handlers';
import { bodyOf, type Script } from '../script/script';
import type { ScriptSite } from '../script/sites';
import { textOf } from '../script/syntax';
import type { Said } from './runEdits';
import { indentOf, restOfLine, type ScriptEdits, separatorAt } from './scriptEdits';
import { isAwaited, type SpokenSite } from './speechCode';

/** A call that plays a pool. */
export interface PoolCall {
  readonly address: string;
  /** Set when the pool is known only as the game runs: the script is shared, or an item is used. */
  readonly verb?: string;
  /** Which bubbles it says, where something stands between the pool's runs. The last part has no count. */
  readonly part?: { readonly first: number; readonly count?: number };
  /** From `valuesOf`. */
  readonly values: string;
}

/** The dictionary that fills in these sites' gaps, or `''` for none. Undefined when a value cannot be named. */
export function valuesOf(sites: readonly ScriptSite[]): string | undefined {
  const entries = new Map<string, string>();
  for (const { pieces, format, markup } of sites) {
    for (const piece of pieces)
      if ('gap' in piece && markup.includes(`{$${piece.gap}}`)) entries.set(piece.gap, textOf(piece.value));
    for (const { gap, written, value } of format?.placeholders ?? []) {
      if (!value) return undefined;
      // The addon has its own way with numbers, so the script's format goes along.
      const isFormatted = format?.style === 'percent' && written !== '%s';
      const operand = /^[\w.]+$/.test(textOf(value)) ? textOf(value) : `(${textOf(value)})`;
      entries.set(gap, isFormatted ? `${gdString(written)} % ${operand}` : textOf(value));
    }
  }
  const pairs = [...entries].map(([gap, value]) => `${gdString(gap)}: ${value}`);
  return pairs.length === 0 ? '' : `{${pairs.join(', ')}}`;
}

const listed = (parameters: readonly string[]): string => `(${parameters.filter(Boolean).join(', ')})`;

function codeOf({ address, verb, part, values }: PoolCall, isQueued: boolean): string {
  const name = (verb === undefined ? 'play' : 'answer') + (part ? '_part' : '');
  const range = part ? [String(part.first), String(part.count ?? -1)] : [];
  if (verb === undefined)
    return `Lines.${isQueued ? 'queue_' : ''}${name}${listed([gdString(address), ...range, values])}`;
  return `Lines.${name}${isQueued ? '.bind' : ''}${listed(['self', gdString(verb), ...range, gdString(address), values])}`;
}

/** The call in the place of these sites, or as something new in the run of `near`. A helper's walking and facing stay. */
export function saidByPool(call: PoolCall, sites: readonly SpokenSite[], near = sites[0]): Said {
  const isQueued = !!near?.speech.queue;
  const waits = !isQueued && (!!call.part || sites.some(({ speech }) => isAwaited(speech.node)));
  return {
    from: sites[0],
    code: (waits ? 'await ' : '') + codeOf(call, isQueued),
    around: { before: sites[0]?.speech.moves ?? [], after: [] },
  };
}

/** An expression that gives a pool's words. */
export const textCall = (address: string, values: string): string =>
  `Lines.text${listed([gdString(address), values])}`;

/** Gives a handler that says nothing, or is missing, a call to its pool. False when there is no place for one. */
export function addCall(
  { verb, method, methodName, isCommand }: Code,
  own: Script | undefined,
  edits: ScriptEdits,
): boolean {
  const call = `await Lines.answer(self, ${gdString(verb)})`;
  if (method) {
    const { script, definition } = method;
    const last = bodyOf(definition).at(-1);
    if (!last) return false;
    const end = last.end + (indentOf(last) === undefined ? 0 : restOfLine(last.source, last.end).length);
    if (/^(pass|return)_statement$/.test(last.type)) edits.replace(script, last, call);
    else edits.replace(script, { start: end, end }, separatorAt(last) + call);
    return true;
  }
  if (!own || !/^[\p{L}_][\p{L}\p{N}_]*$/u.test(methodName)) return false;
  const heading = `func ${methodName}(${verb === ANY_ITEM ? '_item: PopochiuInventoryItem' : ''}) -> void:`;
  edits.append(
    own,
    isCommand ? [heading, `\tif not ${call}:`, '\t\tawait on_click()'] : [heading, `\t${call}`],
  );
  return true;
}
