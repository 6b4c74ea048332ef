import type { ReactNode } from 'react';
import { nameOf, parseOwner } from '../../../playback/address';
import type { Project } from '../../../project/project';
import { Button } from '../../ui/Button';
import { KIND_ICONS } from '../../ui/kindIcons';
import { chosenVerb, clickHandlers, type Hand, type OnClick } from './clicks';
import type { Naming } from './Room';
import { LookIcon, type PictureUrls } from './Sprites';

interface Props {
  readonly project: Project;
  /** Items, characters who are elsewhere, and whatever the room had no place for. */
  readonly paths: readonly string[];
  readonly uncarried: ReadonlySet<string>;
  readonly hand: Hand;
  readonly pictures: PictureUrls;
  readonly naming: Naming;
  readonly onClick: OnClick;
  onHand(hand: Hand): void;
}

/** The verb bar, and a button for each object that is not in the room. */
export function Tray(props: Props): ReactNode {
  const { project, paths, uncarried, hand, pictures, naming, onClick, onHand } = props;
  const { verb: picked, item } = hand;
  const verb = chosenVerb(project, picked);
  return (
    <div className="tray">
      <fieldset className="verb-bar" aria-label="Verb bar">
        {project.verbs.map(({ id, label }) => (
          <Button
            key={id}
            small
            variant="quiet"
            aria-pressed={id === verb && item === undefined}
            onClick={() =>
              onHand({ verb: id === picked && item === undefined ? undefined : id, item: undefined })
            }
          >
            {label}
          </Button>
        ))}
      </fieldset>
      <fieldset className="inventory" aria-label="Items, and characters elsewhere">
        {paths.map((path) => {
          const look = project.objects.get(path)?.look;
          const kind = parseOwner(path)?.kind ?? 'item';
          const hasIcon = look?.sprites.some(({ picture }) => pictures.has(picture));
          const label = naming.labelOf(path);
          const aside = uncarried.has(path) ? '. The player does not carry it yet' : '';
          return (
            <Button
              key={path}
              small
              className={uncarried.has(path) ? 'uncarried' : undefined}
              icon={hasIcon ? undefined : KIND_ICONS[kind]}
              title={
                kind === 'item' ? `Take ${label} in hand, then click something to use it${aside}` : undefined
              }
              aria-label={naming.spokenNameOf(path)}
              aria-pressed={kind === 'item' ? nameOf(path) === item : undefined}
              {...clickHandlers(path, onClick)}
            >
              {look && hasIcon && <LookIcon look={look} pictures={pictures} />}
              {label}
            </Button>
          );
        })}
      </fieldset>
    </div>
  );
}
