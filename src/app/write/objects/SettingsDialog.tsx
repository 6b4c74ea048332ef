import { Plus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { addVerb, renameVerb, setVerbs } from '../../../project/edits/verbs';
import { addName, removeEmotion } from '../../../project/edits/vocabulary';
import { VERB_SETS, type Verb } from '../../../project/verbs/verbs';
import { askToRename } from '../../state/askToRename';
import { edit, useProject } from '../../state/projectStore';
import { tryEdit } from '../../state/tryEdit';
import { askName } from '../../ui/ask';
import { Button, IconButton } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { useCloseDialog } from '../../ui/dialogs';
import { Segmented } from '../../ui/fields';
import './SettingsDialog.css';

const SETS = Object.values(VERB_SETS);
const OWN = 'Your own';
const SET_OPTIONS = [...SETS.map(({ label }) => label), OWN].map((label) => ({ value: label, label }));

const idsOf = (verbs: readonly Verb[]): string => verbs.map(({ id }) => id).join();

const askForVerb = (): Promise<void> =>
  askName({ title: 'New verb', action: 'Add', submit: (label) => edit('Add a verb', addVerb(label)) });

const askForEmotion = (): Promise<void> =>
  askName({
    title: 'New emotion',
    action: 'Add',
    submit: (name) => edit('Add an emotion', addName('emotion', name)),
  });

export default function SettingsDialog(): ReactNode {
  const close = useCloseDialog();
  const verbs = useProject((project) => project.verbs);
  const emotions = useProject((project) => project.emotions);
  const chooseSet = (label: string): unknown => {
    const set = SETS.find((each) => each.label === label);
    return set ? tryEdit('Choose the verbs', setVerbs(set.verbs)) : askForVerb();
  };
  return (
    <Dialog
      title="Verbs and emotions"
      footer={
        <Button variant="primary" onClick={close}>
          Done
        </Button>
      }
    >
      <h3>Verbs</h3>
      <Segmented
        label="The game’s verbs"
        value={SETS.find((set) => idsOf(set.verbs) === idsOf(verbs))?.label ?? OWN}
        options={SET_OPTIONS}
        onChange={chooseSet}
      />
      <ul className="chips" aria-label="Verbs">
        {verbs.map(({ id, label }) => (
          <Chip
            key={id}
            name={label}
            onRename={() =>
              askName({
                title: `Rename “${label}”`,
                action: 'Rename',
                initial: label,
                submit: (to) => edit('Rename a verb', renameVerb(id, to)),
              })
            }
            onRemove={() => tryEdit('Remove a verb', setVerbs(verbs.filter((verb) => verb.id !== id)))}
          />
        ))}
        <li>
          <Button small variant="quiet" icon={Plus} onClick={askForVerb}>
            Add a verb
          </Button>
        </li>
      </ul>
      <p className="muted small">
        Lines written for a verb are kept when it leaves this list. Using an item is always possible.
      </p>
      <h3>Emotions</h3>
      <ul className="chips" aria-label="Emotions">
        {emotions.map((name) => (
          <Chip
            key={name}
            name={name}
            onRename={() => askToRename('emotion', name)}
            onRemove={() => tryEdit('Remove an emotion', removeEmotion(name))}
          />
        ))}
        <li>
          <Button small variant="quiet" icon={Plus} onClick={askForEmotion}>
            Add an emotion
          </Button>
        </li>
      </ul>
      <p className="muted small">Click a name to change it in every line.</p>
    </Dialog>
  );
}

function Chip({
  name,
  onRename,
  onRemove,
}: {
  readonly name: string;
  onRename(): void;
  onRemove(): void;
}): ReactNode {
  return (
    <li className="chip">
      <button type="button" aria-label={`Rename ${name}`} onClick={onRename}>
        {name}
      </button>
      <IconButton small icon={X} label={`Remove ${name}`} onClick={onRemove} />
    </li>
  );
}
