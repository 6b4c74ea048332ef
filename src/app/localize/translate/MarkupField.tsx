import type { KeyboardEvent, ReactNode } from 'react';
import type { Cast } from '../../../markup/cast';
import { languageTag } from '../../../project/languages/languages';
import { useMisspellings } from '../../check/spelling/useMisspellings';
import { LayeredField } from '../../ui/LayeredField';
import { isComposing } from '../../ui/shortcut';
import { Words } from '../../write/scene/Words';

interface Props {
  readonly label: string;
  readonly text: string;
  readonly locale: string;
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

export function MarkupField({
  label,
  text,
  locale,
  cast,
  describedBy,
  isInvalid,
  onChange,
}: Props): ReactNode {
  const underlines = useMisspellings(text, cast, locale).map((word) => ({
    ...word,
    style: 'spelling' as const,
  }));
  return (
    <LayeredField
      lang={languageTag(locale)}
      spellCheck={false}
      aria-label={label}
      aria-describedby={describedBy}
      aria-invalid={isInvalid || undefined}
      value={text}
      onChange={(event) => onChange(event.target.value)}
      onKeyDown={moveOnEnter}
    >
      <Words
        line={{ id: '', text }}
        cast={cast}
        span={{ start: 0, end: text.length }}
        underlines={underlines}
      />
    </LayeredField>
  );
}
