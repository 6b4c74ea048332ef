import { create } from 'zustand';
import type { Playthrough } from '../../playback/script/playthrough';
import type { Step, Turn } from '../../playback/script/steps';
import { freshSeed, Session } from '../../playback/session';
import { libraryOf } from '../../project/library';
import { notifyError } from '../ui/toasts';
import { currentProject } from './projectStore';

/** Something that was done on the stage, and what came of it. */
export interface Entry {
  readonly step: Step;
  readonly turn: Turn;
}

export interface Stage {
  /** It changes in place, and `entries` changes with it. Read it through `stageSession`. */
  readonly session: Session;
  /** Undefined until something is played, since its code is not part of the first screen. */
  readonly playthrough: Playthrough | undefined;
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

const unplayed = (seed: number): Pick<Stage, 'session' | 'playthrough' | 'entries' | 'item'> => ({
  session: new Session(libraryOf(currentProject()), seed),
  playthrough: undefined,
  entries: [],
  item: undefined,
});

export const useStage = create<Stage>(() => ({
  ...unplayed(freshSeed()),
  room: undefined,
  locale: '',
  verb: undefined,
}));

/** A copy of the stage's session, on the project as it is now and in the room on show. */
export function stageSession(): Session {
  const { session, room, locale } = useStage.getState();
  return Object.assign(session.fork(libraryOf(currentProject())), { room, locale });
}

let runner: typeof Playthrough | undefined;
let loading: Promise<void> | undefined;

/** Always the same promise, so that what waits for it goes on in order. */
export function loadRunner(): Promise<void> {
  loading ??= import('../../playback/script/playthrough').then(
    (loaded) => {
      runner = loaded.Playthrough;
    },
    (error) => {
      loading = undefined;
      throw error;
    },
  );
  return loading;
}

/** Runs `use` on the stage's playthrough: at once, when its code has arrived. */
export function withPlaythrough(
  use: (playthrough: Playthrough) => void,
  followsScripts = currentProject().scripts.size > 0,
): void {
  if (!runner) {
    loadRunner().then(() => withPlaythrough(use, followsScripts), notifyError);
    return;
  }
  const { playthrough, session } = useStage.getState();
  const game = libraryOf(currentProject());
  use(Object.assign(playthrough ?? new runner(game, session.seed, followsScripts), { game }));
}

/** The stage goes wherever the game's scripts have taken the player. */
function show(playthrough: Playthrough, entries: readonly Entry[], hasMoved: boolean): void {
  const { session, followsScripts } = playthrough;
  const room = (followsScripts && hasMoved && session.room) || useStage.getState().room;
  useStage.setState({ playthrough, session, entries, room });
}

function take(playthrough: Playthrough, steps: readonly Step[]): void {
  const taken = steps.map((step) => ({ step, turn: playthrough.take(step) }));
  const hasMoved = steps.some(({ kind }) => kind !== 'set' && kind !== 'hold');
  show(playthrough, [...useStage.getState().entries, ...taken], hasMoved);
}

/** Takes steps in the language on show. */
export function act(...steps: readonly Step[]): void {
  const { locale } = useStage.getState();
  const spoken = (step: Step): Step =>
    step.kind === 'set' || step.kind === 'hold' || locale === '' ? step : { ...step, locale };
  withPlaythrough((playthrough) => take(playthrough, steps.map(spoken)));
}

/** Plays a click as if it were made in the room on show. */
export function playAddress(address: string): void {
  const { room } = useStage.getState();
  act({ kind: 'click', address, ...(room !== undefined && { room }) });
}

/** Forgets everything, and then takes `steps` as they are. */
export function resetStage(
  seed = useStage.getState().session.seed,
  steps: readonly Step[] = [],
  followsScripts?: boolean,
): void {
  useStage.setState(unplayed(seed));
  if (steps.length > 0) withPlaythrough((playthrough) => take(playthrough, steps), followsScripts);
}

/** Takes back the entry at `index` and all after it. */
export function stepBackTo(index: number): void {
  const { entries } = useStage.getState();
  if (index === 0) resetStage();
  else if (entries[index])
    withPlaythrough((playthrough) => show(playthrough.rewound(index), entries.slice(0, index), true));
}

/** The latest thing played, with the answers that it asked for on its way. */
export function latestPlay(entries: readonly Entry[]): readonly Entry[] {
  const first = entries.findLastIndex(({ step }) => !['set', 'hold', 'answer'].includes(step.kind));
  return first < 0 ? [] : entries.slice(first);
}
