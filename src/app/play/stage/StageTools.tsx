import { Dices, Gauge, RotateCcw } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { freshSeed } from '../../../playback/session';
import { roomNames } from '../../../project/library';
import { Slot } from '../../state/features/Slot';
import { currentProject, useProject } from '../../state/projectStore';
import { resetStage, useStage } from '../../state/stageStore';
import { IconButton } from '../../ui/Button';
import { Field, Select, TextInput } from '../../ui/fields';
import { languageName } from '../../ui/languages';
import { Menu, MenuItem } from '../../ui/Menu';
import { NameOptions } from '../../ui/NameOptions';
import { setTextSpeed, TEXT_SPEEDS, type TextSpeed, useSpeech } from './speech';

export function StageTools(): ReactNode {
  const room = useStage((state) => state.room);
  const locale = useStage((state) => state.locale);
  const locales = useProject((project) => project.locales);
  const objects = useProject((project) => project.objects);
  const rooms = useMemo(() => roomNames({ ...currentProject(), objects }), [objects]);
  const speed = useSpeech((state) => state.speed);
  return (
    <div className="stage-tools">
      {room !== undefined && (
        <Select
          className="small"
          aria-label="Room on the stage"
          value={room}
          onChange={(event) => useStage.setState({ room: event.target.value })}
        >
          <NameOptions names={rooms} current={room} />
        </Select>
      )}
      {locales.length > 0 && (
        <Select
          className="small"
          aria-label="Language on the stage"
          value={locale}
          onChange={(event) => useStage.setState({ locale: event.target.value })}
        >
          <option value="">Source</option>
          {locales.map((each) => (
            <option key={each} value={each}>
              {languageName(each)}
            </option>
          ))}
        </Select>
      )}
      <span className="grow" />
      <Slot name="stageTools" />
      <Menu trigger={<IconButton small icon={Gauge} label="Text speed" />} align="end">
        {(Object.keys(TEXT_SPEEDS) as TextSpeed[]).map((name) => (
          <MenuItem key={name} current={name === speed} onClick={() => setTextSpeed(name)}>
            {name} {name !== 'Instant' && <span className="muted">{TEXT_SPEEDS[name]} s a letter</span>}
          </MenuItem>
        ))}
      </Menu>
      <SeedField />
      <IconButton small icon={Dices} label="New seed" onClick={() => resetStage(freshSeed())} />
      <IconButton
        small
        icon={RotateCcw}
        label="Reset"
        title="Reset: forget all that was said and set"
        onClick={() => resetStage()}
      />
    </div>
  );
}

function SeedField(): ReactNode {
  const seed = useStage((state) => state.session.seed);
  const [draft, setDraft] = useState<string>();
  const isSeed = (text: string): boolean => /^-?\d{1,15}$/.test(text);
  return (
    <Field label="Seed" inline>
      {(control) => (
        <TextInput
          {...control}
          className="small seed"
          inputMode="numeric"
          title="The same seed and clicks give the same lines, here and in Godot."
          aria-invalid={draft !== undefined && !isSeed(draft)}
          value={draft ?? seed}
          onBlur={() => setDraft(undefined)}
          onChange={({ target: { value } }) => {
            setDraft(value);
            if (isSeed(value)) resetStage(Number(value));
          }}
        />
      )}
    </Field>
  );
}
