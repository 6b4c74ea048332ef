const DAY = 24 * 60 * 60 * 1000;

/** `Today, 14:05`, or `3 March 2026, 14:05`. */
export function whenLabel(time: number): string {
  const date = new Date(time);
  const isOn = (day: number): boolean => new Date(day).toDateString() === date.toDateString();
  const day = isOn(Date.now())
    ? 'Today'
    : isOn(Date.now() - DAY)
      ? 'Yesterday'
      : date.toLocaleDateString(undefined, { dateStyle: 'long' });
  return `${day}, ${date.toLocaleTimeString(undefined, { timeStyle: 'short' })}`;
}
