import { isItem, itemVerb, joinAddress, nameOf } from '../../../playback/address';
import type { Project } from '../../../project/project';
import { verbState } from '../../../project/verbs/verbState';
import { WALKING_VERBS } from '../../../project/verbs/verbs';

export type MouseButton = 'left' | 'right' | 'middle';
export type OnClick = (path: string, button: MouseButton) => void;

/** What the player has picked from the tray. */
export interface Hand {
  /** Undefined leaves it to the mouse button. */
  readonly verb: string | undefined;
  /** The name of the item that the next click uses. */
  readonly item: string | undefined;
}

const LOOKING_VERBS = ['look_at', 'look'];
/** With these, a click on an inventory item takes it in hand. */
const TAKING_VERBS = ['click', 'use', 'give', 'interact'];

const firstOf = ({ verbs }: Project, wanted: readonly string[]): string | undefined =>
  wanted.find((id) => verbs.some((verb) => verb.id === id));

/** What a left click does: the verb that was picked, or else the likeliest. */
export function chosenVerb(project: Project, verb: string | undefined): string {
  return (
    firstOf(project, [...(verb === undefined ? [] : [verb]), 'click', ...LOOKING_VERBS]) ??
    project.verbs.find(({ id }) => !WALKING_VERBS.includes(id))?.id ??
    'click'
  );
}

function verbFor(project: Project, { verb, item }: Hand, path: string, button: MouseButton): string {
  if (button === 'left') return item === undefined ? chosenVerb(project, verb) : itemVerb(item);
  const own = `${button}_click`;
  if (button === 'middle' || verbState(project, joinAddress(path, own)) !== 'empty') return own;
  return firstOf(project, [own, ...LOOKING_VERBS]) ?? own;
}

/** What a click on an object asks for, whether that is played, and what is in hand afterwards. */
export function readClick(
  project: Project,
  hand: Hand,
  path: string,
  button: MouseButton,
): { address?: string; plays: boolean; hand: Hand } {
  const { item, verb: picked } = hand;
  if (isItem(path) && nameOf(path) === item) return { plays: false, hand: { verb: picked, item: undefined } };
  const verb = verbFor(project, hand, path, button);
  const address = joinAddress(path, verb);
  const takes =
    isItem(path) &&
    item === undefined &&
    button === 'left' &&
    (picked === undefined || TAKING_VERBS.includes(verb));
  return {
    address,
    plays: !takes || verbState(project, address) !== 'empty',
    // The item stays in hand, so that using it can be heard many times over.
    hand: { verb: picked, item: takes ? nameOf(path) : button === 'left' ? item : undefined },
  };
}

export function clickHandlers(
  path: string,
  onClick: OnClick,
): {
  onClick(event: { shiftKey: boolean }): void;
  onContextMenu(event: { preventDefault(): void }): void;
  onAuxClick(event: { button: number }): void;
} {
  return {
    // Shift stands for the right button, on the keyboard too.
    onClick: ({ shiftKey }) => onClick(path, shiftKey ? 'right' : 'left'),
    onContextMenu(event) {
      event.preventDefault();
      onClick(path, 'right');
    },
    onAuxClick: ({ button }) => button === 1 && onClick(path, 'middle'),
  };
}
