const IS_MAC = /Mac|iPhone|iPad/.test(navigator.platform);
const MAC_SIGNS: Readonly<Record<string, string>> = { Mod: '⌘', Alt: '⌥', Shift: '⇧', Enter: '↩' };

export function shortcutLabel(shortcut: string): string {
  if (!IS_MAC) return shortcut.replace('Mod', 'Ctrl');
  return shortcut
    .split('+')
    .map((part) => MAC_SIGNS[part] ?? part)
    .join('');
}

export function matchesShortcut(event: KeyboardEvent, shortcut: string): boolean {
  const parts = shortcut.split('+');
  const key = (parts.at(-1) ?? '').toLowerCase();
  // With Alt on a Mac, or a non-Latin layout, the key gives another character, so its place decides.
  const typed = /^[ -~]+$/.test(event.key) ? event.key : event.code.replace(/^(Key|Digit)/, '');
  return (
    typed.toLowerCase() === key &&
    (IS_MAC ? event.metaKey : event.ctrlKey) === parts.includes('Mod') &&
    event.altKey === parts.includes('Alt') &&
    // Some layouts need Shift for a sign.
    (event.shiftKey === parts.includes('Shift') || /^\W$/.test(key))
  );
}

/** Enter also confirms a word of an input method. Safari tells that only by the key code. */
export const isComposing = (event: KeyboardEvent): boolean => event.isComposing || event.keyCode === 229;
