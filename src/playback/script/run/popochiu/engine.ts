import { characterPath, nameOf, parseOwner, splitAddress } from '../../../address';
import { ancestry } from '../../keys';
import type { DialogChoice } from '../../steps';
import type { Machine } from '../machine';
import { awaken } from '../members';
import { type Flow, Signal } from '../tasks';
import {
  Callable,
  type Datum,
  Instance,
  isFloat,
  isText,
  type Kind,
  lookUp,
  numberOf,
  plain,
  UNSURE,
  Unsure,
} from '../values';
import type { Api } from './api';
import { CHARACTER, CHARACTERS } from './characters';
import { answer, CLICKABLE, fallBack } from './clicks';
import { CORE, INTERFACE, LISTED } from './core';
import { buildOptions, DIALOG, DIALOGS, NEW_OPTION, OPTION } from './dialogs';
import { INVENTORY, ITEM } from './items';
import { LINES, playPool } from './lines';
import { CLASS, GODOT, NODE, OBJECT, TREE } from './nodes';
import { ROOM, ROOMS, STATE } from './rooms';

const CLICKED = [CLICKABLE, LISTED, NODE, OBJECT];

/** Nearest first. */
const APIS: Readonly<Record<Kind, readonly Api[]>> = {
  E: [CORE, NODE, OBJECT],
  C: [CHARACTERS, NODE, OBJECT],
  I: [INVENTORY, NODE, OBJECT],
  R: [ROOMS, NODE, OBJECT],
  D: [DIALOGS, NODE, OBJECT],
  G: [INTERFACE, NODE, OBJECT],
  Lines: [LINES, OBJECT],
  godot: [GODOT],
  tree: [TREE],
  room: [ROOM, LISTED, NODE, OBJECT],
  prop: CLICKED,
  hotspot: CLICKED,
  character: [CHARACTER, ...CLICKED],
  item: [ITEM, ...CLICKED],
  dialog: [DIALOG, LISTED, OBJECT],
  option: [OPTION, OBJECT],
  state: [STATE, OBJECT],
  group: [NODE, OBJECT],
  node: [NODE, OBJECT],
  object: [NODE, OBJECT],
  class: [CLASS],
};

const FOLDERS: Partial<Record<Kind, string>> = { C: 'characters', I: 'items', R: 'rooms', D: 'dialogs' };
const OBJECT_KINDS: readonly Kind[] = ['room', 'prop', 'hotspot', 'character', 'item', 'dialog'];

const TYPES: Readonly<Record<string, (value: Datum) => boolean>> = {
  bool: (value) => typeof value === 'boolean',
  int: (value) => numberOf(value) !== undefined && !isFloat(value),
  float: isFloat,
  String: isText,
  Array: Array.isArray,
  Dictionary: (value) => value instanceof Map,
  Callable: (value) => value instanceof Callable,
};

/** Popochiu, as far as scripts can tell it from the real one. */
export class Engine {
  room?: Instance;
  player?: Instance;
  isChangingRoom = false;
  /** The address of the latest click. */
  address?: string;
  /** The options that the player is to choose among. */
  offered?: { readonly choice: DialogChoice; readonly options: readonly Instance[] };
  commandScript?: Instance;
  readonly commands = new Map<Datum, { readonly name: string; readonly fallback?: Callable }>();
  private readonly readied = new Set<Instance>();
  private readonly present = new Map<Instance, Instance[]>();

  constructor(private readonly machine: Machine) {}

  get command(): Datum {
    return plain(this.singleton('E')?.fields.get('current_command') ?? -1);
  }

  /** The click's address, until Popochiu forgets what was clicked. */
  get clicked(): string | undefined {
    const isClicked = ['E', 'I'].some((name) => this.singleton(name)?.fields.get('clicked'));
    return isClicked ? this.address : undefined;
  }

  singleton(name: string): Instance | undefined {
    if (/^([ECIRDG]|Lines)$/.test(name)) return this.machine.instance(name as Kind, name);
    const isGodot = /^(Engine|FileAccess|ResourceLoader|TranslationServer|PopochiuDialogOption)$/.test(name);
    return isGodot ? this.machine.instance('godot', name) : undefined;
  }

  object(path: string | undefined): Instance | undefined {
    if (path === undefined) return undefined;
    const kind = OBJECT_KINDS.find((each) => each === parseOwner(path)?.kind);
    const { machine } = this;
    return (
      kind && machine.game.objects.get(path) && machine.instance(kind, path, machine.setupOf(path)?.script)
    );
  }

  objectsIn(folder: string): Instance[] {
    const isInside = (path: string): boolean => !path.includes('/', folder.length + 1);
    return this.machine.game.objects
      .keysStartingWith(`${folder}/`)
      .filter(isInside)
      .flatMap((path) => this.object(path) ?? []);
  }

