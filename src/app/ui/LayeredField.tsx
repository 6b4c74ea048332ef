import type { ComponentProps, ReactNode } from 'react';
import './LayeredField.css';

/** A see-through text area over `children`, a coloured copy of its text, which also gives it its height. */
export function LayeredField({ children, lang, ...rest }: ComponentProps<'textarea'>): ReactNode {
  return (
    <div className="markup-field prose">
      <div dir="auto" lang={lang} aria-hidden>
        {children}{' '}
      </div>
      <textarea dir="auto" rows={1} lang={lang} {...rest} />
    </div>
  );
}
