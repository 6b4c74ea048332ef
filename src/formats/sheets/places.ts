import { PLAYER, SYSTEM } from '../../markup/cast';
import {
  characterPath,
  GAME,
  isAddress,
  isPhrase,
  itemVerb,
  joinAddress,
  nameOf,
  type OwnerKind,
  ownerPath,
  parseOwner,
  ROOMS,
  roomPath,
  splitAddress,
} from '../../playback/address';
import { roomNames } from '../../project/library';
import type { Project } from '../../project/project';
import { DEFAULT_ROOM, defaultVerb } from '../import/choosePool';
import { quoted, type Remarks } from '../import/remarks';
import type { Cells } from './cells';
import { Spellings } from './spellings';
import { kindNamed, type RowKind, verbNamed } from './values';

/** What blank cells stand for: the values above them. */
export interface Above {
  room: string;
  object: string;
  kind: RowKind | undefined;
  verb: string;
}

/** Works out which object and pool each row is about. */
export class Places {
  readonly speakers = new Set<string>();
  private readonly rooms: Spellings;
  private readonly names: Spellings;
  private readonly pathsByName = new Map<string, string[]>();
  private readonly verbs = new Map<string, string>();

  constructor(
    private readonly project: Project,
    private readonly remarks: Remarks,
  ) {
    for (const path of project.objects.keys()) {
      if (parseOwner(path)?.kind === 'room') continue;
      const paths = this.pathsByName.get(nameOf(path)) ?? [];
      this.pathsByName.set(nameOf(path), paths);
      paths.push(path);
    }
    this.rooms = new Spellings(roomNames(project), remarks);
    this.names = new Spellings([...this.pathsByName.keys(), PLAYER, SYSTEM], remarks);
  }

  /** Sees every row before any is placed. */
  survey(rows: readonly Cells[]): void {
    const speakers = new Set<string>();
    for (const cells of rows) {
      const speaker = cells.optionalWord('speaker');
      this.rooms.count(cells.word('room'), cells.exact('room').trim());
      this.names.count(cells.word('object'), cells.exact('object').trim());
      this.names.count(speaker, cells.exact('speaker').trim());
      if (speaker !== '' && !cells.has('id')) speakers.add(speaker);
    }
    for (const speaker of speakers) this.speakers.add(this.names.of(speaker));
  }

  speaker(cells: Cells, role: 'speaker' | 'poolSpeaker', isExact: boolean): string {
    const exact = isExact ? cells.exact(role).trim() : '';
    if (exact !== '' && !/[/:]/.test(exact)) return this.names.exactly(exact);
    const word = cells.optionalWord(role);
    return word && this.names.of(word);
  }

  name(word: string): string {
    return this.names.of(word);
  }

  verb(word: string): string {
    const verb = this.verbs.get(word) ?? verbNamed(word, this.project.verbs, (item) => this.names.of(item));
    this.verbs.set(word, verb);
    return verb;
  }

  /** Moves `above` on to this row. */
  follow(cells: Cells, above: Above, kind: RowKind | undefined, isExact: boolean): void {
    const name = (role: 'room' | 'object', spellings: Spellings): string => {
      const exact = cells.exact(role);
      if (role === 'object' && exact.includes('/') && (isAddress(exact) || parseOwner(exact))) return exact;
      if (isExact && !/[/:]/.test(exact)) return spellings.exactly(exact.trim());
      const word = cells.word(role);
      return word === '' || (role === 'object' && (isAddress(word) || parseOwner(word)))
        ? word
        : spellings.of(word);
    };
    const object = name('object', this.names);
    above.room = name('room', this.rooms) || above.room;
    if (object !== '' || kind) above.kind = kind;
    above.object = object || (kind === 'room' || kind === 'game' ? '' : above.object);
    if (!cells.has('verb')) return;
    const exact = cells.exact('verb');
    const isId =
      /^script\/[^/:]+$/.test(exact) ||
      (isExact && /^(item\/[^/:]+|[\p{Ll}\p{Lo}\p{M}\p{N}_]+)$/u.test(exact));
    above.verb = isId ? exact : this.verb(cells.word('verb'));
    if (above.verb === '') cells.fault('verb', `${quoted(exact)} is not a verb.`);
  }

  owner(cells: Cells, { room, object, kind: given }: Above): string | undefined {
    if (object.includes('/') || object.includes(':') || (object === GAME && !given))
      return splitAddress(object).owner;
    const kind = given === 'player' ? 'character' : (given ?? this.kindOfSection(room));
    if (kind === 'game') return GAME;
    if (kind === 'room') return roomPath(room || object || DEFAULT_ROOM);
    if (object === '' || kind === 'variable')
      return cells.fault('object', 'the object is missing, and there is none above it.');
    return kind
      ? ownerPath({ kind, name: object, room: room || DEFAULT_ROOM })
      : this.guessOwner(room, object);
  }

  address(cells: Cells, owner: string, above: Above, verb = above.verb): string {
    if (isPhrase(owner)) return owner;
    const item = cells.optionalWord('item');
    const written = splitAddress(above.object).verb;
    const chosen = item && cells.layout.shape === 'rows' ? itemVerb(this.names.of(item)) : written || verb;
    return joinAddress(owner, chosen || defaultVerb(this.project));
  }

  /** A "room" called Characters, Inventory or Phrases is a section of the sheet. */
  private kindOfSection(room: string): OwnerKind | undefined {
    const kind = this.project.objects.has(roomPath(room)) ? undefined : kindNamed(room);
    return kind === 'character' || kind === 'item' || kind === 'phrase' ? kind : undefined;
  }

  private guessOwner(room: string, name: string): string {
    const paths = this.pathsByName.get(name) ?? [];
    const known =
      paths.find((path) => parseOwner(path)?.room === room) ?? paths.find((path) => !path.startsWith(ROOMS));
    if (known) return known;
    if (room === '' && paths.length === 1) return paths[0] as string;
    if (!this.speakers.has(name) || name === PLAYER || name === SYSTEM)
      return ownerPath({ kind: 'prop', name, room: room || DEFAULT_ROOM });
    this.remarks.note(
      name,
      'An object that also speaks was taken for a character. A “kind” column can say otherwise',
    );
    return characterPath(name);
  }
}
