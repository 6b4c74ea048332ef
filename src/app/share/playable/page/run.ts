import { create } from 'zustand';
import { Playthrough } from '../../../../playback/script/playthrough';
import { type Action, saidIn, type Turn } from '../../../../playback/script/steps';
import { freshSeed } from '../../../../playback/session';
import { libraryOf, roomNames } from '../../../../project/library';
import { newLineId } from '../../../../project/lines/lineIds';
import { type Hand, type MouseButton, readClick } from '../../../play/room/clicks';
import { speak } from '../../../play/room/speech';
import { givenSeed, project, withSound } from './content';

/** One playthrough by the tester. */
export interface Run {
  /** As a playtest of the writer's project. */
  readonly name: string;
  readonly playthrough: Playthrough;
  readonly entries: readonly { readonly step: Action; readonly turn: Turn }[];
  readonly room: string | undefined;
  readonly hand: Hand;
}

const followsScripts = project.scripts.size > 0;

const newRun = (): Run => ({
  name: `Tester’s run ${newLineId()}`,
  playthrough: new Playthrough(libraryOf(project), givenSeed() ?? freshSeed(), followsScripts),
  entries: [],
  room: roomNames(project)[0],
  hand: { verb: undefined, item: undefined },
});

/** A locale of `''` plays the source text. */
export const useRun = create<Run & { readonly locale: string }>(() => ({ ...newRun(), locale: '' }));

export function act(action: Action): void {
  const { playthrough, entries, room, locale } = useRun.getState();
  const step = { ...action, ...(locale && { locale }) };
  const turn = playthrough.take(step);
  useRun.setState({
    entries: [...entries, { step, turn }],
    room: (followsScripts && playthrough.session.room) || room,
  });
  speak(saidIn(turn.happenings).map((said) => withSound(said, locale)));
}

export function startOver(): void {
  useRun.setState(newRun());
  speak([]);
  if (project.game?.setup?.room !== undefined) act({ kind: 'start' });
}

export function goTo(room: string): void {
  useRun.setState({ room });
  speak([]);
  if (followsScripts) act({ kind: 'enter', room });
}

/** A game that has only just begun begins again, so that its opening is heard in that language. */
export function setLocale(locale: string): void {
  useRun.setState({ locale });
  if (useRun.getState().entries.every(({ step }) => step.kind === 'start')) startOver();
}

export function clickObject(path: string, button: MouseButton): void {
  const { room, hand: held } = useRun.getState();
  const { address, plays, hand } = readClick(project, held, path, button);
  useRun.setState({ hand });
  if (address !== undefined && plays) act({ kind: 'click', address, ...(room !== undefined && { room }) });
}
