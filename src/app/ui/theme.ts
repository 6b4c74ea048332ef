import { create } from 'zustand';
import { readPreference, writePreference } from './preferences';

const KEY = 'linepool.theme';
const systemDark = matchMedia('(prefers-color-scheme: dark)');

export const useTheme = create<{ readonly dark: boolean }>(() => ({ dark: false }));

function show(choice: string | undefined): void {
  const dark = choice === 'dark' || (choice !== 'light' && systemDark.matches);
  document.documentElement.dataset.theme = dark ? 'dark' : 'light';
  useTheme.setState({ dark });
}

export function applyTheme(): void {
  show(readPreference(KEY));
  systemDark.addEventListener('change', () => show(readPreference(KEY)));
}

/** Choosing what the system uses goes back to following the system. */
export function toggleTheme(): void {
  const dark = !useTheme.getState().dark;
  const choice = dark === systemDark.matches ? 'system' : dark ? 'dark' : 'light';
  writePreference(KEY, choice);
  show(choice);
}
