import { memo, type ReactNode } from 'react';

interface Props {
  readonly names: readonly string[];
  /** It is listed even when it is not among the names. */
  readonly current: string;
}

export const NameOptions = memo(function NameOptions({ names, current }: Props): ReactNode {
  const all = current === '' || names.includes(current) ? names : [...names, current];
  return all.map((name) => (
    <option key={name} value={name}>
      {name}
    </option>
  ));
});
