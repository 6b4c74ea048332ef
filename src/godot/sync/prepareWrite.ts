import { isScriptAddress } from '../../playback/address';
import { splitBubbles } from '../../project/game/splitBubbles';
import { counted } from '../../project/labels';
import type { Conflict } from '../../project/merge';
import { countLines, type Project } from '../../project/project';
import { mergeGame } from '../open/mergeGame';
import type { Reading } from '../open/reading';
import type { GameFiles } from '../resource/gameFiles';
import type { ScriptParser } from '../script/parser';
import { type Outcome, outcomeOf, type Writing } from './afterWrite';
import { type Meeting, type MeetingOptions, meetGame } from './meeting';
import { type News, newsBetween, newsFromGame } from './news';
import { overwrite, remarksOn, settle, withImplied } from './settle';
import { withWrittenPools } from './withWrittenPools';

export interface MergeOptions extends Omit<MeetingOptions, 'hasScripts' | 'onDamage'> {
  /** The project wins wherever the game differs. */
  readonly overwrite?: boolean;
  /** The source is a sheet or a JSON export. It remembers no earlier state, so it replaces `lines.json`. */
  readonly isWhole?: boolean;
}

/** What the writer is to be told of the merge. */
export interface MergeNotes {
  /** While there are any, nothing may be written. */
  readonly conflicts: readonly Conflict[];
  /** The game's own changes, which stay beside the project's. */
  readonly kept: readonly News[];
  /** The game's own changes that an overwrite undoes. */
  readonly replaced: readonly News[];
  readonly warnings: readonly string[];
}

export interface PreparedWrite {
  /** What the game is to say. */
  readonly merged: Project;
  /** What it says now, with the pools of `lines.json`. Undefined without Popochiu. */
  readonly reading: Reading | undefined;
  readonly notes: MergeNotes;
  /** Undefined for a source with no `writer`, of which nothing is remembered. */
  outcome(writing: Writing): Promise<Outcome | undefined>;
}

/** A project that was not read from the game stays out of the handlers that it has nothing for. */
function withinReach(project: Project, { project: own, written, reading }: Meeting): Project {
  const isForeign = (address: string): boolean =>
    !own.pools.has(address) && !written?.project.pools.has(address);
  const foreign = reading?.project.pools.keys().filter(isForeign) ?? [];
  return { ...project, pools: project.pools.withAll(foreign.map((address) => [address, undefined])) };
}

function asWritten(worded: Project, meeting: Meeting): Project {
  const { reading, project } = meeting;
  if (reading && project.game) return withImplied(mergeGame(worded, reading).project, meeting);
  return withImplied(withinReach(worded, meeting), meeting);
}

/** Another writer's pools may be in the game and not in a sheet. */
function droppedPools({ written, project }: Meeting): string[] {
  const dropped =
    written?.project.pools
      .keys()
      .filter((address) => !project.pools.has(address) && !isScriptAddress(address)) ?? [];
  const names = dropped.slice(0, 5).join(', ') + (dropped.length > 5 ? ' and more' : '');
  return dropped.length > 0
    ? [`The game has ${counted(dropped.length, 'pool')} that this project lacks, and will lose: ${names}.`]
    : [];
}

function waitingRivals({ whole, project }: Meeting): string[] {
  const waiting = countLines(splitBubbles(whole)) - countLines(project);
  return waiting > 0
    ? [`The game keeps its own wording of ${counted(waiting, 'line')} changed twice, until you choose one.`]
    : [];
}

function mergeForWrite(meeting: Meeting, options: MergeOptions): { merged: Project; notes: MergeNotes } {
  const { project } = meeting;
  const none = { conflicts: [], kept: [], replaced: [] };
  if (options.isWhole) return { merged: project, notes: { ...none, warnings: droppedPools(meeting) } };
  const { project: worded, conflicts } = settle(meeting);
  if (!options.overwrite) {
    const merged = asWritten(worded, meeting);
    const kept = newsFromGame(project, { ...worded, pools: merged.pools }, conflicts);
    return {
      merged,
      notes: { ...none, conflicts, kept, warnings: [...remarksOn(meeting, kept), ...waitingRivals(meeting)] },
    };
  }
  const yielding = settle(meeting, new Map(conflicts.map(({ key }) => [key, 'theirs']))).project;
  const won = overwrite(meeting);
  const merged = asWritten(won, meeting);
  const kept = newsBetween(project, { ...won, pools: merged.pools });
  return { merged, notes: { ...none, kept, replaced: newsBetween(yielding, won), warnings: [] } };
}

/** Reads the game, and merges its changes with the project's. */
export async function prepareWrite(
  files: GameFiles,
  parse: ScriptParser,
  project: Project,
  options: MergeOptions & { readonly hasScripts: boolean },
): Promise<PreparedWrite> {
  const damage: string[] = [];
  const onDamage =
    options.isWhole || options.overwrite
      ? (reason: string) => void damage.push(`${reason} It is replaced.`)
      : undefined;
  const meeting = await meetGame(files, parse, project, { ...options, onDamage });
  const { merged, notes } = mergeForWrite(meeting, options);
  const { reading, theirs } = meeting;
  const { writer } = options;
  return {
    merged,
    reading: reading && withWrittenPools(reading, theirs.pools),
    notes: { ...notes, warnings: [...damage, ...notes.warnings] },
    outcome: async (writing) =>
      writer === undefined
        ? undefined
        : outcomeOf(meeting, merged, writing, { ...options, files, parse, writer }),
  };
}
