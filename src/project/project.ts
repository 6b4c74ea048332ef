import type { Pool, Translation } from '../playback/pool';
import type { Action } from '../playback/script/steps';
import type { ScriptTree } from '../playback/script/tree';
import type { Arrangement } from '../playback/session';
import type { Look, Portrait, Rectangle, Visitor } from './art/look';
import type { Comment } from './comments/comment';
import type { GameLink, Origin } from './game/link';
import type { Mark } from './game/seen';
import { Table } from './table';
import { VERB_SETS, type Verb } from './verbs/verbs';
import type { Recording } from './voice/recording';

export type { GameString, Line, Pool, Translation } from '../playback/pool';

export type Value = string | number | boolean;

/** A room, prop, hotspot, character, inventory item, dialog or shared script. Its path gives its kind and its name. */
export interface GameObject {
  /** What players read, and what `$object` says. Absent means its name. */
  readonly title?: string;
  /** Of the title. */
  readonly translations?: readonly Translation[];
  readonly unclickable?: boolean;
  /** Verbs that the writer marked as needing no line. */
  readonly needsNothing?: readonly string[];
  /** A room's is its background, and an item's is its icon. */
  readonly look?: Look;
  /** Rooms: the part of the plane that the stage shows. */
  readonly bounds?: Rectangle;
  /** Rooms. */
  readonly visitors?: readonly Visitor[];
  /** As `#rrggbb`: a character's speech, or what shows behind a room's art. */
  readonly color?: string;
  /** Characters. */
  readonly portraits?: readonly Portrait[];
  readonly origin?: Origin;
}

/** A run on the stage, kept to be replayed after edits. */
export interface Playtest {
  readonly seed: number;
  /** It follows the game's scripts. */
  readonly scripts?: boolean;
  readonly steps: readonly PlaytestStep[];
}

/** `heard` is what was heard at the time: a bubble each, as markup. */
export type PlaytestStep = Arrangement | (Action & { readonly heard: readonly string[] });

/** The whole document. Apart from the tables themselves, everything in it is plain JSON. */
export interface Project {
  readonly name: string;
  readonly verbs: readonly Verb[];
  /** The character that `Player` stands for. */
  readonly player?: string;
  readonly emotions: readonly string[];
  /** The language that it is written in, as a locale. Absent means English. */
  readonly language?: string;
  /** The languages that it is translated into. */
  readonly locales: readonly string[];
  /** Words that the spelling checker accepts. */
  readonly words: readonly string[];
  readonly pixelArt?: boolean;
  readonly game?: GameLink;
  /** Starting values, by name. */
  readonly variables: Table<Value>;
  /** By path. Every owner of a pool is here, apart from the game and phrases. */
  readonly objects: Table<GameObject>;
  /** By address, phrases included. */
  readonly pools: Table<Pool>;
  /** The game's scripts as they were last read, by key. No edit changes them. */
  readonly scripts: Table<ScriptTree>;
  /** What the writer said of conditions that the scripts do not settle, by the question's id. */
  readonly answers: Table<boolean>;
  /** `data:image/...` addresses, by a hash of their content. */
  readonly pictures: Table<string>;
  /** By name. */
  readonly playtests: Table<Playtest>;
  /** By a random key. */
  readonly comments: Table<Comment>;
  /** By the voice script's file name, without its ending. The audio itself is kept outside the project. */
  readonly recordings: Table<Recording>;
  /** What the game had when it was last read: the base for merging with it. */
  readonly seen: Table<readonly Mark[]>;
}

/** A change to a project. It throws an `InputError` to refuse. */
export type Edit = (project: Project) => Project;

export function emptyProject(name = 'Untitled game'): Project {
  return {
    name,
    verbs: VERB_SETS.simple.verbs,
    emotions: [],
    locales: [],
    words: [],
    variables: Table.of(),
    objects: Table.of(),
    pools: Table.of(),
    scripts: Table.of(),
    answers: Table.of(),
    pictures: Table.of(),
    playtests: Table.of(),
    comments: Table.of(),
    recordings: Table.of(),
    seen: Table.of(),
  };
}

export const countLines = ({ pools }: Pick<Project, 'pools'>): number =>
  pools.values().reduce((sum, { lines }) => sum + lines.length, 0);
