import { quoted, Remarks } from '../formats/import/remarks';
import { checkLineCount } from '../formats/limits';
import { speakersIn, withListedCue } from '../formats/lists/listMarkup';
import { Cast, NO_CAST, PLAYER } from '../markup/cast';
import { MODES, type Mode } from '../markup/modes';
import { ANY_ITEM, characterPath, isAddress, joinAddress, parseOwner } from '../playback/address';
import { completeProject } from '../project/complete';
import { excerptVerb } from '../project/game/scriptedLines';
import { InputError } from '../project/inputError';
import { withGuessedLanguage } from '../project/languages/guessLanguage';
import { linesWithDerivedIds } from '../project/lines/lineIds';
import { emptyProject, type Pool, type Project } from '../project/project';
import { Table } from '../project/table';
import { verbId } from '../project/verbs/verbs';
import { naming } from './fileText';
import { arrayMarkup } from './script/lineMarkup';
import { loadScriptParser } from './script/loadParser';
import { ownerOfScript } from './script/ownerOfScript';
import { onlySpeaks, spokenLines } from './script/runs';
import { type Scope, scopeOf } from './script/scope';
import { type Script, scriptOf } from './script/script';
import { contentOfCall, modeOfCall, type Speakers } from './script/speech';
import { readSteps } from './script/steps';
import { callOf, descendants, elementsOf, fieldOf, type Syntax, stringOf, textOf } from './script/syntax';
import { exactTexts, settled } from './script/texts';
import { listsInScript } from './scriptLists';

/** Lines found in the script, before they have an address. */
interface Found {
  readonly verb: string;
  readonly texts: readonly string[];
  readonly mode: Mode;
  readonly speaker?: string;
  readonly array?: Syntax;
  readonly address?: string;
  /** The speakers that its lines name. */
  readonly cast?: readonly string[];
}

const textsOf = (lines: readonly { text: string }[]): string[] => lines.map(({ text }) => text);

const isHandler = (name = ''): boolean => /^_?on_/.test(name);

function verbOfFunction(name: string): string {
  return name === '_on_item_used' ? ANY_ITEM : verbId(name.replace(/^_?on_/, '')) || 'click';
}

/** The characters that the script reaches as `C.Name`. */
function namedCharacters({ root }: Script): string[] {
  return [...descendants(root)].flatMap(({ type, children: [first, second] }) =>
    type === 'attribute' &&
    textOf(first) === 'C' &&
    second?.type === 'identifier' &&
    /^\p{Lu}/u.test(textOf(second))
      ? [textOf(second)]
      : [],
  );
}

function foundInFunction(
  name: string,
  scope: Scope,
  speakers: Speakers,
  used: Set<Syntax>,
  notes: string[],
): Found[] {
  const verb = verbOfFunction(name);
  const found: Found[] = [];
  for (const node of scope.definition ? descendants(scope.definition) : []) {
    const call = node.type === 'attribute' || node.type === 'call' ? callOf(node) : undefined;
    const mode = call && modeOfCall(call);
    const content = call && mode && contentOfCall(call, scope, speakers);
    if (!content) continue;
    const arrays = call.parameters.map((parameter) => settled(parameter, scope).node);
    for (const array of arrays) used.add(array);
    if (!exactTexts(call.parameters[0], scope)) {
      notes.push(
        `Line ${node.line}: the script works out what ${call.method} says, so only its literal texts were read.`,
      );
    }
    found.push({
      verb,
      mode,
      texts: textsOf(content.lines),
      speaker: content.choice?.speaker,
      array: arrays[0],
    });
  }
  const { steps } = found.length === 0 && isHandler(name) ? readSteps(scope, speakers) : { steps: [] };
  const said = spokenLines(steps).map(({ line }) => line.text);
  if (onlySpeaks(steps) && scope.definition) {
    used.add(scope.definition);
    return [{ verb, mode: 'random', texts: [said.join('\n')] }];
  }
  return found.filter(({ texts }) => texts.length > 0);
}

/** Our own export writes `## ADDRESS (MODE)` above each constant. */
function labelOf({ source, start }: Syntax): { address: string; mode: Mode } | undefined {
  const end = source.lastIndexOf('\n', start);
  const [, address = '', written] =
    /^## (.+) \((\w+)\)\s*$/.exec(source.slice(source.lastIndexOf('\n', end - 1) + 1, Math.max(0, end))) ??
    [];
  const mode = MODES.find((each) => each === written);
  return mode && isAddress(address) ? { address, mode } : undefined;
}

