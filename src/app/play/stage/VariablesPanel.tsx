import { Pencil, Plus, Trash2, Variable } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Value } from '../../../markup/tree';
import { ITEMS, itemPath } from '../../../playback/address';
import { formatValue, readValue } from '../../../playback/values';
import { BUILT_IN_VARIABLES } from '../../../project/check/variables';
import { addName, setStartingValue } from '../../../project/edits/vocabulary';
import { counted } from '../../../project/labels';
import { askToRename } from '../../state/askToRename';
import { vocabulary } from '../../state/liveChecks';
import { edit, useProject } from '../../state/projectStore';
import { act, useStage } from '../../state/stageStore';
import { tryEdit } from '../../state/tryEdit';
import { askName } from '../../ui/ask';
import { Button, IconButton } from '../../ui/Button';
import { EmptyState } from '../../ui/EmptyState';
import { Checkbox, TextInput } from '../../ui/fields';
import { VirtualList } from '../../ui/VirtualList';
import { forgetAnswers } from './answers';
import '../../ui/marks.css';
import './VariablesPanel.css';

const askForVariable = (): Promise<void> =>
  askName({
    title: 'New variable',
    action: 'Add',
    hint: 'One word, such as door_open. Lines can test it with #if and change it with #set.',
    submit: (name) => edit('Add a variable', addName('variable', name.replace(/^\$/, ''))),
  });

/** `$name` for a variable, and `items/Name` for an item. */
function rowKeys(): string[] {
  const variables = vocabulary()
    .names('variable')
    .filter((name) => !BUILT_IN_VARIABLES.includes(name));
  return [
    ...variables.sort().map((name) => `$${name}`),
    ...vocabulary()
      .names('item')
      .map((name) => itemPath(name)),
  ];
}

export default function VariablesPanel(): ReactNode {
  const keys = useProject(useShallow(rowKeys));
  const answers = useProject((project) => project.answers.size);
  if (keys.length + answers === 0) {
    return (
      <EmptyState
        icon={Variable}
        title="No variables or items"
        text="A variable lets a line depend on what has happened."
      >
        <Button icon={Plus} onClick={askForVariable}>
          Add a variable
        </Button>
      </EmptyState>
    );
  }
  return (
    <>
      <div className="variable heading muted small">
        <span>
          <Button small variant="quiet" icon={Plus} onClick={askForVariable}>
            Add a variable
          </Button>
        </span>
        <span>On the stage</span>
        <span>At the start</span>
      </div>
      <VirtualList label="Variables and inventory" items={keys} rowHeight={34}>
        {(key) =>
          key.startsWith('$') ? (
            <VariableRow key={key} name={key.slice(1)} />
          ) : (
            <ItemRow name={key.slice(ITEMS.length)} />
          )
        }
      </VirtualList>
      {answers > 0 && (
        <div className="row padded">
          <span className="grow muted small">The stage remembers {counted(answers, 'answer')} of yours.</span>
          <Button small onClick={forgetAnswers}>
            Forget
          </Button>
        </div>
      )}
    </>
  );
}

function VariableRow({ name }: { readonly name: string }): ReactNode {
  const start = useProject((project) => project.variables.get(name));
  const now = useStage(({ session }) => session.variables.get(name)) ?? start;
  const setNow = (value: Value): void => act({ kind: 'set', variable: name, value });
  const setStart = (value: Value | undefined): boolean =>
    tryEdit(`Change $${name}`, setStartingValue(name, value));
  return (
    <div className="variable">
      <span className="mark-name ellipsis" title={name}>
        ${name}
      </span>
      {typeof now === 'boolean' ? (
        <Checkbox
          aria-label={`${name} on the stage`}
          checked={now}
          onChange={(event) => setNow(event.target.checked)}
        >
          {String(now)}
        </Checkbox>
      ) : (
        <ValueInput label={`${name} on the stage`} value={now} onChange={setNow} />
      )}
      <ValueInput label={`${name} at the start`} value={start} onChange={setStart} />
      <span className="row-actions">
        <IconButton
          small
          icon={Pencil}
          label={`Rename ${name}`}
          onClick={() => askToRename('variable', name)}
        />
        <IconButton
          small
          icon={Trash2}
          label={`Remove ${name}`}
          disabled={start === undefined}
          onClick={() => setStart(undefined)}
        />
      </span>
    </div>
  );
}

function ItemRow({ name }: { readonly name: string }): ReactNode {
  const held = useStage(({ session }) => session.has(name));
  return (
    <div className="variable">
      <span className="ellipsis" title={name}>
        has <span className="mark-name">{name}</span>
      </span>
      <Checkbox
        aria-label={`has ${name}`}
        checked={held}
        onChange={(event) => act({ kind: 'hold', item: name, held: event.target.checked })}
      >
        {held ? 'carried' : 'no'}
      </Checkbox>
    </div>
  );
}

interface ValueProps {
  readonly label: string;
  readonly value: Value | undefined;
  onChange(value: Value): void;
}

function ValueInput({ label, value, onChange }: ValueProps): ReactNode {
  const [draft, setDraft] = useState<string>();
  const needsQuotes = typeof value === 'string' && (value === '' || readValue(value) !== value);
  const commit = (): void => {
    if (draft !== undefined) onChange(readValue(draft.trim()));
    setDraft(undefined);
  };
  return (
    <TextInput
      className="small"
      aria-label={label}
      title="true, false, a number or a text"
      placeholder="not set"
      value={draft ?? (needsQuotes ? `"${value}"` : formatValue(value))}
      onChange={(event) => setDraft(event.target.value)}
      onBlur={commit}
      onKeyDown={({ key }) => key === 'Enter' && commit()}
    />
  );
}
