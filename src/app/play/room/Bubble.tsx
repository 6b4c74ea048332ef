import { ChevronRight } from 'lucide-react';
import { type CSSProperties, type ReactNode, useEffect, useState } from 'react';
import { PLAYER, SYSTEM } from '../../../markup/cast';
import { characterPath } from '../../../playback/address';
import type { Utterance } from '../../../playback/library';
import { areasOf, boundsOf, type RoomLayout } from '../../../project/art/layout';
import type { Project } from '../../../project/project';
import { Bbcode } from '../../ui/Bbcode';
import type { PictureUrls } from './Sprites';
import { advance, lengthOf, useSpeech } from './speech';
import './Bubble.css';

const stillMotion = matchMedia('(prefers-reduced-motion: reduce)');

/** Above the speaker's head, in percent of the room. Undefined for someone who is not in it. */
function anchorOf({ bounds, things }: RoomLayout, path: string): [number, number] | undefined {
  const thing = things.find((each) => each.path === path && !each.isCard);
  if (!thing) return undefined;
  // Its art, since a character often takes clicks only at the feet.
  const look = thing.look.sprites.length > 0 ? { ...thing.look, areas: [] } : thing.look;
  const [x, y, width] = boundsOf(areasOf({ ...thing, look }).flat());
  const share = (value: number): number => Math.min(100, Math.max(0, value * 100));
  return [share((x + width / 2 - bounds[0]) / bounds[2]), share((y - bounds[1]) / bounds[3])];
}

interface Props {
  readonly project: Project;
  readonly layout: RoomLayout;
  readonly pictures: PictureUrls;
}

export function Bubble({ project, layout, pictures }: Props): ReactNode {
  const { said, index, opened, typing } = useSpeech();
  const utterance = said[index];
  const name = utterance?.speaker === PLAYER ? (project.player ?? PLAYER) : (utterance?.speaker ?? '');
  const character = project.objects.get(characterPath(name));
  const faceFor = (wanted: string | undefined): string | undefined =>
    character?.portraits?.find(({ emotion }) => emotion === wanted)?.picture;
  const portrait = pictures.get(faceFor(utterance?.emotion) ?? faceFor('') ?? '');
  if (!utterance) return null;

  const { text, emotion, seconds } = utterance;
  const anchor = text === '' ? undefined : anchorOf(layout, characterPath(name));
  const [x, y] = anchor ?? [50, 0];
  const colour = /^#[0-9a-f]{6}$/i.test(character?.color ?? '') ? character?.color : undefined;
  const style = { '--x': `${x}%`, '--y': `${y}%`, '--speaker': colour } as CSSProperties;
  return (
    <div className="bubble-place" style={style}>
      <div className={`bubble ${anchor ? 'pointing' : ''} ${name === SYSTEM ? 'system' : ''}`}>
        {portrait && text !== '' && <img src={portrait} alt="" />}
        <div className="grow">
          <div className="bubble-cue">
            <strong>{text === '' ? 'Pause' : name}</strong>
            {emotion && <span className="bubble-emotion">{emotion}</span>}
            {seconds !== null && <span>{seconds} s</span>}
            <button
              type="button"
              className="bubble-next"
              aria-label={index + 1 < said.length ? 'Next bubble' : 'Close the bubble'}
              onClick={advance}
            >
              {said.length > 1 && `${index + 1}/${said.length}`}
              <ChevronRight aria-hidden />
            </button>
          </div>
          <Typed key={opened} utterance={utterance} opened={opened} typing={typing} />
        </div>
      </div>
    </div>
  );
}

function Typed({
  utterance,
  opened,
  typing,
}: {
  readonly utterance: Utterance;
  readonly opened: number;
  readonly typing: number;
}): ReactNode {
  const [typed, setTyped] = useState(typing > 0 && !stillMotion.matches ? 0 : undefined);
  const isTyping = typed !== undefined;
  useEffect(() => {
    if (!isTyping) return;
    const length = lengthOf(utterance);
    let frame = requestAnimationFrame(function step() {
      const share = (performance.now() - opened) / typing;
      setTyped(share < 1 ? Math.floor(share * length) : undefined);
      frame = requestAnimationFrame(step);
    });
    return () => cancelAnimationFrame(frame);
  }, [isTyping, utterance, opened, typing]);
  return (
    <p className="prose">
      <Bbcode text={utterance.text} typed={typed} vivid />
    </p>
  );
}
