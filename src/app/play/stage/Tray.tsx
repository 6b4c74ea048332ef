import { type ReactNode, useMemo } from 'react';
import { nameOf } from '../../../playback/address';
import type { RoomLayout } from '../../../project/art/layout';
import { useProject } from '../../state/projectStore';
import { useStage } from '../../state/stageStore';
import { Button } from '../../ui/Button';
import { KIND_ICONS } from '../../ui/kindIcons';
import { chosenVerb, clickHandlers } from './clicking';
import { LookIcon } from './Sprites';

/** The rest are reached from the outline. */
const MAX_CHIPS = 100;

/** The verb bar, the inventory, and the characters who are not in the room. */
export function Tray({ layout }: { readonly layout: RoomLayout }): ReactNode {
  const picked = useStage((state) => state.verb);
  const item = useStage((state) => state.item);
  const verbs = useProject((project) => project.verbs);
  const verb = useProject((project) => chosenVerb(project, picked));
  const objects = useProject((project) => project.objects);
  const paths = useMemo(() => {
    const present = new Set(layout.things.map(({ path }) => path));
    return ['items/', 'characters/'].flatMap((folder) =>
      objects
        .keysStartingWith(folder)
        .filter((path) => !present.has(path))
        .slice(0, MAX_CHIPS),
    );
  }, [objects, layout]);
  return (
    <div className="tray">
      <fieldset className="verb-bar" aria-label="Verb bar">
        {verbs.map(({ id, label }) => (
          <Button
            key={id}
            small
            variant="quiet"
            aria-pressed={id === verb && item === undefined}
            onClick={() =>
              useStage.setState({
                verb: id === picked && item === undefined ? undefined : id,
                item: undefined,
              })
            }
          >
            {label}
          </Button>
        ))}
      </fieldset>
      <fieldset className="inventory" aria-label="Items, and characters elsewhere">
        {paths.map((path) => {
          const look = objects.get(path)?.look;
          const isItem = path.startsWith('items/');
          const hasIcon = (look?.sprites.length ?? 0) > 0;
          return (
            <Button
              key={path}
              small
              icon={hasIcon ? undefined : KIND_ICONS[isItem ? 'item' : 'character']}
              title={isItem ? `Take ${nameOf(path)} in hand, then click something to use it` : undefined}
              aria-pressed={isItem ? nameOf(path) === item : undefined}
              {...clickHandlers(path)}
            >
              {look && hasIcon && <LookIcon look={look} />}
              {nameOf(path)}
            </Button>
          );
        })}
      </fieldset>
    </div>
  );
}
