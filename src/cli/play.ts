import type { ImportOptions } from '../formats/import/options';
import { formatCue } from '../markup/writeCue';
import { ANY_ITEM, itemOfVerb, nameOf, splitAddress } from '../playback/address';
import { type Click, freshSeed, Session } from '../playback/session';
import { grouped } from '../project/labels';
import { libraryOf, roomNames } from '../project/library';
import { nearestName } from '../project/nearestName';
import type { Project, Value } from '../project/project';
import { resolveAddress, resolveOwner } from '../project/resolveAddress';
import { withVoice } from '../project/voice/heard';
import { loadProject } from './source';
import { printable, printLines, progress, tell } from './terminal';

export interface PlayOptions extends ImportOptions {
  readonly clicks: number;
  readonly seed?: number;
  readonly set?: readonly (readonly [string, Value])[];
  readonly has?: readonly string[];
  readonly room?: string;
  readonly json?: boolean;
}

const CLICKS_BETWEEN_REPORTS = 10_000;

function startSession(
  project: Project,
  { seed = freshSeed(), set = [], has = [], room, locale = '' }: PlayOptions,
): Session {
  const session = new Session(libraryOf(project), seed);
  for (const [name, value] of set) session.variables.set(name, value);
  const items = project.objects.keysStartingWith('items/').map(nameOf);
  for (const typed of has.map((item) => item.replace(/^items\//, ''))) {
    const alike = items.find((item) => item.toLowerCase() === typed.toLowerCase());
    session.inventory.add(items.includes(typed) ? typed : (alike ?? typed));
  }
  const rooms = roomNames(project).map((name) => `rooms/${name}`);
  session.room = room === undefined ? undefined : nameOf(resolveOwner(project, room, rooms));
  session.locale = locale;
  if (locale && !project.locales.some((each) => `${locale}_`.startsWith(`${each}_`))) {
    tell(`Nothing is translated into ${locale}, so the source text is played.`);
  }
  return session;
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

function describe({ said }: Click): string {
  const bubbles = said.map((utterance) => (formatCue(utterance) + utterance.text).replaceAll('\n', '\n    '));
  return printable(bubbles.join('\n  ')) || '(nothing is said)';
}

export async function play(source: string, typed: readonly string[], options: PlayOptions): Promise<void> {
  const project = await loadProject(source, options);
  const addresses = typed.map((address) => resolveAddress(project, address));
  for (const address of new Set(addresses)) noteUnknownVerb(project, address);
  const session = startSession(project, options);
  const warned = new Set<string>();

  function* clicks(): Generator<string> {
    for (let round = 1; round <= options.clicks; round++) {
      if (round % CLICKS_BETWEEN_REPORTS === 0)
        progress(`Playing ${grouped(round)} of ${grouped(options.clicks)}`);
      for (const address of addresses) {
        const click = session.click(address);
        for (const warning of click.warnings)
          if (warned.size < warned.add(warning).size) tell(`${address}: ${warning}`);
        yield options.json
          ? JSON.stringify({
              pool: click.pool,
              said: click.said.map((utterance) =>
                withVoice(project, utterance, click.lineId, session.locale),
              ),
            })
          : describe(click);
      }
    }
  }
  await printLines(clicks());
}
