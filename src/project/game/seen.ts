import { withoutNote } from '../../markup/notes';
import { hashText } from '../../playback/hash';
import type { Table } from '../table';

/**
 * What the game had of one thing when the project last read it. It holds fingerprints and never words,
 * so a find-and-replace in the project file cannot change the past.
 */
export interface Mark {
  /** A line's id. Anything else, such as a translation or a pool's settings, starts with a colon. */
  readonly mark: string;
  /** Absent when the game did not have it. */
  readonly print?: string;
  /** What it had at the reading before, if that was something else. Empty when the game did not have it then. */
  readonly was?: string;
  /** Wordings that this project has had since, oldest first. Any of them may have been written into the game. */
  readonly held?: readonly string[];
  /** Counts the times that the game went back to this state after a write, to tell them apart. */
  readonly turn?: number;
}

/** By a pool's address, an object's path or `$variable`. A pool's lines are in their order. */
export type Seen = Table<readonly Mark[]>;

function rowPrint(row: string): string {
  // These are the characters that a write replaces, since Godot cannot read them.
  const text = /[\0\uD800-\uDFFF]/.test(row) ? row.replace(/[\0\p{Cs}]/gu, '\uFFFD') : row;
  return (hashText(text) * 512 + (hashText(text, 1) % 512)).toString(36);
}

/** Each merge with a game asks for those of all its lines, several times over. */
const prints = new Map<string, string>();
const MAX_PRINTS = 300_000;

/** Of a text as a game gets it. It has a part for each bubble, so that bubbles can be merged one by one. */
export function fingerprint(text: string): string {
  let print = prints.get(text);
  if (print === undefined) {
    const plain = withoutNote(text);
    print = plain.includes('\n') ? plain.split('\n').map(rowPrint).join('.') : rowPrint(plain);
    if (prints.size >= MAX_PRINTS) prints.clear();
    prints.set(text, print);
  }
  return print;
}

export const isLineMark = ({ mark }: Mark): boolean => !mark.startsWith(':');

/** The lines that the game had at an address, in order, including those that the writer has since deleted. */
export function seenLines(
  { seen }: { readonly seen: Seen },
  address: string,
): { id: string; fingerprint: string }[] {
  return (seen.get(address) ?? []).flatMap((each) => {
    const print = each.print ?? each.held?.at(-1);
    return isLineMark(each) && print !== undefined ? [{ id: each.mark, fingerprint: print }] : [];
  });
}
