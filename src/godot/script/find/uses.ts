import { SYSTEM } from '../../../markup/cast';
import { nameOf } from '../../../playback/address';
import { nameOfParameter, type Scope } from '../scope';
import { findMethod, lineage, type Script } from '../script';
import { type Speakers, speakerOf } from '../speech';
import { fieldOf } from '../syntax';
import { flowsOf } from './flows';
import { isStore, type Outlet, type Route, type Store } from './routes';
import type { FormatStyle } from './shape';

/** What becomes of a value in the end. */
export interface Use {
  readonly role: Outlet['role'] | 'key';
  /** Absent when it is not one of the characters, or not always the same one. */
  readonly speaker?: string;
  /** Who says it instead of a character. */
  readonly voice?: string;
  /** Only this entry of the value is used. */
  readonly entry?: string;
  readonly isPart?: boolean;
  readonly format?: FormatStyle;
}

/** A script of the game, and who is there for it to name. */
export interface Reader {
  readonly script: Script;
  readonly speakers: Speakers;
  /** The path of its object, or `scripts/NAME`. */
  readonly owner: string;
}

const RANKS: readonly Use['role'][] = [
  'say',
  'systemText',
  'queue',
  'markup',
  'option',
  'description',
  'label',
];
export const isSpoken = (role: Use['role']): boolean =>
  RANKS.slice(0, RANKS.indexOf('option')).includes(role);

/** The use that says most about a text. It has a speaker only if all who say it are the same. */
export function mainUse(uses: readonly Use[]): Use | undefined {
  const shown = uses.filter(({ role }) => role !== 'key');
  if (shown.length < 2) return shown[0];
  const rank = ({ role, isPart }: Use): number => RANKS.indexOf(role) + (isPart ? RANKS.length : 0);
  const main = shown.reduce((best, each) => (rank(each) < rank(best) ? each : best));
  const agree = shown.every(
    ({ role, speaker, isPart }) => isPart || !isSpoken(role) || speaker === main.speaker,
  );
  return agree ? main : { ...main, speaker: undefined };
}

const MAX_USES = 48;
const SPEAKING_NAME = /^_?(queue_)?(say|speak|narrate)(_|$)/;
const TEXT_NAME = /text|line|message|msg|dialog|words|sentence/i;
/** Every object has these, so reading one says nothing about the game's own variables. */
const ENGINE_NAME = /^(id|name|script_name)$/;

const sameUse = (one: Use, other: Use): boolean =>
  one.role === other.role &&
  one.speaker === other.speaker &&
  one.voice === other.voice &&
  one.entry === other.entry &&
  one.isPart === other.isPart &&
  one.format === other.format;

/** The use of a value that goes by a route to where `use` is made. */
function along({ entry, under, isPart, format }: Route, use: Use): Use {
  const wanted = use.entry !== undefined && !under?.includes(use.entry) ? use.entry : entry;
  const { role, speaker, voice } = use;
  return { role, speaker, voice, entry: wanted, isPart: use.isPart || isPart, format: use.format ?? format };
}

/**
 * Follows values through the variables and functions of all a game's scripts, back from where they are
 * shown. It goes by names: scripts that extend the same one share theirs, and a name on an object of
 * unknown script may be any script's.
 */
export class Uses {
  private readonly bySlot = new Map<string, Use[]>();
  private readonly sources = new Map<string, [slot: string, route?: Route][]>();
  private readonly families = new Map<Script, number>();
  private readonly places = new Map<Script, number>();

  constructor(readers: readonly Reader[]) {
    for (const { script } of readers) this.places.set(script, this.places.size);
    const found: [string, Use][] = [];
    for (const reader of readers) {
      for (const [from, route] of flowsOf(reader.script.root).moves) {
        const slot = this.slotOf(from, reader.script, 'read');
        const end = this.endOf(route, reader);
        if (typeof end === 'string') this.link(end, slot, route);
        else if (end) found.push([slot, along(route, end)]);
      }
    }
    for (const { script } of readers) this.linkNames(script);
    this.spread(found);
    this.spread(readers.flatMap((reader) => this.speakingParameters(reader)));
  }

  /** As plain data: all that decides the uses of a text, apart from its own script. */
  summary(): unknown {
    return [[...this.places.keys()].map((script) => [script.path, this.familyOf(script)]), [...this.bySlot]];
  }

