import { overlay } from '../../formats/overlayFolder';
import type { Project } from '../../project/project';
import { GameFiles } from '../resource/gameFiles';
import type { ScriptParser } from '../script/parser';
import { type Cells, cellsOf } from './cells';
import { History } from './history';
import { type Meeting, type MeetingOptions, meetGame } from './meeting';
import { recordOfWrite } from './remember';
import { recordPath, recordText } from './writeRecord';

/** What a write puts into a game. */
export interface Writing {
  /** By path. */
  readonly texts: ReadonlyMap<string, string>;
  /** The ids of the reworded lines, if that is all and each will read back just as the project has it. */
  readonly reworded?: ReadonlySet<string>;
}

export interface Outcome {
  /** The note to keep in the game's folder. Undefined when there is nothing to note. */
  readonly record?: { readonly path: string; readonly text: string };
  /** The project beside the game as it is after the write. */
  readonly meeting: Meeting;
}

function differOnlyIn(reworded: ReadonlySet<string>, ours: Cells, theirs: Cells): boolean {
  if (ours.size !== theirs.size) return false;
  const theirKeys = theirs.keys();
  for (const [key, { place, print }] of ours) {
    const their = theirs.get(key);
    if (their?.place !== place || (their.print !== print && !reworded.has(key))) return false;
    if (theirKeys.next().value !== key) return false;
  }
  return true;
}

/** Works out what the game will have once it is written, before it is. */
export async function outcomeOf(
  meeting: Meeting,
  merged: Project,
  { texts, reworded }: Writing,
  game: MeetingOptions & { readonly files: GameFiles; readonly parse: ScriptParser; readonly writer: string },
): Promise<Outcome> {
  const { whole, project, renamed, ours, ourCells, theirCells, history } = meeting;
  const { files, parse, writer, hasScripts, pause } = game;
  const path = recordPath(writer);
  const isForeseen = !!reworded && differOnlyIn(reworded, ourCells, theirCells);
  const write = { ours: ourCells, merged: isForeseen ? ourCells : cellsOf(merged), gameBefore: theirCells };

  async function gameAfter(): Promise<Meeting> {
    if (texts.size === 0) return meeting;
    if (isForeseen) return { ...meeting, theirs: ours, theirCells: ourCells };
    // A script may hold a line in other words than the project's, or not take it at all. So it is read back.
    const hoped = recordText(recordOfWrite(history, { ...write, gameAfter: write.merged }));
    const written = new GameFiles(overlay(files.folder, new Map(texts).set(path, hoped)));
    return meetGame(written, parse, merged, { writer, hasScripts, pause });
  }

  const after = await gameAfter();
  const made = recordOfWrite(history, { ...write, gameAfter: after.theirCells });
  const isEmpty = made.entries.length + made.orders.length === 0 && !meeting.records.has(path);
  const records = isEmpty ? meeting.records : new Map(meeting.records).set(path, made);
  return {
    record: isEmpty ? undefined : { path, text: recordText(made) },
    meeting: {
      ...after,
      ...{ whole, project, renamed, ours, ourCells, records },
      history: new History(history.seen, records, path, after.theirCells),
    },
  };
}
