import { type ReactNode, useState } from 'react';
import { readNumber } from '../../../markup/characters';
import { type CueValues, cueValues, formatCue } from '../../../markup/writeCue';
import { addName } from '../../../project/edits/vocabulary';
import { castOf } from '../../../project/library';
import { edit, useProject } from '../../state/projectStore';
import { tryEdit } from '../../state/tryEdit';
import { askName } from '../../ui/ask';
import { Field, Select, TextInput } from '../../ui/fields';
import { NameOptions } from '../../ui/NameOptions';
import { selectedBubbles, setCues } from './cues';
import { useCursor } from './cursor';

// No name can hold a slash.
const MIXED = '/mixed';
const NEW = '/new';

const sharedValue = (values: readonly string[]): string =>
  new Set(values).size > 1 ? MIXED : (values[0] ?? '');

/** Sets the cues of the selected lines, so that nobody has to type markup. */
export function CueControls({ address }: { readonly address: string }): ReactNode {
  const selected = useCursor((state) => state.selected);
  const cast = useProject(castOf);
  const emotions = useProject((project) => project.emotions);
  const useShared = (leading: boolean, read: (values: Required<CueValues>) => string): string =>
    useProject((project) =>
      sharedValue(
        [...selectedBubbles(project, address, selected, leading).values()].flatMap((bubbles) =>
          [...bubbles].map(({ cue }) => read(cueValues(cue))),
        ),
      ),
    );
  const speaker = useShared(true, (values) => values.speaker);
  const emotion = useShared(false, (values) => values.emotion);
  const seconds = useShared(false, (values) => String(values.seconds ?? ''));

  const apply = (label: string, change: CueValues): void => {
    if (selected.length > 0) tryEdit(label, setCues(address, selected, change));
    else useCursor.getState().type?.(formatCue(change));
  };
  const choose = (kind: 'speaker' | 'emotion', value: string): void => {
    if (value !== NEW) {
      apply(`Set the ${kind}`, { [kind]: value });
      return;
    }
    const title = kind === 'speaker' ? 'New character' : 'New emotion';
    const submit = (name: string): void => {
      edit(title, addName(kind, name));
      apply(`Set the ${kind}`, { [kind]: name });
    };
    void askName({ title, action: 'Add', submit });
  };
  const picker = (
    kind: 'speaker' | 'emotion',
    label: string,
    value: string,
    names: readonly string[],
    none: string,
  ): ReactNode => (
    <Field label={label} inline>
      {(control) => (
        <Select
          {...control}
          className="small"
          value={value}
          onChange={(event) => choose(kind, event.target.value)}
        >
          {value === MIXED && (
            <option value={MIXED} disabled>
              Mixed
            </option>
          )}
          <option value="">{none}</option>
          <NameOptions names={names} current={value === MIXED ? '' : value} />
          <option value={NEW}>New…</option>
        </Select>
      )}
    </Field>
  );

  return (
    <>
      {picker('speaker', 'Speaker', speaker, cast.speakers, 'Default')}
      {picker('emotion', 'Emotion', emotion, emotions, 'None')}
      <SecondsField value={seconds} onChange={(value) => apply('Set the seconds', { seconds: value })} />
    </>
  );
}

function SecondsField({
  value,
  onChange,
}: {
  readonly value: string;
  onChange(seconds: number | null): void;
}): ReactNode {
  const [draft, setDraft] = useState<string>();
  const read = (text: string): number | null | undefined =>
    text.trim() === ''
      ? null
      : readNumber(text.normalize('NFKC').trim().replace(',', '.').replace(/^\./, '0.').replace(/ ?s$/, ''));
  const seconds = draft === undefined ? undefined : read(draft);
  const commit = (): void => {
    if (seconds !== undefined) onChange(seconds);
    setDraft(undefined);
  };
  return (
    <Field label="Seconds" inline>
      {(control) => (
        <TextInput
          {...control}
          className="small seconds"
          inputMode="decimal"
          title="The bubble closes by itself after this many seconds. Left empty, it waits for a click."
          placeholder={value === MIXED ? 'Mixed' : 'None'}
          aria-invalid={draft !== undefined && seconds === undefined}
          value={draft ?? (value === MIXED ? '' : value)}
          onChange={(event) => setDraft(event.target.value)}
          onBlur={commit}
          onKeyDown={(event) => event.key === 'Enter' && commit()}
        />
      )}
    </Field>
  );
}
