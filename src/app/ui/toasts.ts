import { create } from 'zustand';
import { InputError, messageOf } from '../../project/inputError';

export type Tone = 'info' | 'success' | 'warning' | 'danger';

export interface Toast {
  readonly message: string;
  readonly tone?: Tone;
  readonly action?: { readonly label: string; run(): void };
}

const MAX_TOASTS = 3;
const SHOWN_MILLISECONDS = 6000;

export const useToasts = create<{ readonly toasts: readonly Toast[] }>(() => ({ toasts: [] }));

export function dismiss(toast: Toast): void {
  useToasts.setState(({ toasts }) => ({ toasts: toasts.filter((each) => each !== toast) }));
}

/** A failure stays until it is dismissed. */
export function notify(message: string, options: Omit<Toast, 'message'> = {}): void {
  const toast = { message, ...options };
  useToasts.setState(({ toasts }) => ({
    toasts: [...toasts.filter((each) => each.message !== message), toast].slice(-MAX_TOASTS),
  }));
  if (toast.tone !== 'danger') setTimeout(() => dismiss(toast), SHOWN_MILLISECONDS);
}

/** Shows a hint for as long as the writer is being asked for something. */
export function hintWhile<Result>(message: string, asking: Promise<Result>): Promise<Result> {
  const toast = { message };
  useToasts.setState(({ toasts }) => ({ toasts: [...toasts, toast] }));
  return asking.finally(() => dismiss(toast));
}

export function notifyError(error: unknown): void {
  if (!(error instanceof InputError)) console.error(error);
  notify(error instanceof InputError ? error.message : `Something went wrong: ${messageOf(error)}`, {
    tone: 'danger',
  });
}
