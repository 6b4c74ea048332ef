import type { KeyboardEvent, ReactNode } from 'react';
import type { Cast } from '../../../markup/cast';
import { MarkupText } from '../../ui/MarkupText';
import { isComposing } from '../../ui/shortcut';

interface Props {
  readonly label: string;
  readonly text: string;
  readonly lang: string;
  readonly cast: Cast | undefined;
  readonly describedBy: string;
  readonly isInvalid: boolean;
  onChange(text: string): void;
}

function moveOnEnter(event: KeyboardEvent<HTMLTextAreaElement>): void {
  if (event.key !== 'Enter' || event.shiftKey || isComposing(event.nativeEvent)) return;
  event.preventDefault();
  const next = event.currentTarget.closest('li[data-index]')?.nextElementSibling?.querySelector('textarea');
  next?.focus();
  next?.setSelectionRange(next.value.length, next.value.length);
}

/** A see-through text area over a coloured copy of its text, which also gives it its height. */
export function MarkupField({ label, text, lang, cast, describedBy, isInvalid, onChange }: Props): ReactNode {
  return (
    <div className="markup-field prose">
      <div dir="auto" lang={lang} aria-hidden>
        <MarkupText text={text} cast={cast} />{' '}
      </div>
      <textarea
        dir="auto"
        rows={1}
        lang={lang}
        aria-label={label}
        aria-describedby={describedBy}
        aria-invalid={isInvalid || undefined}
        value={text}
        onChange={(event) => onChange(event.target.value)}
        onKeyDown={moveOnEnter}
      />
    </div>
  );
}
