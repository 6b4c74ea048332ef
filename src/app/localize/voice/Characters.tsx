import type { ReactNode } from 'react';
import type { ScriptRow, VoiceScript } from '../../../formats/voice/script';
import { leftOutNote } from '../../../project/game/leftOut';
import { grouped } from '../../../project/labels';
import { languageName, languageOf } from '../../../project/languages/languages';
import { STATUSES, type Status } from '../../../project/voice/status';
import { useProject } from '../../state/projectStore';
import { Select } from '../../ui/fields';
import { stopRecording } from './recorder';
import { useVoice } from './voiceStore';

function countStatuses(rows: readonly ScriptRow[]): Record<Status, number> {
  const counts = { missing: 0, changed: 0, scratch: 0, final: 0 };
  for (const { state } of rows) counts[state.status]++;
  return counts;
}

function show(change: { locale: string } | { character: string }): void {
  stopRecording();
  useVoice.setState({ ...change, selected: undefined });
}

function Character({
  name,
  rows,
  chosen,
}: {
  readonly name: string;
  readonly rows: readonly ScriptRow[];
  readonly chosen: string;
}): ReactNode {
  const counts = countStatuses(rows);
  const statuses = STATUSES.toReversed().filter((status) => counts[status] > 0);
  return (
    <button
      type="button"
      className="side-choice"
      aria-pressed={name === chosen}
      onClick={() => show({ character: name })}
    >
      <span className="row">
        <strong className="grow ellipsis">{name || 'Everyone'}</strong>
        <span className="number">{grouped(rows.length)}</span>
      </span>
      <span className="side-bar">
        {statuses.map((status) => (
          <span key={status} data-status={status} style={{ flexGrow: counts[status] }} />
        ))}
      </span>
      <span className="muted small">
        {statuses.map((status) => `${grouped(counts[status])}\u00a0${status}`).join(', ')}
      </span>
    </button>
  );
}

interface Props {
  readonly script: VoiceScript;
  readonly locale: string;
  readonly chosen: string;
}

export function Characters({ script, locale, chosen }: Props): ReactNode {
  const { parts } = script;
  const notes = script.notes.concat(useProject(leftOutNote) ?? []);
  const locales = useProject((project) => project.locales);
  const source = useProject(languageOf);
  return (
    <section className="side-list" aria-label="Characters">
      {locales.length > 0 && (
        <Select
          aria-label="Language"
          value={locale}
          onChange={(event) => show({ locale: event.target.value })}
        >
          <option value="">{languageName(source)} (source)</option>
          {locales.map((each) => (
            <option key={each} value={each}>
              {languageName(each)}
            </option>
          ))}
        </Select>
      )}
      <Character name="" rows={[...parts.values()].flat()} chosen={chosen} />
      {[...parts].map(([name, rows]) => (
        <Character key={name} name={name} rows={rows} chosen={chosen} />
      ))}
      {notes.length > 0 && (
        <details className="voice-notes muted small">
          <summary>Notes on this list</summary>
          {notes.map((note) => (
            <p key={note}>{note}</p>
          ))}
        </details>
      )}
    </section>
  );
}
