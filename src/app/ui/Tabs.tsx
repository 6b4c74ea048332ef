import { Tabs as Base } from '@base-ui/react/tabs';
import type { ReactNode } from 'react';
import './Tabs.css';

interface Props {
  readonly label: string;
  readonly value: string;
  readonly tabs: readonly { readonly id: string; readonly label: ReactNode }[];
  /** Stands at the end of the row of tabs. */
  readonly after?: ReactNode;
  readonly className?: string;
  /** The content of the chosen tab. It stays mounted when the choice changes. */
  readonly children: ReactNode;
  onChange(id: string): void;
}

export function Tabs({ label, value, tabs, after, className = '', children, onChange }: Props): ReactNode {
  return (
    <Base.Root
      className={`tabs ${className}`}
      value={value}
      onValueChange={(id: string | null) => id !== null && onChange(id)}
    >
      <div className="tab-row">
        <Base.List className="tab-list" aria-label={label} activateOnFocus>
          {tabs.map((tab) => (
            <Base.Tab key={tab.id} value={tab.id} className="tab">
              {tab.label}
            </Base.Tab>
          ))}
        </Base.List>
        {after}
      </div>
      <Base.Panel value={value} className="tab-panel" tabIndex={-1}>
        {children}
      </Base.Panel>
    </Base.Root>
  );
}
