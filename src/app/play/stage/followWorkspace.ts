import { itemOfVerb, itemPath, parseOwner, roomPath, splitAddress } from '../../../playback/address';
import { freshSeed } from '../../../playback/session';
import { roomNames } from '../../../project/library';
import { MOUSE_VERBS } from '../../../project/verbs/verbs';
import { useProjectStore } from '../../state/projectStore';
import { resetStage, useStage } from '../../state/stageStore';
import { useWorkspace } from '../../state/workspace';

const openOwner = (): ReturnType<typeof parseOwner> =>
  parseOwner(splitAddress(useWorkspace.getState().address ?? '').owner);

/** Shows the room of the open pool, with its verb or item at hand, and lets go of whatever is deleted. */
export function followWorkspace(): void {
  useWorkspace.subscribe(({ address = '' }, before) => {
    if (address === before.address) return;
    const { verb } = splitAddress(address);
    const isCommand =
      !MOUSE_VERBS.includes(verb) && useProjectStore.getState().project.verbs.some(({ id }) => id === verb);
    useStage.setState((stage) => ({
      room: openOwner()?.room ?? stage.room,
      item: itemOfVerb(verb),
      verb: isCommand ? verb : verb === 'click' ? undefined : stage.verb,
    }));
  });
  useProjectStore.subscribe(({ id, project }, before) => {
    if (id !== before.id) {
      resetStage(freshSeed());
      useStage.setState({ room: undefined, locale: '', verb: undefined });
    }
    const { room, item, locale } = useStage.getState();
    const isRoom = (name: string | undefined): boolean =>
      name !== undefined && project.objects.has(roomPath(name));
    if (!isRoom(room)) {
      const next = [openOwner()?.room].find(isRoom) ?? roomNames(project)[0];
      if (next !== room) useStage.setState({ room: next });
    }
    if (item !== undefined && !project.objects.has(itemPath(item))) useStage.setState({ item: undefined });
    if (locale !== '' && !project.locales.includes(locale)) useStage.setState({ locale: '' });
  });
}
