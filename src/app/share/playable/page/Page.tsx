import { EyeOff, RotateCcw, Tags } from 'lucide-react';
import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { stripBbcode } from '../../../../markup/bbcode';
import { nameOf } from '../../../../playback/address';
import { titleIn } from '../../../../playback/title';
import { playedRoom } from '../../../../project/art/playedRoom';
import { languageName, languageOf } from '../../../../project/languages/languages';
import { roomNames } from '../../../../project/library';
import { Announcer } from '../../../play/room/Announcer';
import { Prompt } from '../../../play/room/Prompt';
import type { Naming } from '../../../play/room/Room';
import { RoomView } from '../../../play/room/RoomView';
import { Button, IconButton } from '../../../ui/Button';
import { Select } from '../../../ui/fields';
import { pictures, project } from './content';
import { History, SILENCE } from './History';
import { MyComments } from './MyComments';
import { act, clickObject, goTo, setLocale, startOver, useRun } from './run';
import './Page.css';

const ROOMS = roomNames(project);

function Choosers(): ReactNode {
  const { room, locale } = useRun();
  return (
    <>
      {ROOMS.length > 1 && (
        <Select aria-label="Room" value={room} onChange={({ target }) => goTo(target.value)}>
          {ROOMS.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </Select>
      )}
      {project.locales.length > 0 && (
        <Select aria-label="Language" value={locale} onChange={({ target }) => setLocale(target.value)}>
          {['', ...project.locales].map((each) => (
            <option key={each} value={each}>
              {languageName(each || languageOf(project))}
            </option>
          ))}
        </Select>
      )}
    </>
  );
}

export function Page(): ReactNode {
  const { playthrough, entries, room = '', locale, hand } = useRun();
  const [showsNames, setShowsNames] = useState(false);
  const [showsHidden, setShowsHidden] = useState(false);
  useEffect(startOver, []);
  const played = useMemo(
    () => playedRoom(project, room, entries.length > 0 ? playthrough : undefined, showsHidden),
    [room, playthrough, entries, showsHidden],
  );
  const naming = useMemo(
    (): Naming => ({ labelOf: (path) => stripBbcode(titleIn(project, path, locale)), spokenNameOf: nameOf }),
    [locale],
  );
  const { turn, step } = entries.at(-1) ?? {};
  return (
    <div className="playable">
      <header>
        <h1 className="grow ellipsis">{project.name}</h1>
        <Choosers />
        {played.layout.hiddenCount > 0 && (
          <IconButton
            icon={EyeOff}
            label="Show hidden objects"
            aria-pressed={showsHidden}
            onClick={() => setShowsHidden(!showsHidden)}
          />
        )}
        <IconButton
          icon={Tags}
          label="Name every object"
          aria-pressed={showsNames}
          onClick={() => setShowsNames(!showsNames)}
        />
        <Button
          variant="quiet"
          icon={RotateCcw}
          title={`This is run number ${playthrough.session.seed}`}
          onClick={startOver}
        >
          Start over
        </Button>
      </header>
      <main>
        <RoomView
          {...{ project, room, played, pictures, hand, naming, showsNames }}
          onClick={clickObject}
          onHand={(hand) => useRun.setState({ hand })}
        >
          {turn?.waiting && (
            <Prompt
              waiting={turn.waiting}
              onChoose={(option) => act({ kind: 'choose', option })}
              onAnswer={(yes) => act({ kind: 'answer', yes })}
            />
          )}
        </RoomView>
        <Announcer turn={turn} number={entries.length} silence={step?.kind === 'click' ? SILENCE : ''} />
      </main>
      <aside aria-label="What you have heard">
        <History />
        <MyComments />
      </aside>
    </div>
  );
}
