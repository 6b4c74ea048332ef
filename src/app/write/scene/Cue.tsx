import { Smile } from 'lucide-react';
import type { ReactNode } from 'react';
import { PLAYER } from '../../../markup/cast';
import type { CueValues } from '../../../markup/writeCue';
import { setBubbleCue } from '../../../project/edits/bubbles';
import { addName } from '../../../project/edits/vocabulary';
import { castOf } from '../../../project/library';
import type { BubblePlace, BubbleText } from '../../../project/page/bubbles';
import { currentProject, edit, useProject } from '../../state/projectStore';
import { tryEdit } from '../../state/tryEdit';
import { askName } from '../../ui/ask';
import { NameOptions } from '../../ui/NameOptions';

// No name can hold a slash.
const NEW = '/new';

interface Props {
  readonly speaker: string | undefined;
  readonly cue: BubbleText['cue'];
  /** Given while they can be changed, which is when the row has the pointer or the focus. */
  readonly place?: BubblePlace;
}

function choose(place: BubblePlace, kind: 'speaker' | 'emotion', value: string): void {
  const set = (name: string): boolean =>
    tryEdit(`Set the ${kind}`, setBubbleCue(place, { [kind]: name } satisfies CueValues));
  if (value !== NEW) return void set(value);
  const title = kind === 'speaker' ? 'New character' : 'New emotion';
  const submit = (name: string): void => {
    edit(title, addName(kind, name));
    set(name);
  };
  void askName({ title, action: 'Add', submit });
}

/** Who says a bubble, and how. Each is a see-through list over its own name. */
export function Cue({ speaker, cue, place }: Props): ReactNode {
  const player = useProject((project) => project.player);
  const emotion = cue?.emotion?.name ?? '';
  const picker = (kind: 'speaker' | 'emotion', value: string, names: readonly string[]): ReactNode =>
    place && (
      <select
        aria-label={kind === 'speaker' ? 'Speaker' : 'Emotion'}
        value={value}
        onChange={(event) => choose(place, kind, event.target.value)}
      >
        {kind === 'emotion' && <option value="">None</option>}
        <NameOptions names={names} current={value} />
        <option value={NEW}>New…</option>
      </select>
    );
  const name = speaker === PLAYER ? (player ?? speaker) : speaker;
  return (
    <>
      {name && (
        <span className="cue-part mark-speaker" title={name}>
          <span className="ellipsis">{name}</span>
          {picker('speaker', speaker ?? PLAYER, castOf(currentProject()).speakers)}
        </span>
      )}
      {(emotion || place) && (
        <span
          className={emotion ? 'cue-part mark-emotion' : 'cue-part cue-none'}
          title={emotion || 'Emotion'}
        >
          <span className="ellipsis">{emotion || <Smile aria-hidden />}</span>
          {picker('emotion', emotion, currentProject().emotions)}
        </span>
      )}
      {cue?.seconds && <span className="mark-seconds">{cue.seconds.value} s</span>}
    </>
  );
}
