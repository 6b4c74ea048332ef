import type { ImportOptions } from '../formats/import/options';
import { formatCue } from '../markup/writeCue';
import {
  ANY_ITEM,
  DIALOGS,
  ITEMS,
  isDialog,
  itemOfVerb,
  nameOf,
  roomPath,
  splitAddress,
} from '../playback/address';
import { compareLocales } from '../playback/locale';
import { type Said, saidIn } from '../playback/script/steps';
import { type Arrangement, freshSeed, Session } from '../playback/session';
import { InputError } from '../project/inputError';
import { grouped } from '../project/labels';
import { libraryOf, roomNames } from '../project/library';
import type { Project, Value } from '../project/project';
import { nearestName } from '../project/search/nearestName';
import { resolveAddress, resolveOwner } from '../project/search/resolveAddress';
import { withVoice } from '../project/voice/heard';
import { type Played, type ScriptOptions, ScriptPlayer, stepOf } from './playScripts';
import { loadProject } from './source';
import { printable, printLines, progress, tell } from './terminal';

export interface PlayOptions extends ImportOptions, ScriptOptions {
  readonly scripts?: boolean;
  readonly clicks: number;
  readonly seed?: number;
  readonly set?: readonly (readonly [string, Value])[];
  readonly has?: readonly string[];
  readonly room?: string;
  readonly json?: boolean;
}

const CLICKS_BETWEEN_REPORTS = 10_000;

/** It is no error, since a line may test a name that nothing declares. */
function noteSlip(kind: string, name: string, known: readonly string[]): void {
  const near = known.includes(name) || name.includes('.') ? undefined : nearestName(name, known);
  if (near) tell(`The project has no ${kind} “${name}”. Did you mean “${near}”?`);
}

