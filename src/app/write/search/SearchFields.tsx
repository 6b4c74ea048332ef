import { memo, type ReactNode, useMemo } from 'react';
import { castOf, roomNames } from '../../../project/library';
import type { Query } from '../../../project/search/find';
import { useProject } from '../../state/projectStore';
import { Checkbox, Field, Select, TextInput } from '../../ui/fields';

interface Props {
  readonly query: Query;
  readonly substitute: string | undefined;
  onQuery(change: Partial<Query>): void;
  onSubstitute(text: string): void;
  onEnter(): void;
}

const SWITCHES = [
  ['matchCase', 'Match case'],
  ['wholeWord', 'Whole words'],
  ['inMarkup', 'Cues and tags too'],
] as const;

/** There can be hundreds, and they are the same after each keystroke. */
const Options = memo(
  ({ names }: { readonly names: readonly string[] }): ReactNode =>
    names.map((name) => (
      <option key={name} value={name}>
        {name}
      </option>
    )),
);

export function SearchFields({ query, substitute, onQuery, onSubstitute, onEnter }: Props): ReactNode {
  const project = useProject((whole) => whole);
  const filters = useMemo(
    () =>
      [
        ['speaker', 'Speaker', castOf(project).speakers],
        ['emotion', 'Emotion', project.emotions],
        ['room', 'Room', roomNames(project)],
      ] as const,
    [project],
  );
  return (
    <>
      <div className="search-texts">
        <Field label="Find">
          {(control) => (
            <TextInput
              {...control}
              value={query.text}
              onFocus={(event) => event.target.select()}
              onChange={(event) => onQuery({ text: event.target.value })}
              onKeyDown={(event) => {
                if (event.key !== 'Enter') return;
                event.preventDefault();
                onEnter();
              }}
            />
          )}
        </Field>
        {substitute !== undefined && (
          <Field label="Replace with">
            {(control) => (
              <TextInput
                {...control}
                autoFocus
                value={substitute}
                onChange={(event) => onSubstitute(event.target.value)}
              />
            )}
          </Field>
        )}
      </div>
      <div className="row wrap search-filters">
        {filters.map(([name, label, names]) => (
          <Select
            key={name}
            className="small"
            aria-label={label}
            value={query[name] ?? ''}
            onChange={(event) => onQuery({ [name]: event.target.value })}
          >
            <option value="">Any {name}</option>
            <Options names={names} />
          </Select>
        ))}
        {SWITCHES.map(([name, label]) => (
          <Checkbox
            key={name}
            checked={query[name] ?? false}
            onChange={(event) => onQuery({ [name]: event.target.checked })}
          >
            {label}
          </Checkbox>
        ))}
      </div>
    </>
  );
}
