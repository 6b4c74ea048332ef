import { joinAddress, splitAddress } from '../playback/address';
import { hashText } from '../playback/hash';
import type { Excerpt, Handler, ScriptedLine } from './game';
import { InputError } from './inputError';
import { linesWithDerivedIds, newLineId } from './lineIds';
import type { Edit, Line, Pool, Project } from './project';

/** Lines said one after another are one response, and lines to choose from are one each. */
export function responsesOf(lines: readonly ScriptedLine[]): string[] {
  const texts = lines.map(({ text }) => text);
  return lines[0]?.mode ? texts : [texts.join('\n')];
}

/** Ids of their own kind, by which a pool shows that nobody has reworded it since it left its script. */
export function linesFromScript(address: string, texts: readonly string[]): Line[] {
  return linesWithDerivedIds(`script ${address} ${hashText(texts.join('\n'))}`, texts);
}

export function poolFromScript(address: string, lines: readonly ScriptedLine[]): Pool {
  const speaker = lines[0]?.speaker;
  return {
    mode: lines[0]?.mode ?? 'random',
    ...(speaker && { speaker }),
    lines: linesFromScript(address, responsesOf(lines)),
  };
}

/** Where an excerpt stands among a handler's lines today: the match nearest to where it was. */
export function findExcerpt(
  lines: readonly ScriptedLine[],
  { texts, file, line }: Excerpt,
): number | undefined {
  const distance = (start: number): number =>
    Math.abs((lines[start]?.line ?? 0) - line) + (lines[start]?.file === file ? 0 : 1e6);
  return [...lines.keys()]
    .filter((start) =>
      texts.every(
        (text, index) =>
          lines[start + index]?.text === text && lines[start + index]?.run === lines[start]?.run,
      ),
    )
    .sort((one, other) => distance(one) - distance(other))[0];
}

export function excerptOf(verb: string, of: string, lines: readonly ScriptedLine[]): Excerpt {
  return {
    file: lines[0]?.file ?? '',
    line: lines[0]?.line ?? 0,
    verb,
    of,
    texts: lines.map(({ text }) => text),
  };
}

/** `click_1`, or the first such verb that is free. */
export function excerptVerb(verb: string, isTaken: (verb: string) => boolean): string {
  let number = 1;
  while (isTaken(`${verb}_${number}`)) number++;
  return `${verb}_${number}`;
}

const placeOf = ({ file, line, text }: ScriptedLine): string => `${file}:${line}:${text}`;

/** The pool that holds each of a handler's lines, by the line's index. One handler may call another. */
export function pooledLines(project: Project, owner: string, handler: Handler): Map<number, string> {
  const { handlers = [], excerpts = [] } = project.objects.get(owner)?.origin ?? {};
  const pools = new Map<string, string>();
  const claim = (verb: string, lines: readonly ScriptedLine[]): void => {
    const address = joinAddress(owner, verb);
    if (project.pools.has(address)) for (const line of lines) pools.set(placeOf(line), address);
  };
  for (const { kind, verb, lines } of handlers) if (kind === 'speech') claim(verb, lines);
  for (const excerpt of excerpts) {
    const { lines = [], plays } = handlers.find(({ verb }) => verb === excerpt.of) ?? {};
    const start = plays?.includes(joinAddress(owner, excerpt.verb)) ? undefined : findExcerpt(lines, excerpt);
    if (start !== undefined) claim(excerpt.verb, lines.slice(start, start + excerpt.texts.length));
  }
  return new Map(
    handler.lines.flatMap((line, index) => {
      const address = pools.get(placeOf(line));
      return address ? [[index, address]] : [];
    }),
  );
}

/** Why the lines from `first` to `last` cannot be one pool, if they cannot. */
export function excerptFault(
  lines: readonly ScriptedLine[],
  first: number,
  last: number,
): string | undefined {
  const [start, end] = [lines[first], lines[last]];
  if (!start || !end || first > last) return 'Choose some lines first.';
  if (first < last && (start.run === undefined || start.run !== end.run)) {
    return 'The script does something else between these lines. Choose lines that follow one another.';
  }
  const splitsChoice =
    start.mode &&
    start.run !== undefined &&
    [lines[first - 1], lines[last + 1]].some((line) => line?.run === start.run);
  return splitsChoice ? 'The script picks one of these lines, so they make a pool together.' : undefined;
}

/** The address that the next pool made from a handler's lines will have. */
export function nextExcerptAddress(project: Project, address: string): string {
  const { owner, verb } = splitAddress(address);
  const played = project.objects.get(owner)?.origin?.handlers.flatMap((handler) => handler.plays ?? []) ?? [];
  const isTaken = (each: string): boolean =>
    project.pools.has(joinAddress(owner, each)) || played.includes(joinAddress(owner, each));
  return joinAddress(owner, excerptVerb(verb, isTaken));
}

/** Turns a run of the lines of the handler at `address` into a pool, at `nextExcerptAddress`. */
export function poolFromLines(address: string, first: number, last: number): Edit {
  return (project) => {
    const { owner, verb } = splitAddress(address);
    const object = project.objects.get(owner);
    const handler = object?.origin?.handlers.find((each) => each.verb === verb);
    if (!object?.origin || !handler) throw new InputError('The game has no script for this.');
    const fault = excerptFault(handler.lines, first, last);
    if (fault) throw new InputError(fault);
    if ([...pooledLines(project, owner, handler).keys()].some((index) => index >= first && index <= last)) {
      throw new InputError('Some of these lines are in a pool already.');
    }
    const lines = handler.lines.slice(first, last + 1);
    const poolAddress = nextExcerptAddress(project, address);
    const excerpt = excerptOf(splitAddress(poolAddress).verb, verb, lines);
    const excerpts = [
      ...(object.origin.excerpts ?? []).filter((each) => each.verb !== excerpt.verb),
      excerpt,
    ];
    const pool = poolFromScript(poolAddress, lines);
    return {
      ...project,
      objects: project.objects.with(owner, { ...object, origin: { ...object.origin, excerpts } }),
      pools: project.pools.with(poolAddress, {
        ...pool,
        lines: pool.lines.map(({ text }) => ({ id: newLineId(), text })),
      }),
    };
  };
}
