import { diffArrays } from 'diff';
import { lineEndOf } from '../fileText';
import { type Syntax, textOf } from '../script/syntax';
import { indentOf, restOfLine, type ScriptEdits, separatorAt } from './scriptEdits';
import { isAwaited, type SpeechCode, type SpokenSite } from './speechCode';

/** One thing that a run is to say, and the site that says it now, unless it is new. */
export interface Said extends SpeechCode {
  readonly from?: SpokenSite;
}

const nodesOf = ({ speech }: SpokenSite): Syntax[] =>
  [speech.node, ...(speech.emotionStatements ?? [])].sort((one, other) => one.start - other.start);

const withAwait = (code: string, isWanted: boolean): string =>
  code.replace(/^(await\b\s*)?/, (found) => (isWanted ? found || 'await ' : ''));

/** A bubble is heard only if the script waits for it before the next. The run as a whole is waited for as before. */
function inTurn(sites: readonly SpokenSite[], said: readonly Said[]): readonly Said[] {
  const last = sites.at(-1)?.speech;
  const places = said.map(({ from }) => (from ? sites.indexOf(from) : -1));
  const isReordered = places.some((place, index) => place <= (places[index - 1] ?? -1));
  if (!last || last.queue || !isReordered) return said;
  return said.map((each, index) => ({
    ...each,
    code: withAwait(each.code, index < said.length - 1 || isAwaited(last.node)),
  }));
}

/** All the statements of something that is written at a new place. */
function wholeCode({ code, around, from }: Said): string[] {
  if (around || !from) return [...(around?.before ?? []), code, ...(around?.after ?? [])];
  return nodesOf(from).map((node) => (node === from.speech.node ? code : textOf(node)));
}

function separatorOf({ speech: { node, queue } }: SpokenSite): string {
  if (!queue) return separatorAt(node);
  return indentOf(node) === undefined ? ', ' : `,${separatorAt(node)}`;
}

function insertBefore(site: SpokenSite, codes: readonly string[], edits: ScriptEdits): void {
  const { start } = nodesOf(site)[0] as Syntax;
  edits.replace(site.script, { start, end: start }, codes.map((code) => code + separatorOf(site)).join(''));
}

/** A comment at the end of the line stays with the code that it is about. */
function insertAfter(site: SpokenSite, codes: readonly string[], edits: ScriptEdits): void {
  const node = nodesOf(site).at(-1) as Syntax;
  const insert = (at: number, text: string): void => edits.replace(site.script, { start: at, end: at }, text);
  const [indent, rest] = [indentOf(node), restOfLine(node.source, node.end)];
  const [, comma] = /^\s*(,?)\s*(#|$)/.exec(rest) ?? [];
  if (indent === undefined || comma === undefined || (comma === '' && rest.trim() === '')) {
    insert(node.end, codes.map((code) => separatorOf(site) + code).join(''));
    return;
  }
  if (site.speech.queue && comma === '') insert(node.end, ',');
  insert(node.end + rest.length, lineEndOf(node.source) + indent + codes.join(separatorOf(site)) + comma);
}

/** Makes a run's sites say these things in this order, and leaves as many as it can where they stand. */
export function editRun(sites: readonly SpokenSite[], wanted: readonly Said[], edits: ScriptEdits): void {
  const said = inTurn(sites, wanted);
  for (const { from, outside = [] } of said)
    for (const each of outside) if (from) edits.replace(from.script, each, each.text);
  const kept = new Set(
    diffArrays<SpokenSite | undefined>(
      [...sites],
      said.map(({ from }) => from),
    ).flatMap(({ value, added, removed }) => (added || removed ? [] : value)),
  );
  const [first] = sites;
  const replacesFirst = kept.size === 0 && said.length > 0;
  for (const site of sites) {
    if (kept.has(site)) continue;
    const { script, speech } = site;
    const isMoved = said.some(({ from }) => from === site);
    const stay = [
      ...(isMoved ? [] : speech.moves),
      ...(replacesFirst && site === first ? said.flatMap(wholeCode) : []),
    ];
    for (const node of nodesOf(site)) {
      if (node === speech.node && stay.length > 0) edits.replace(script, node, stay.join(separatorOf(site)));
      else edits.remove(script, node);
    }
  }
  let previous: SpokenSite | undefined;
  let waiting: string[] = [];
  const flush = (next?: SpokenSite): void => {
    if (waiting.length > 0 && previous) insertAfter(previous, waiting, edits);
    else if (waiting.length > 0 && next) insertBefore(next, waiting, edits);
    [previous, waiting] = [next, []];
  };
  for (const each of said) {
    const { from, around, code } = each;
    if (!from || !kept.has(from)) {
      waiting.push(...wholeCode(each));
      continue;
    }
    flush(from);
    if (!around) edits.replace(from.script, from.speech.node, code);
    else {
      const [old, fresh] = [nodesOf(from), wholeCode(each)];
      if (old.length === fresh.length)
        old.forEach((node, index) => void edits.replace(from.script, node, fresh[index] as string));
      else {
        edits.replace(from.script, from.speech.node, fresh.join(separatorOf(from)));
        for (const node of from.speech.emotionStatements ?? []) edits.remove(from.script, node);
      }
    }
  }
  flush();
}