  /** The uses of a text that takes this route. */
  of(route: Route, reader: Reader): Use[] {
    const end = this.endOf(route, reader);
    const uses = typeof end === 'string' ? (this.bySlot.get(end) ?? []) : end ? [end] : [];
    return uses
      .map((use) => along(route, use))
      .filter(({ entry }) => entry === undefined || route.under?.includes(entry));
  }

  /** The uses of a script's variable, which a scene may give a value. */
  ofMember(script: Script, name: string): readonly Use[] {
    return this.bySlot.get(`${this.familyOf(script)} ${name} value`) ?? [];
  }

  /** The game's own function that a call to `say` runs, unless it is a character's. */
  private ownSay({ role, call }: Outlet, script: Script): boolean {
    if (role !== 'say' || !call) return false;
    return !!findMethod(call.receiver === '' ? script : script.helpers.get(call.receiver), call.method);
  }

  private endOf({ to }: Route, { script, speakers }: Reader): Use | string | undefined {
    if (isStore(to)) return this.slotOf(to, script, 'write');
    if (to.kind !== 'outlet') return to.kind === 'key' ? { role: 'key' } : undefined;
    const { role, call, definition } = to;
    if (role === 'systemText') return { role, speaker: SYSTEM };
    if (role !== 'say' || !call) return { role };
    const scope: Scope = { owner: script, script, definition, passed: new Map() };
    const speaker = speakerOf(call.receiver, scope, speakers);
    if (speaker !== undefined) return { role, speaker };
    if (!this.ownSay(to, script)) return { role, voice: /^(?:C\.)?([A-Z]\w+)$/.exec(call.receiver)?.[1] };
    return this.slotOf(
      { kind: 'member', receiver: call.receiver, name: call.method, part: 0 },
      script,
      'write',
    );
  }

  private familyOf(script: Script): number | undefined {
    if (!this.families.has(script))
      this.families.set(script, this.places.get(lineage(script).at(-1) ?? script) ?? -1);
    return this.families.get(script);
  }

  private slotOf(store: Store, script: Script, access: 'read' | 'write'): string {
    if (store.kind === 'local') return `local ${this.places.get(script)} ${store.name}`;
    const holder = store.receiver === '' ? script : script.helpers.get(store.receiver);
    return `${holder ? this.familyOf(holder) : access} ${store.name} ${store.part}`;
  }

  private link(to: string, from: string, route?: Route): void {
    const sources = this.sources.get(to);
    if (sources) sources.push([from, route]);
    else this.sources.set(to, [[from, route]]);
  }

  /** Joins a script's names to the same names on objects whose script is unknown. */
  private linkNames(script: Script): void {
    const family = this.familyOf(script);
    for (const name of script.members.keys()) {
      if (ENGINE_NAME.test(name)) continue;
      this.link(`read ${name} value`, `${family} ${name} value`);
    }
    for (const name of script.functions.keys()) this.link(`read ${name} result`, `${family} ${name} result`);
  }

  private spread(found: [string, Use][]): void {
    for (const [slot, use] of found) {
      const uses = this.bySlot.get(slot) ?? [];
      if (uses.length >= MAX_USES || uses.some((each) => sameUse(each, use))) continue;
      this.bySlot.set(slot, [...uses, use]);
      for (const [from, route] of this.sources.get(slot) ?? [])
        found.push([from, route ? along(route, use) : use]);
      if (!/^(local|write) /.test(slot)) found.push([slot.replace(/^\S+/, 'write'), use]);
    }
  }

  /** A function named for speaking may show its text in a way that cannot be followed, such as a signal. */
  private speakingParameters({ script, owner }: Reader): [string, Use][] {
    return [...script.functions].flatMap(([name, definition]): [string, Use][] => {
      if (!SPEAKING_NAME.test(name)) return [];
      const names = fieldOf(definition, 'parameters')?.children.map(nameOfParameter) ?? [];
      const slots = names.map((_, index) => `${this.familyOf(script)} ${name} ${index}`);
      const isShown = slots.some((slot) => this.bySlot.get(slot)?.some(({ role }) => isSpoken(role)));
      const slot = slots[names.length === 1 ? 0 : names.findIndex((each) => TEXT_NAME.test(each))];
      const voice = names.length === 1 ? nameOf(owner) : undefined;
      return slot && !isShown ? [[slot, { role: 'say', voice }]] : [];
    });
  }
}
