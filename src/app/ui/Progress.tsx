import type { ReactNode } from 'react';

interface Props {
  readonly label: string;
  /** From 0 to 1. Absent while that is not known. */
  readonly value?: number;
}

export function Progress({ label, value }: Props): ReactNode {
  return (
    <div className="progress">
      <span className="muted">{label}</span>
      <progress aria-label={label} value={value} />
    </div>
  );
}
