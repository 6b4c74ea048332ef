import type { ReactNode } from 'react';
import './Figure.css';

interface Props {
  readonly name: string;
  readonly value: string;
  readonly detail?: string;
}

/** A headline number. It goes in a `dl` of the class `figures`. */
export function Figure({ name, value, detail }: Props): ReactNode {
  return (
    <div className="figure">
      <dt className="muted small">{name}</dt>
      <dd>
        <strong>{value}</strong> {detail && <span className="muted small">{detail}</span>}
      </dd>
    </div>
  );
}
