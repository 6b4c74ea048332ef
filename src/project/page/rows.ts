import type { BubblePlace } from './bubbles';

/** A bubble, or with no `lineId` the blank that the first words of a pool are typed into. */
export interface LineRow extends Omit<BubblePlace, 'lineId'> {
  readonly kind: 'line';
  readonly lineId: string | undefined;
  /** What a blank is for, such as `Right click`. */
  readonly label?: string;
  /** Its response's place in a pool of several, from 1. */
  readonly number?: number;
  /** The ids of the lines that it may change places with. */
  readonly previous?: string;
  readonly next?: string;
  /** The address of the click that it answers. */
  readonly click?: string;
  /** The key of the script's statement that says it. */
  readonly step?: string;
}

export interface ObjectRow {
  readonly kind: 'object';
  readonly path: string;
  /** Absent means the object's name. */
  readonly label?: string;
}

/** A verb, or a function of a script. */
export interface HeadingRow {
  readonly kind: 'heading';
  readonly label: string;
  /** The click or the script's pool that it stands for. */
  readonly address: string;
  /** The address's own pool follows at once, so its mode is shown here. */
  readonly hasPool?: boolean;
  /** It belongs to another page, and leads there. */
  readonly isElsewhere?: boolean;
}

/** Opens a pool that stands inside a script. */
export interface PoolRow {
  readonly kind: 'pool';
  readonly address: string;
}

/** A condition, or something that a script does, in plain words. */
export interface StepRow {
  readonly kind: 'step';
  /** `elsewhere` leads to lines that are said at this point, and stand elsewhere. */
  readonly style: 'condition' | 'story' | 'elsewhere' | 'staging' | 'code';
  readonly words: string;
  /** The key of the statement or the arm. */
  readonly step?: string;
  /** An owner's path, or the address of a part of a script. */
  readonly leadsTo?: string;
}

export type RowContent = LineRow | ObjectRow | HeadingRow | PoolRow | StepRow;

/** `key` stays the same while the page is edited. `depth` counts the conditions that it stands under. */
export type PageRow = RowContent & { readonly key: string; readonly depth: number };

export interface PageOptions {
  /** A room's own script, without the things in it. */
  readonly onlyScript?: boolean;
  readonly blanks: boolean;
  /** Walks, sounds and code, which change nothing in the story. */
  readonly staging: boolean;
}