  /** By its name for scripts, or its node's. */
  within(folder: string, name: string): Instance | undefined {
    const goesBy = (each: Instance): boolean =>
      !!this.machine
        .setupOf(each.name)
        ?.values?.some((set) => /^(script_)?name$/.test(set.name) && set.value === name);
    return this.object(`${folder}/${name}`) ?? this.objectsIn(folder).find(goesBy);
  }

  stateOf({ name }: Instance): Instance {
    return this.machine.instance('state', `${name}.state`, this.machine.setupOf(name)?.state);
  }

  charactersIn(room: Instance): Instance[] {
    const visitors = this.machine.game.objects.get(room.name)?.visitors ?? [];
    const characters =
      this.present.get(room) ??
      visitors.flatMap(({ character }) => this.object(characterPath(nameOf(character))) ?? []);
    this.present.set(room, characters);
    return characters;
  }

  /** For what is made once in a game: a character, an item, a dialog or an autoload. */
  *ready(self: Instance): Flow {
    if (this.readied.has(self) || self.kind === 'prop' || self.kind === 'hotspot') return;
    this.readied.add(self);
    yield* awaken(this.machine, self);
    if (self.kind === 'dialog') yield* buildOptions(this.machine, self);
  }

  signal(owner: string, name: string): Signal {
    const self = this.singleton(owner);
    const signal = self && (self.fields.get(name) ?? this.property(self, name));
    return signal instanceof Signal ? signal : new Signal();
  }

  emit(owner: string, name: string, given: readonly Datum[]): Flow {
    return this.machine.tasks.emit(this.signal(owner, name), given);
  }

  property(self: Instance, name: string): Datum | undefined {
    const worked = this.find(self, 'properties', name);
    if (worked) return worked(self, this.machine);
    const start = this.find(self, 'starts', name)?.(self, this.machine);
    if (start !== undefined) self.fields.set(name, start);
    return start !== undefined ? start : this.listed(self, name);
  }

  /** `R.Pier`. Popochiu puts a letter before a name that starts with a digit, as in `R.R2Cellar`. */
  private listed({ kind }: Instance, name: string): Instance | undefined {
    const folder = FOLDERS[kind];
    if (!folder) return undefined;
    return (
      this.within(folder, name) ?? (/^[CIRD]\d/.test(name) ? this.within(folder, name.slice(1)) : undefined)
    );
  }

  /** False when it is an ordinary variable. */
  *assign(self: Instance, name: string, value: Datum): Flow<boolean> {
    const setter = this.find(self, 'setters', name);
    if (setter) yield* setter(self, value, this.machine);
    return !!setter;
  }

  has(self: Instance, name: string): boolean {
    return !!this.find(self, 'methods', name) || (name.startsWith('queue_') && this.has(self, name.slice(6)));
  }

  /** Undefined for a function that is not known. */
  call(self: Instance, name: string, given: readonly Datum[]): Datum | Flow<Datum> | undefined {
    const method =
      self.name === 'PopochiuDialogOption' && name === 'new' ? NEW_OPTION : this.find(self, 'methods', name);
    if (method) return method(self, given, this.machine);
    if (name.startsWith('get_')) return this.listed(self, name.slice('get_'.length));
    if (!name.startsWith('queue_')) return undefined;
    return new Callable(() => this.machine.callMethod(self, name.slice('queue_'.length), given));
  }

  /** One element of `E.queue`. */
  *runQueued(instruction: Datum): Flow {
    if (instruction instanceof Callable) yield* instruction.run([]);
    else if (isText(instruction)) yield* this.machine.speech.queued(instruction);
  }

  /** A handler that is still the template does not wait for the fallback. */
  *template(): Flow<Datum> {
    yield* this.machine.tasks.start(fallBack(this.machine));
    return null;
  }

  play({ pool, own }: { pool: string; own?: boolean }, self: Instance): Flow<unknown> {
    const isClickable = /^(prop|hotspot|character|item)$/.test(self.kind);
    return own && isClickable
      ? answer(this.machine, self, splitAddress(pool).verb, pool)
      : playPool(this.machine, pool);
  }

  isOfType(value: Datum, type: string): Datum {
    if (value instanceof Unsure) return UNSURE;
    const test = lookUp(TYPES, type.replace(/\[.*/, ''));
    if (test || !(value instanceof Instance)) return test?.(value) ?? false;
    const script = this.machine.named(type)?.script;
    if (script !== undefined) return ancestry(this.machine.game.scripts, value.script).includes(script);
    if (type === 'PopochiuClickable') return /^(prop|hotspot|character)$/.test(value.kind);
    const kind = /^Popochiu(?:Inventory|Dialog(?=O))?(\w+)$/.exec(type)?.[1]?.toLowerCase();
    return kind === undefined ? UNSURE : kind === value.kind;
  }

  private find<Part extends keyof Api>(
    self: Instance,
    part: Part,
    name: string,
  ): NonNullable<Api[Part]>[string] | undefined {
    for (const api of APIS[self.kind]) {
      const entries = api[part];
      if (entries && Object.hasOwn(entries, name)) return entries[name] as NonNullable<Api[Part]>[string];
    }
    return undefined;
  }
}
