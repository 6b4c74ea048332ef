import { itemVerb, joinAddress, nameOf } from '../../../playback/address';
import type { Project } from '../../../project/project';
import { verbState } from '../../../project/verbState';
import { WALKING_VERBS } from '../../../project/verbs';
import { currentProject } from '../../state/projectStore';
import { playAddress, useStage } from '../../state/stageStore';
import { openPool } from '../../state/workspace';

export type MouseButton = 'left' | 'right' | 'middle';

const LOOKING_VERBS = ['look_at', 'look'];
/** With these, a click on an inventory item takes it in hand. */
const TAKING_VERBS = ['click', 'use', 'give', 'interact'];

const firstOf = ({ verbs }: Project, wanted: readonly string[]): string | undefined =>
  wanted.find((id) => verbs.some((verb) => verb.id === id));

/** What a left click does until the writer picks a verb. */
export function defaultVerb(project: Project): string {
  return (
    firstOf(project, ['click', ...LOOKING_VERBS]) ??
    project.verbs.find(({ id }) => !WALKING_VERBS.includes(id))?.id ??
    'click'
  );
}

export function chosenVerb(project: Project, verb: string | undefined): string {
  return firstOf(project, verb === undefined ? [] : [verb]) ?? defaultVerb(project);
}

function verbFor(project: Project, path: string, button: MouseButton): string {
  const { verb, item } = useStage.getState();
  if (button === 'left') return item === undefined ? chosenVerb(project, verb) : itemVerb(item);
  const own = `${button}_click`;
  if (button === 'middle' || verbState(project, joinAddress(path, own)) !== 'empty') return own;
  return firstOf(project, [own, ...LOOKING_VERBS]) ?? own;
}

/** Plays what the click asks for, and opens that pool. */
export function clickObject(path: string, button: MouseButton): void {
  const project = currentProject();
  const { item, verb: picked } = useStage.getState();
  const isItem = path.startsWith('items/');
  if (isItem && nameOf(path) === item) {
    useStage.setState({ item: undefined });
    return;
  }
  const verb = verbFor(project, path, button);
  const address = joinAddress(path, verb);
  const takes =
    isItem &&
    item === undefined &&
    button === 'left' &&
    (picked === undefined || TAKING_VERBS.includes(verb));
  if (!takes || verbState(project, address) === 'pool') playAddress(address);
  openPool(address);
  // The item stays in hand, so that using it can be heard many times over.
  useStage.setState({ verb: picked, item: takes ? nameOf(path) : button === 'left' ? item : undefined });
}

export function clickHandlers(path: string): {
  onClick(): void;
  onContextMenu(event: { preventDefault(): void }): void;
  onAuxClick(event: { button: number }): void;
} {
  return {
    onClick: () => clickObject(path, 'left'),
    onContextMenu(event) {
      event.preventDefault();
      clickObject(path, 'right');
    },
    onAuxClick: ({ button }) => button === 1 && clickObject(path, 'middle'),
  };
}
