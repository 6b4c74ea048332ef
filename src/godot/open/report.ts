import { isScriptAddress, parseOwner } from '../../playback/address';
import type { Conflict } from '../../project/merge';
import { countLines, type Project } from '../../project/project';
import type { News } from '../sync/news';

/** Something that did not come in. */
export interface Omission {
  /** `unreadable` is a fault in the game's files. The others are as it should be. */
  readonly kind: 'unreadable' | 'art' | 'speech' | 'variable';
  readonly reason: string;
}

/** What opening a game again did to a project. Objects are given by path, and pools by address. */
export interface Changes {
  readonly added: readonly string[];
  readonly renamed: readonly (readonly [from: string, to: string])[];
  readonly removed: readonly string[];
  /** Gone from the game, and kept for their pools. */
  readonly gone: readonly string[];
  /** The words that came in. */
  readonly news: readonly News[];
  /** What the project and the game had both changed. Of a line, both wordings are kept. */
  readonly conflicts: readonly Conflict[];
  /** How the game was merged, where that was out of the ordinary. */
  readonly remarks: readonly string[];
}

export interface Report {
  /** `3 rooms`, `8 props` and so on. */
  readonly counts: readonly (readonly [count: number, noun: string])[];
  readonly omissions: readonly Omission[];
  /** The file that earlier work was read from. */
  readonly resumedFrom?: string;
  readonly changes?: Changes;
}

const OMISSION_HEADINGS: Readonly<Record<Omission['kind'], string>> = {
  unreadable: 'Could not be read',
  art: 'Art that is not shown',
  speech: 'Text that is left out',
  variable: 'Variables left out',
};

export function countsOf({ objects, pools, verbs, variables }: Project): Report['counts'] {
  const kinds = objects.keys().map((path) => parseOwner(path)?.kind);
  return [
    ...['room', 'prop', 'hotspot', 'character', 'item', 'dialog'].map(
      (kind) => [kinds.filter((each) => each === kind).length, kind] as const,
    ),
    [verbs.length, 'verb'],
    [variables.size, 'variable'],
    [pools.keys().filter((address) => !isScriptAddress(address)).length, 'pool'],
    [countLines({ pools }), 'line'],
  ];
}

export interface ReportList {
  readonly heading: string;
  readonly entries: readonly string[];
  /** The writer should look at it. */
  readonly isUrgent: boolean;
}

function changeLists({ added, renamed, removed, gone }: Changes): ReportList[] {
  return [
    { heading: 'Gone from the game, and kept for their pools', entries: gone, isUrgent: true },
    { heading: 'New in the game', entries: added, isUrgent: false },
    { heading: 'Renamed', entries: renamed.map(([from, to]) => `${from} is now ${to}`), isUrgent: false },
    { heading: 'Removed', entries: removed, isUrgent: false },
  ];
}

/** What changed and what did not come in, leaving out the empty lists. */
export function reportLists({ changes, omissions }: Report): ReportList[] {
  const omitted = Object.entries(OMISSION_HEADINGS).map(([kind, heading]) => ({
    heading,
    entries: omissions.filter((omission) => omission.kind === kind).map(({ reason }) => reason),
    isUrgent: kind === 'unreadable',
  }));
  return [...(changes ? changeLists(changes) : []), ...omitted].filter(({ entries }) => entries.length > 0);
}
