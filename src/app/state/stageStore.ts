import { create } from 'zustand';
import type { Value } from '../../markup/tree';
import { type Asked, type Click, freshSeed, Session, type SessionState } from '../../playback/session';
import { libraryOf } from '../../project/library';
import { currentProject } from './projectStore';

/** Something that the writer does on the stage. */
export type Action =
  | { readonly kind: 'set'; readonly variable: string; readonly value: Value }
  | { readonly kind: 'hold'; readonly item: string; readonly held: boolean }
  | { readonly kind: 'click'; readonly address: string; readonly room?: string; readonly locale?: string };

export type Entry = { /** For stepping back. */ readonly before: SessionState } & (
  | Exclude<Action, { kind: 'click' }>
  | (Extract<Action, { kind: 'click' }> & { readonly click: Click; readonly trace: readonly Asked[] })
);

export interface Stage {
  /** It changes in place, and `entries` changes with it. Read it through `stageSession`. */
  readonly session: Session;
  /** The transcript, oldest first. */
  readonly entries: readonly Entry[];
  /** The name of the room on show. */
  readonly room: string | undefined;
  /** `''` plays the source text. */
  readonly locale: string;
  /** The verb chosen on the verb bar. Undefined leaves it to the mouse button. */
  readonly verb: string | undefined;
  /** The name of the item that the next click uses. */
  readonly item: string | undefined;
}

export const useStage = create<Stage>(() => ({
  session: new Session(libraryOf(currentProject()), freshSeed()),
  entries: [],
  room: undefined,
  locale: '',
  verb: undefined,
  item: undefined,
}));

/** The stage's session, on the project as it is now. `fork` it to play without disturbing it. */
export function stageSession(): Session {
  const { session, room, locale } = useStage.getState();
  return Object.assign(session, { library: libraryOf(currentProject()), room, locale });
}

function perform(session: Session, action: Action): Entry {
  const before = session.save();
  if (action.kind === 'click') {
    const trace: Asked[] = [];
    const { address, room, locale } = action;
    const click = Object.assign(session, { room, locale: locale ?? '' }).click(address, trace);
    return { kind: 'click', address, room, locale, click, trace, before };
  }
  if (action.kind === 'set') session.variables.set(action.variable, action.value);
  else if (action.held) session.inventory.add(action.item);
  else session.inventory.delete(action.item);
  return { ...action, before };
}

export function act(action: Action): void {
  const entry = perform(stageSession(), action);
  useStage.setState(({ entries }) => ({ entries: [...entries, entry] }));
}

/** Plays a pool as if it were clicked in the room on show. */
export function playAddress(address: string): void {
  const { room, locale } = useStage.getState();
  act({ kind: 'click', address, room, locale: locale || undefined });
}

/** Forgets everything, and then does `actions`. */
export function resetStage(seed = useStage.getState().session.seed, actions: readonly Action[] = []): void {
  const session = new Session(libraryOf(currentProject()), seed);
  useStage.setState({ session, entries: actions.map((action) => perform(session, action)), item: undefined });
}

/** Takes back the entry at `index` and all after it. */
export function stepBackTo(index: number): void {
  const { entries } = useStage.getState();
  const before = entries[index]?.before;
  if (!before) return;
  useStage.setState({
    session: Session.restore(libraryOf(currentProject()), before),
    entries: entries.slice(0, index),
  });
}
