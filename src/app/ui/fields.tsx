import { type ComponentProps, type ReactNode, useId } from 'react';
import { isComposing } from './shortcut';
import './fields.css';

/** Enter that confirms a word of an input method reaches neither `onKeyDown` nor the form. */
export function TextInput({ onKeyDown, className = '', ...rest }: ComponentProps<'input'>): ReactNode {
  return (
    <input
      type="text"
      dir="auto"
      autoComplete="off"
      className={`input ${className}`}
      onKeyDown={(event) => {
        if (!isComposing(event.nativeEvent)) return onKeyDown?.(event);
        if (event.key === 'Enter') event.preventDefault();
        event.stopPropagation();
      }}
      {...rest}
    />
  );
}

export function TextArea({ className = '', ...rest }: ComponentProps<'textarea'>): ReactNode {
  return <textarea dir="auto" className={`input ${className}`} {...rest} />;
}

export function Select({ className = '', ...rest }: ComponentProps<'select'>): ReactNode {
  return <select className={`input ${className}`} {...rest} />;
}

export function Checkbox({ children, title, ...rest }: ComponentProps<'input'>): ReactNode {
  return (
    <label className="checkbox" title={title}>
      <input type="checkbox" {...rest} />
      {children}
    </label>
  );
}

interface FieldProps {
  readonly label: string;
  readonly hint?: ReactNode;
  readonly error?: string;
  /** The label stands beside the control instead of above it. */
  readonly inline?: boolean;
  /** Spread these on the control. */
  children(control: { id: string; 'aria-describedby'?: string; 'aria-invalid'?: boolean }): ReactNode;
}

export function Field({ label, hint, error, inline, children }: FieldProps): ReactNode {
  const id = useId();
  const noteId = error || hint ? `${id}-note` : undefined;
  return (
    <div className={inline ? 'field inline' : 'field'}>
      <label htmlFor={id}>{label}</label>
      {children({ id, 'aria-describedby': noteId, 'aria-invalid': error ? true : undefined })}
      {error ? (
        <p id={noteId} className="field-error" role="alert">
          {error}
        </p>
      ) : (
        hint && (
          <p id={noteId} className="muted small">
            {hint}
          </p>
        )
      )}
    </div>
  );
}

interface SegmentedProps<Value extends string> {
  readonly label: string;
  readonly value: Value | undefined;
  readonly options: readonly { readonly value: Value; readonly label: string; readonly title?: string }[];
  onChange(value: Value): void;
}

/** A row of radio buttons. */
export function Segmented<Value extends string>({
  label,
  value,
  options,
  onChange,
}: SegmentedProps<Value>): ReactNode {
  const name = useId();
  return (
    <div className="segmented" role="radiogroup" aria-label={label}>
      {options.map((option) => (
        <label key={option.value} title={option.title}>
          <input
            type="radio"
            name={name}
            checked={option.value === value}
            onChange={() => onChange(option.value)}
          />
          {option.label}
        </label>
      ))}
    </div>
  );
}
