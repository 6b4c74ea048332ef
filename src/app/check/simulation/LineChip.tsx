import type { ComponentProps, CSSProperties, ReactNode } from 'react';

/** Turning by the golden angle keeps neighbouring lines' colours far apart. */
export const lineColour = (number: number): CSSProperties =>
  ({ '--hue': (47 + number * 137.5) % 360 }) as CSSProperties;

/** A line's number, counted from 1. 0 is a click that the pool leaves unanswered. */
export function LineChip({
  number,
  ...rest
}: { readonly number: number } & ComponentProps<'span'>): ReactNode {
  return (
    <span className={number > 0 ? 'line-chip' : 'line-chip none'} style={lineColour(number)} {...rest}>
      {number > 0 ? number : '–'}
    </span>
  );
}