/** `--set` and `--has`. */
function openingSteps(project: Project, { set = [], has = [] }: PlayOptions): Arrangement[] {
  const items = project.objects.keysStartingWith(ITEMS).map(nameOf);
  const held = has.map((given) => {
    const typed = given.replace(/^items\//, '');
    const alike = items.find((item) => item.toLowerCase() === typed.toLowerCase());
    return { kind: 'hold', item: items.includes(typed) ? typed : (alike ?? typed), held: true } as const;
  });
  const variables = project.variables.keys();
  for (const [variable] of set) noteSlip('variable', variable, variables);
  for (const { item } of held) noteSlip('item', item, items);
  return [...set.map(([variable, value]) => ({ kind: 'set', variable, value }) as const), ...held];
}

function roomOf(project: Project, { room }: PlayOptions): string | undefined {
  const rooms = roomNames(project).map((name) => roomPath(name));
  return room === undefined ? undefined : nameOf(resolveOwner(project, room, rooms));
}

/** It is no error, since a script may ask for any verb. */
function noteUnknownVerb(project: Project, address: string): void {
  const { verb } = splitAddress(address);
  if (verb === '' || project.pools.has(address) || itemOfVerb(verb) !== undefined) return;
  const verbs = new Set([
    ANY_ITEM,
    ...project.verbs.map(({ id }) => id),
    ...project.pools.keys().map((each) => splitAddress(each).verb),
  ]);
  const near = verbs.has(verb) ? undefined : nearestName(verb, verbs);
  if (near) tell(`No pool has the verb “${verb}”. Did you mean “${near}”?`);
}

/** A dialog, a room's entrance and the game's start say nothing through pools alone. */
function noteScriptsNeeded(project: Project, typed: string): void {
  const { owner, verb } = splitAddress(typed);
  if (project.scripts.size === 0 || project.pools.has(typed)) return;
  const advice = `“${typed}” is played by the game’s scripts. Add --scripts.`;
  const isTalk = isDialog(owner) || (verb === '' && project.objects.has(DIALOGS + owner));
  if (isTalk && verb === '') throw new InputError(advice);
  if (isTalk || (/^(start|enter)$/.test(verb) && !project.verbs.some(({ id }) => id === verb))) tell(advice);
}

interface Row {
  readonly pool: string | null;
  readonly said: readonly Pick<Said, 'utterance' | 'line'>[];
  readonly waiting?: Played['waiting'];
}

function describe({ said, waiting }: Row): string {
  const bubbles = said.map(({ utterance }) =>
    (formatCue(utterance) + utterance.text).replaceAll('\n', '\n    '),
  );
  const options =
    waiting?.kind === 'choice' ? waiting.options.map(({ id, text }) => `\n  > ${id}: ${text}`) : [];
  return printable((bubbles.join('\n  ') || '(nothing is said)') + options.join(''));
}

function asJson(project: Project, { pool, said, waiting }: Row, locale: string): string {
  return JSON.stringify({
    pool,
    said: said.map(({ utterance, line }) => withVoice(project, utterance, line ?? null, locale)),
    ...(waiting?.kind === 'choice' && { options: waiting.options.map(({ id, text }) => ({ id, text })) }),
    ...(waiting?.kind === 'question' && { question: waiting.words }),
  });
}

function* rounds<Each>(clicks: number, each: readonly Each[]): Generator<Each> {
  for (let round = 1; round <= clicks; round++) {
    if (round % CLICKS_BETWEEN_REPORTS === 0) progress(`Playing ${grouped(round)} of ${grouped(clicks)}`);
    yield* each;
  }
}

function* poolRows(project: Project, typed: readonly string[], options: PlayOptions): Generator<Row> {
  for (const address of new Set(typed)) noteScriptsNeeded(project, address);
  const addresses = typed.map((address) => resolveAddress(project, address));
  for (const address of new Set(addresses)) noteUnknownVerb(project, address);
  const session = new Session(libraryOf(project), options.seed ?? freshSeed());
  Object.assign(session, { room: roomOf(project, options), locale: options.locale ?? '' });
  for (const step of openingSteps(project, options)) session.arrange(step);
  const warned = new Set<string>();
  for (const address of rounds(options.clicks, addresses)) {
    const { pool, said, lineId, warnings } = session.click(address);
    for (const warning of warnings) {
      if (!warned.has(warning)) tell(`${address}: ${warning}`);
      warned.add(warning);
    }
    yield { pool, said: said.map((utterance) => ({ utterance, line: lineId ?? undefined })) };
  }
}

export function* scriptRows(
  project: Project,
  typed: readonly string[],
  options: PlayOptions,
): Generator<Row> {
  const room = roomOf(project, options);
  const steps = typed.map((address) => stepOf(project, address, room, options.locale ?? ''));
  for (const step of steps) if (step.kind === 'click') noteUnknownVerb(project, step.address);
  const player = new ScriptPlayer(project, options.seed ?? freshSeed(), options);
  if (steps[0]?.kind !== 'start') player.prepare({ kind: 'start' });
  if (room !== undefined && room !== player.session.room) player.prepare({ kind: 'enter', room });
  for (const step of openingSteps(project, options)) player.prepare(step);
  for (const step of rounds(options.clicks, steps)) {
    const { happenings, waiting } = player.play(step);
    const pools = happenings.flatMap((each) => (each.kind === 'pool' && each.click.pool) || []);
    yield { pool: pools[0] ?? null, said: saidIn(happenings), waiting };
    if (waiting?.kind === 'question') player.stopAt(waiting);
  }
  player.finish();
}

export async function play(source: string, typed: readonly string[], options: PlayOptions): Promise<void> {
  const project = await loadProject(source, options);
  const { locale = '', json, scripts, choose, answer } = options;
  if (locale && !project.locales.some((each) => compareLocales(locale, each) > 0))
    tell(`Nothing is translated into ${locale}, so the source text is played.`);
  function* printed(): Generator<string> {
    for (const row of (scripts || choose || answer ? scriptRows : poolRows)(project, typed, options))
      yield json ? asJson(project, row, locale) : describe(row);
  }
  await printLines(printed());
}
