import { Dices, EyeOff, Maximize2, Minimize2, RotateCcw, Settings2 } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { freshSeed } from '../../../playback/session';
import { languageName } from '../../../project/languages';
import { roomNames } from '../../../project/library';
import { Slot } from '../../state/features/Slot';
import { currentProject, useProject } from '../../state/projectStore';
import { resetStage, useStage } from '../../state/stageStore';
import { Button, IconButton } from '../../ui/Button';
import { Field, Select, TextInput } from '../../ui/fields';
import { Menu, MenuItem, MenuSeparator } from '../../ui/Menu';
import { NameOptions } from '../../ui/NameOptions';
import { setTextSpeed, TEXT_SPEEDS, type TextSpeed, useSpeech } from '../room/speech';
import { toggleStageView, useStageView } from './stageView';

export function StageTools({ hiddenCount }: { readonly hiddenCount: number }): ReactNode {
  const { fillsWindow, showsNames, showsHidden } = useStageView();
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
      {hiddenCount > 0 && (
        <Button
          small
          variant="quiet"
          icon={EyeOff}
          aria-pressed={showsHidden}
          title="Show the objects that the game hides at this moment"
          onClick={() => toggleStageView('showsHidden')}
        >
          {hiddenCount} hidden
        </Button>
      )}
      <span className="grow" />
      <Slot name="stageTools" />
      <Menu trigger={<IconButton small icon={Settings2} label="Names and text speed" />} align="end">
        <MenuItem current={showsNames} onClick={() => toggleStageView('showsNames')}>
          Name every object
        </MenuItem>
        <MenuSeparator />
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
      <IconButton
        small
        icon={fillsWindow ? Minimize2 : Maximize2}
        label={fillsWindow ? 'Back to writing' : 'Fill the window'}
        shortcut="Alt+F"
        onClick={() => toggleStageView('fillsWindow')}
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
