import { Dices, EyeOff, Maximize2, Minimize2, RotateCcw, Settings2 } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { freshSeed } from '../../../playback/session';
import { InputError } from '../../../project/inputError';
import { languageName } from '../../../project/languages/languages';
import { roomNames } from '../../../project/library';
import { Slot } from '../../state/features/Slot';
import { currentProject, useProject } from '../../state/projectStore';
import { resetStage, useStage } from '../../state/stageStore';
import { askName } from '../../ui/ask';
import { Button, IconButton } from '../../ui/Button';
import { Select } from '../../ui/fields';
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
      <Menu trigger={<IconButton small icon={Settings2} label="Stage settings" />} align="end">
        <MenuItem current={showsNames} onClick={() => toggleStageView('showsNames')}>
          Name every object
        </MenuItem>
        <MenuItem onClick={askForSeed}>Repeat a run by its number…</MenuItem>
        <MenuSeparator />
        {(Object.keys(TEXT_SPEEDS) as TextSpeed[]).map((name) => (
          <MenuItem key={name} current={name === speed} onClick={() => setTextSpeed(name)}>
            {name} {name !== 'Instant' && <span className="muted">{TEXT_SPEEDS[name]} s a letter</span>}
          </MenuItem>
        ))}
      </Menu>
      <IconButton
        small
        icon={Dices}
        label="Start over with other random picks"
        onClick={() => resetStage(freshSeed())}
      />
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

function askForSeed(): Promise<void> {
  return askName({
    title: 'Repeat a run by its number',
    label: 'Run number',
    action: 'Start over',
    initial: String(useStage.getState().session.seed),
    hint: 'The number decides every random pick. The same number and the same clicks give the same lines, here and in Godot, where it is called the seed.',
    submit(text) {
      if (!/^-?\d{1,15}$/.test(text.trim())) throw new InputError('Type a whole number of up to 15 digits.');
      resetStage(Number(text));
    },
  });
}
