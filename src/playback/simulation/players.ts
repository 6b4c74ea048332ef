import { itemVerb, joinAddress, nameOf } from '../address';
import type { Library } from '../library';
import { Memory } from '../memory';
import { Session } from '../session';
import type { Work } from '../work';
import { Budget } from './budget';

/** What there is to click in a game. */
export interface Playground {
  readonly rooms: readonly { readonly name?: string; readonly targets: readonly string[] }[];
  /** Paths. */
  readonly items: readonly string[];
  readonly verbs: readonly string[];
  /** `script`: the game's own code answers. `quiet`: the writer wants no line of its own there. */
  answerOf(address: string): 'script' | 'quiet' | undefined;
}

export interface Crowd {
  readonly players: number;
  /** For each player. */
  readonly clicks: number;
}

export interface HeardLine {
  readonly address: string;
  readonly lineId: string;
  /** How often it was heard, by all the players together. */
  readonly times: number;
  /** How many of the players heard it. */
  readonly players: number;
}

export interface Ranking extends Crowd {
  /** How many players were asked for, when the clicks were so costly that it stopped early. */
  readonly stoppedShortOf?: number;
  /** The most heard first, up to `RANKED_LINES`. */
  readonly lines: readonly HeardLine[];
  readonly distinctLines: number;
  /** Clicks by all the players together. */
  readonly outcomes: Readonly<Record<'fresh' | 'repeat' | 'script' | 'quiet' | 'silent', number>>;
}

export const RANKED_LINES = 100;
const CLICKS_PER_VISIT = 12;
const USES_AN_ITEM = 0.2;
const CLICKS_THE_INVENTORY = 0.1;
const LEAST_BUDGET = 3_000_000;
const BUDGET_PER_CLICK = 20;

/** One player's clicks. They wander between rooms, and come by the items one by one in a random order. */
function* wander(playground: Playground, session: Session, clicks: number): Generator<string> {
  const chance = new Memory(session.seed, 'wandering');
  const place = (among: readonly unknown[]): number => Math.floor(chance.draw() * among.length);
  const { rooms, items, verbs } = playground;
  const unfound = [...items];
  const held: string[] = [];
  let targets: readonly string[] = [];
  for (let click = 0; click < clicks; click++) {
    while (held.length < Math.floor(((click + 1) / clicks) * items.length)) {
      const [found = ''] = unfound.splice(place(unfound), 1);
      held.push(found);
      session.inventory.add(nameOf(found));
    }
    if (click === 0 || chance.draw() < 1 / CLICKS_PER_VISIT) {
      const room = rooms[place(rooms)];
      session.room = room?.name;
      targets = room?.targets ?? items;
    }
    const among = held.length > 0 && chance.draw() < CLICKS_THE_INVENTORY ? held : targets;
    const target = among[place(among)];
    const item = verbs.length === 0 || chance.draw() < USES_AN_ITEM ? held[place(held)] : undefined;
    const verb = item && item !== target ? itemVerb(nameOf(item)) : verbs[place(verbs)];
    if (target && verb) yield joinAddress(target, verb);
  }
}

/** Its progress runs from 0 to 1. The same game and crowd always give the same ranking. */
export function* rankLines(library: Library, playground: Playground, crowd: Crowd): Work<Ranking, number> {
  const heard = new Map<string, { -readonly [Key in keyof HeardLine]: HeardLine[Key] }>();
  const outcomes = { fresh: 0, repeat: 0, script: 0, quiet: 0, silent: 0 };
  const budget = new Budget(LEAST_BUDGET + BUDGET_PER_CLICK * crowd.players * crowd.clicks);
  let players = 0;
  while (players < crowd.players && !budget.isSpent) {
    const session = new Session(library, ++players);
    session.onEffort = budget.spend;
    const known = new Set<string>();
    for (const address of wander(playground, session, crowd.clicks)) {
      if (budget.isSpent) break;
      const answer = playground.answerOf(address);
      const click = answer === 'script' ? undefined : session.click(address);
      if (!click?.pool || !click.lineId) {
        outcomes[answer ?? 'silent']++;
        continue;
      }
      const line = heard.get(click.lineId) ?? {
        address: click.pool,
        lineId: click.lineId,
        times: 0,
        players: 0,
      };
      heard.set(line.lineId, line);
      line.times++;
      outcomes[known.has(line.lineId) ? 'repeat' : 'fresh']++;
      if (!known.has(line.lineId)) line.players++;
      known.add(line.lineId);
    }
    yield players / crowd.players;
  }
  const lines = [...heard.values()].sort((a, b) => b.times - a.times).slice(0, RANKED_LINES);
  return {
    ...crowd,
    players,
    ...(budget.isSpent && { stoppedShortOf: crowd.players }),
    lines,
    distinctLines: heard.size,
    outcomes,
  };
}