/** The arrays that no call to a pool uses, wherever they stand. One in a handler takes the handler's verb. */
function otherArrays(script: Script, used: ReadonlySet<Syntax>, ownCast: Cast, notes: string[]): Found[] {
  const remarks = new Remarks();
  const { lists, left } = listsInScript(script.root, used, remarks);
  const handlers = new Set(left.map(({ inFunction }) => inFunction).filter(isHandler));
  for (const name of handlers)
    notes.push(`${name} has logic of its own, so its lines that are in no array were left out.`);
  for (const { node } of left.filter(({ inFunction }) => !handlers.has(inFunction)))
    remarks.note(
      `line ${node.line} ${quoted(stringOf(node) ?? '', 30)}`,
      'Lines that are in no array of responses, or that the script works out, were left out',
    );
  const cast = new Cast([...ownCast.names, ...speakersIn(lists)]);
  const found = lists.map((list): Found => {
    const { path, inFunction = '' } = list;
    remarks.note(path.join(' › '), 'Arrays that no say_random or say_next uses are random pools');
    const keys = path.filter((key, index) => index === 0 || !/^(lines|texts?)$/i.test(key));
    const verb =
      isHandler(inFunction) && keys.length === 1 ? verbOfFunction(inFunction) : verbId(keys.join(' '));
    const texts = list.lines.map((line) =>
      withListedCue(line, arrayMarkup(line.text, undefined, cast), cast),
    );
    return { verb: verb || 'lines', mode: 'random', texts, cast: speakersIn([list]) };
  });
  notes.push(...remarks.finish());
  return found;
}

function findLines(script: Script, speakers: Speakers, notes: string[]): Found[] {
  const used = new Set<Syntax>();
  const called = [...script.functions].flatMap(([name, definition]) =>
    foundInFunction(name, scopeOf(script, { script, definition }), speakers, used, notes),
  );
  const byArray = new Map(called.map((found) => [found.array, found]));
  const labelled = new Set<Syntax | undefined>();
  const declared = [...script.members.values()].flatMap((declaration): Found[] => {
    const array = fieldOf(declaration, 'value');
    const lines = elementsOf(array) && exactTexts(array, { owner: script, script, passed: new Map() });
    const label = lines && labelOf(declaration);
    if (label) {
      labelled.add(array);
      return [{ ...label, verb: '', texts: textsOf(lines), speaker: byArray.get(array)?.speaker }];
    }
    return [];
  });
  for (const array of labelled) if (array) used.add(array);
  const others = otherArrays(script, used, speakers.cast, notes);
  return [...called.filter(({ array }) => !labelled.has(array)), ...declared, ...others];
}

/** A script holds no cast, but a name in the shape of `Mara(sad):` or `Mara[2]:` can only be a speaker's. */
function cuedSpeakers(pools: Iterable<Pool>): string[] {
  const shape = /^\p{Lu}[\p{L}\p{N}_]*(?=(?:\([\p{L}\p{N}_]{2,}\)|\[[\d.]+\]){1,2}:)/gmu;
  return [
    ...new Set([...pools].flatMap(({ lines }) => lines.flatMap(({ text }) => text.match(shape) ?? []))),
  ];
}

/** Reads the pools that were written by hand in one script. The call that uses an array gives its mode and verb. */
export async function readGdscriptArrays(
  fileName: string,
  text: string,
  knownCast: Cast = NO_CAST,
): Promise<{ project: Project; notes: string[] }> {
  const parse = await loadScriptParser();
  const script = naming(fileName, () => scriptOf(fileName, parse(text)));
  if (script.faultLine !== undefined) {
    throw new InputError(`${fileName} is not valid GDScript, or is cut off: see line ${script.faultLine}.`);
  }
  const owner = ownerOfScript(script);
  const { kind, name = '' } = parseOwner(owner) ?? {};
  const named = [...new Set([...namedCharacters(script), ...(kind === 'character' ? [name] : [])])];
  const cast = new Cast([...new Set([...knownCast.names, ...named])]);
  const notes: string[] = [];
  const pools = new Map<string, Pool>();
  let lineCount = 0;
  for (const found of findLines(
    script,
    { cast, self: kind === 'character' ? { name, script } : undefined },
    notes,
  )) {
    const { verb, mode, speaker, texts } = found;
    const isTaken = (each: string): boolean => pools.has(joinAddress(owner, each));
    const address = found.address ?? joinAddress(owner, isTaken(verb) ? excerptVerb(verb, isTaken) : verb);
    for (const each of found.cast ?? []) if (!cast.find(each) && !named.includes(each)) named.push(each);
    lineCount += texts.length;
    checkLineCount(lineCount, fileName);
    pools.set(address, {
      mode,
      ...(speaker && speaker !== PLAYER && { speaker }),
      lines: linesWithDerivedIds(address, texts),
    });
  }
  if (pools.size === 0) throw new InputError([`${fileName} has no arrays of lines.`, ...notes].join(' '));
  const cued = cuedSpeakers(pools.values()).filter((each) => !cast.find(each));
  if (cued.length > 0) notes.push(`Names before a cue were taken for characters: ${cued.join(', ')}.`);
  const objects = Table.of([...named, ...cued].map((each) => [characterPath(each), {}]));
  const project = { ...emptyProject(name), objects, pools: Table.of(pools) };
  return { project: withGuessedLanguage(completeProject(project), []), notes };
}
