import type { KeyboardEvent, ReactNode } from 'react';
import type { Cast } from '../../../markup/cast';
import { LayeredField } from '../../ui/LayeredField';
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

export function MarkupField({ label, text, lang, cast, describedBy, isInvalid, onChange }: Props): ReactNode {
  return (
    <LayeredField
      lang={lang}
      aria-label={label}
      aria-describedby={describedBy}
      aria-invalid={isInvalid || undefined}
      value={text}
      onChange={(event) => onChange(event.target.value)}
      onKeyDown={moveOnEnter}
    >
      <MarkupText text={text} cast={cast} />
    </LayeredField>
  );
}
