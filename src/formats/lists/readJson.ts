import { Cast } from '../../markup/cast';
import { characterPath, joinAddress, nameOf, ownerPath, parseOwner } from '../../playback/address';
import { InputError } from '../../project/inputError';
import { counted } from '../../project/labels';
import { baseLanguage, languageOf } from '../../project/languages/languages';
import { castOf } from '../../project/library';
import type { Project } from '../../project/project';
import { verbId } from '../../project/verbs/verbs';
import { DEFAULT_ROOM, defaultVerb } from '../import/choosePool';
import { type Incoming, type IncomingLine, nothingIncoming } from '../import/incoming';
import { nameFromKey } from '../import/keys';
import { KnownLines } from '../import/knownLines';
import type { ImportOptions } from '../import/options';
import { quoted, Remarks } from '../import/remarks';
import { isJsonObject } from '../json';
import { MAX_GUESSED_VERBS } from '../sheets/guessOwner';
import { folded, isUsualVerb, roleOf } from '../sheets/headings';
import { verbNamed } from '../sheets/values';
import { cleanText } from '../text/clean';
import type { Data } from './data';
import { findLists, type List, type ListedLine } from './findLists';
import { inOneBubble, speakersIn, withListedCue } from './listMarkup';
import { grammarOf, readTracery } from './tracery';

function dataOf(json: unknown): Data {
  if (Array.isArray(json)) return json.map(dataOf);
  if (isJsonObject(json)) return new Map(Object.entries(json).map(([key, value]) => [key, dataOf(value)]));
  return typeof json === 'string' ? json : null;
}

/** Each list's keys, less those that tell it from no other, such as a "barks" round them all or a last "lines". */
function shortPaths(lists: readonly List[]): string[][] {
  const isWrapper = (key: string): boolean =>
    roleOf(key)?.role === 'text' || /^(data|items|entries|characters|npcs|root)$/i.test(key);
  const paths = lists.map(({ path }) => path.filter((key) => folded(key) !== ''));
  const short = paths.map((path) => path.filter((key) => !isWrapper(key)));
  const count = (each: string[][]): number => new Set(each.map((path) => path.join('\n'))).size;
  return count(short) === count(paths) ? short : paths;
}

/** The last key is the verb, unless that would make too many. Those before it name the object. */
function addressesOf(lists: readonly List[], name: string, project: Project): string[] {
  const paths = shortPaths(lists);
  const byName = new Map(
    project.objects
      .keys()
      .flatMap((path) => (parseOwner(path)?.kind === 'room' ? [] : [[folded(nameOf(path)), path] as const])),
  );
  // "Ferryman" and "Old Bo" name someone, where "calm" and "ALERT" name a time to speak.
  const areNames = paths.every(([key = '']) => /^\p{Lu}\p{Ll}/u.test(key) && !isUsualVerb(key));
  const isVerb = (path: readonly string[]): boolean =>
    path.length > 1 || (paths.length > 1 && !areNames && !byName.has(folded(path[0] ?? '')));
  const verbs = new Set(paths.filter(isVerb).map((path) => path.at(-1)));
  const isFlat = paths.every((path) => path.length < 2);
  return paths.map((path) => {
    const hasVerb = (isFlat ? isVerb(path) : path.length > 1) && verbs.size <= MAX_GUESSED_VERBS;
    const verb =
      hasVerb && verbId(path.at(-1) ?? '')
        ? verbNamed(path.at(-1) ?? '', project.verbs, nameFromKey)
        : defaultVerb(project);
    const keyed = nameFromKey((hasVerb ? path.slice(0, -1) : path).join(' '));
    const object = /\p{L}/u.test(keyed) ? keyed : `${name} ${keyed}`.trim();
    return joinAddress(
      byName.get(folded(object)) ?? ownerPath({ kind: 'prop', name: object, room: DEFAULT_ROOM }),
      verb,
    );
  });
}

/** JSON that Linepool did not write: a Tracery grammar, or any data with lists of lines in it. `name` is the file's. */
export function readOtherJson(
  json: unknown,
  name: string,
  project: Project,
  options: ImportOptions,
): Incoming {
  const grammar = grammarOf(json);
  const ownPool = joinAddress(ownerPath({ kind: 'prop', name, room: DEFAULT_ROOM }), defaultVerb(project));
  if (grammar) return readTracery(grammar, options.pool ?? ownPool, castOf(project));
  const remarks = new Remarks();
  const lists = findLists(dataOf(json), remarks);
  if (lists.length === 0)
    throw new InputError('This is not a Linepool file, and no list of lines was found in it.');

  const incoming = nothingIncoming();
  const known = new KnownLines(project);
  const ownCast = castOf(project);
  const added = new Cast(speakersIn(lists).filter((speaker) => !ownCast.find(speaker)));
  const cast = new Cast([...ownCast.names, ...added.names]);
  for (const speaker of added.names) incoming.objects.set(characterPath(added.find(speaker) ?? speaker), {});

  function lineOf(line: ListedLine, place: () => string, address: string): IncomingLine {
    const markup = (text: string): string => inOneBubble(cleanText(text, place, remarks));
    const languages = [...(line.languages ?? [])].filter(([, text]) => text.trim() !== '');
    const own =
      languages.find(
        ([locale]) => baseLanguage(locale) === baseLanguage(incoming.language ?? languageOf(project)),
      ) ?? languages[0];
    incoming.language ??= own?.[0];
    const text = withListedCue(line, markup(own?.[1] ?? line.text), cast);
    const translations = languages
      .filter((each) => each !== own)
      .map(([locale, each]) => ({ locale, text: markup(each), source: '' }));
    const old = known.withKey(line.key ?? '').find((each) => each.address === address);
    return {
      text,
      key: line.key,
      translations,
      ...(old && { id: old.line.id, isMatched: true, onlyWords: true }),
    };
  }

  const addresses = addressesOf(lists, name, project);
  for (const [index, { path, lines }] of lists.entries()) {
    const address = options.pool ?? (addresses[index] as string);
    const pool = incoming.pools.get(address) ?? { lines: [] };
    incoming.pools.set(address, pool);
    for (const line of lines) pool.lines.push(lineOf(line, () => quoted(path.join(' › ')), address));
  }
  const summary = `This JSON is another program’s. ${counted(lists.length, 'list')} of lines ${lists.length === 1 ? 'was' : 'were'} read from it, and none of its logic.`;
  return { ...incoming, notes: [summary, ...remarks.finish()], lacksNotes: true };
}
