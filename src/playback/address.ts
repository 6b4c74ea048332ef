/** The owner of the fallback pools for the whole game. */
export const GAME = 'game';
/** The verb for using any item on something. */
export const ANY_ITEM = 'item';

// How the paths of each kind of owner begin. Props and hotspots are under their rooms.
export const ROOMS = 'rooms/';
export const CHARACTERS = 'characters/';
export const ITEMS = 'items/';
export const PHRASES = 'phrases/';
export const DIALOGS = 'dialogs/';
export const SCRIPTS = 'scripts/';

export type ObjectKind = 'room' | 'prop' | 'hotspot' | 'character' | 'item';
/** A `script` is one of the game's that belongs to no single object, such as a helper or an autoload. */
export type OwnerKind = ObjectKind | 'game' | 'phrase' | 'dialog' | 'script';

export interface Owner {
  readonly kind: OwnerKind;
  readonly name: string;
  /** The room's name, for a room and what is in it. */
  readonly room?: string;
}

const TOP_FOLDERS = new Map<string, OwnerKind>([
  ['rooms', 'room'],
  ['characters', 'character'],
  ['items', 'item'],
  ['phrases', 'phrase'],
  ['dialogs', 'dialog'],
  ['scripts', 'script'],
]);

/** Reads a path such as `rooms/Pier/props/Crate`. Undefined when it has no such shape. */
export function parseOwner(path: string): Owner | undefined {
  if (path === GAME) return { kind: 'game', name: GAME };
  const parts = path.split('/');
  const [top = '', name = '', folder, child = ''] = parts;
  const kind = TOP_FOLDERS.get(top);
  if (!kind || parts.includes('') || path.includes(':')) return undefined;
  if (parts.length === 2) return kind === 'room' ? { kind, name, room: name } : { kind, name };
  if (parts.length !== 4 || kind !== 'room') return undefined;
  if (folder === 'props') return { kind: 'prop', name: child, room: name };
  return folder === 'hotspots' ? { kind: 'hotspot', name: child, room: name } : undefined;
}

export function ownerPath({ kind, name, room }: Owner): string {
  if (kind === 'game') return GAME;
  return kind === 'prop' || kind === 'hotspot' ? `rooms/${room}/${kind}s/${name}` : `${kind}s/${name}`;
}

export const roomPath = (name: string): string => ROOMS + name;
export const characterPath = (name: string): string => CHARACTERS + name;
export const itemPath = (name: string): string => ITEMS + name;
export const dialogPath = (name: string): string => DIALOGS + name;
export const scriptPath = (name: string): string => SCRIPTS + name;

/** A room itself, not what is in it. */
export const isRoom = (path: string): boolean => /^rooms\/[^/]+$/.test(path);
export const isCharacter = (path: string): boolean => path.startsWith(CHARACTERS);
export const isItem = (path: string): boolean => path.startsWith(ITEMS);
export const isDialog = (path: string): boolean => path.startsWith(DIALOGS);

/** `rooms/Pier`, for that room and what is in it. */
export function roomPathOf(path: string): string | undefined {
  return /^rooms\/[^/]+/.exec(path)?.[0];
}

/** The item that a verb such as `item/Rope` uses. */
export function itemPathOf(verb: string): string | undefined {
  const item = itemOfVerb(verb);
  return item === undefined ? undefined : itemPath(item);
}

/** What a pool cannot be without: its owner, that owner's room, and the item used. */
export function pathsNeededBy(address: string): string[] {
  const { owner, verb } = splitAddress(address);
  return [owner, roomPathOf(owner), itemPathOf(verb)].filter((path) => path !== undefined);
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** A phrase has the verb `''`. */
export function splitAddress(address: string): { owner: string; verb: string } {
  const colon = address.indexOf(':');
  if (colon < 0) return { owner: address, verb: '' };
  return { owner: address.slice(0, colon), verb: address.slice(colon + 1) };
}

export function joinAddress(owner: string, verb: string): string {
  return verb === '' ? owner : `${owner}:${verb}`;
}

export function isAddress(address: string): boolean {
  const { owner, verb } = splitAddress(address);
  const kind = parseOwner(owner)?.kind;
  if (kind === 'phrase') return owner === address;
  return kind !== undefined && /^(item\/|script\/)?[^/:]+$/.test(verb);
}

export function phraseAddress(name: string): string {
  return PHRASES + name;
}

export function isPhrase(address: string): boolean {
  return address.startsWith(PHRASES);
}

const SCRIPT_VERB = 'script/';

/** Where the lines of one part of an owner's script are kept: a function, a constant, or its options. */
export function scriptAddress(owner: string, part: string): string {
  return joinAddress(owner, SCRIPT_VERB + part);
}

/** Its lines are strings in the game's own files. Nothing picks among them. */
export function isScriptAddress(address: string): boolean {
  return address.includes(`:${SCRIPT_VERB}`);
}

/** `_on_click` for `items/Key:script/_on_click`. */
export function scriptPartOf(address: string): string | undefined {
  return isScriptAddress(address) ? splitAddress(address).verb.slice(SCRIPT_VERB.length) : undefined;
}

export function itemVerb(item: string): string {
  return `${ANY_ITEM}/${item}`;
}

/** `Key` for the verb `item/Key`. */
export function itemOfVerb(verb: string): string | undefined {
  return verb.startsWith(`${ANY_ITEM}/`) ? verb.slice(ANY_ITEM.length + 1) : undefined;
}

/**
 * The pools asked for a click, in order. `currentRoom` is where the player stands: it gives
 * characters and inventory items, which belong to no room, a room to fall back on.
 */
export function fallbackChain(address: string, currentRoom?: string): string[] {
  if (isPhrase(address)) return [address];
  const { owner, verb } = splitAddress(address);
  const room = owner === GAME ? undefined : (parseOwner(owner)?.room ?? currentRoom);
  const owners = new Set(room ? [owner, roomPath(room), GAME] : [owner, GAME]);
  const verbs = itemOfVerb(verb) === undefined ? [verb] : [verb, ANY_ITEM];
  return [...owners].flatMap((each) => verbs.map((eachVerb) => joinAddress(each, eachVerb)));
}
