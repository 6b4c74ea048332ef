import { BringToFront, Plus, SendToBack } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { characterPath, isCharacter, nameOf, roomPath } from '../../../playback/address';
import { addVisitor, orderBeyond, removeVisitor } from '../../../project/art/edits';
import type { RoomLayout, Thing } from '../../../project/art/layout';
import { boxOf, movedBy, resized, withAreas } from '../../../project/art/shape';
import { compact } from '../../../project/edits/pools';
import { characterNames } from '../../../project/library';
import { useProject } from '../../state/projectStore';
import { tryEdit } from '../../state/tryEdit';
import { Button } from '../../ui/Button';
import { Checkbox, Field, Select, TextInput } from '../../ui/fields';
import { ObjectArt } from './ObjectArt';

interface Props {
  readonly room: string;
  readonly layout: RoomLayout;
  readonly chosen: Thing | undefined;
  onChoose(path: string): void;
  onPut(thing: Thing, run?: string): void;
  onNewHotspot(): void;
}

export function Inspector(props: Props): ReactNode {
  const { room, layout, chosen, onChoose, onNewHotspot } = props;
  const paths = layout.things.map(({ path }) => path).sort((a, b) => nameOf(a).localeCompare(nameOf(b)));
  return (
    <div className="stack arrange-inspector">
      <Select
        aria-label="Object"
        data-autofocus
        value={chosen?.path ?? ''}
        onChange={(event) => onChoose(event.target.value)}
      >
        <option value="">The room</option>
        {paths.map((path) => (
          <option key={path} value={path}>
            {nameOf(path)}
          </option>
        ))}
      </Select>
      {chosen && <ThingFields {...props} chosen={chosen} />}
      <ObjectArt path={chosen?.path ?? roomPath(room)} />
      {!chosen && <RoomFields {...props} />}
      <Button small icon={Plus} onClick={onNewHotspot}>
        Draw a new hotspot
      </Button>
    </div>
  );
}

function RoomFields({ room, layout, onChoose }: Props): ReactNode {
  const project = useProject((whole) => whole);
  const absent = characterNames(project).filter(
    (name) => !layout.things.some(({ path }) => path === characterPath(name)),
  );
  const [picked, setPicked] = useState('');
  const character = absent.includes(picked) ? picked : absent[0];
  return (
    <>
      <Checkbox
        checked={project.pixelArt ?? false}
        onChange={({ target: { checked } }) =>
          tryEdit('Set pixel art', (whole) => compact({ ...whole, pixelArt: checked || undefined }))
        }
      >
        Keep pixel art crisp
      </Checkbox>
      {character !== undefined && (
        <div className="row">
          <Select
            className="small grow"
            aria-label="Character"
            value={character}
            onChange={(event) => setPicked(event.target.value)}
          >
            {absent.map((name) => (
              <option key={name}>{name}</option>
            ))}
          </Select>
          <Button
            small
            onClick={() =>
              tryEdit(`Bring in “${character}”`, addVisitor(room, character)) &&
              onChoose(characterPath(character))
            }
          >
            Bring in
          </Button>
        </div>
      )}
    </>
  );
}

function ThingFields({
  room,
  layout: { bounds },
  chosen,
  onPut,
}: Props & { readonly chosen: Thing }): ReactNode {
  const project = useProject((whole) => whole);
  const [x, y, width, height] = boxOf(chosen);
  const name = nameOf(chosen.path);
  const send = (side: 'front' | 'back'): void =>
    onPut({ ...chosen, look: { ...chosen.look, order: orderBeyond(project, room, side) } });
  return (
    <>
      <div className="measures">
        <Measure label="Left" value={x} onChange={(to) => onPut(movedBy(chosen, [to - x, 0], bounds))} />
        <Measure label="Top" value={y} onChange={(to) => onPut(movedBy(chosen, [0, to - y], bounds))} />
        <Measure label="Width" value={width} onChange={(to) => onPut(resized(chosen, to, height))} />
        <Measure label="Height" value={height} onChange={(to) => onPut(resized(chosen, width, to))} />
      </div>
      <div className="row wrap">
        <Button small icon={BringToFront} onClick={() => send('front')}>
          To front
        </Button>
        <Button small icon={SendToBack} onClick={() => send('back')}>
          To back
        </Button>
        {!chosen.isCard && chosen.look.areas.length > 0 && (
          <Button small onClick={() => onPut(withAreas(chosen, []))}>
            Clear its areas
          </Button>
        )}
        {isCharacter(chosen.path) && (
          <Button small onClick={() => tryEdit(`Take “${name}” out of the room`, removeVisitor(room, name))}>
            Leave the room
          </Button>
        )}
      </div>
    </>
  );
}

const LARGEST_MEASURE = 100_000;

/** It takes effect on Enter, or on leaving the field. */
function Measure({
  label,
  value,
  onChange,
}: {
  readonly label: string;
  readonly value: number;
  onChange(value: number): void;
}): ReactNode {
  const [draft, setDraft] = useState<string>();
  const commit = (): void => {
    const number = Number.parseFloat(draft?.replace(',', '.') ?? '');
    setDraft(undefined);
    if (Math.abs(number) <= LARGEST_MEASURE) onChange(number);
  };
  return (
    <Field label={label}>
      {(control) => (
        <TextInput
          {...control}
          className="small"
          inputMode="decimal"
          value={draft ?? Math.round(value)}
          onChange={(event) => setDraft(event.target.value)}
          onBlur={commit}
          onKeyDown={(event) => event.key === 'Enter' && commit()}
        />
      )}
    </Field>
  );
}
