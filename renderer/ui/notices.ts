import { create } from 'zustand';
import { messageOf } from '#shared/input-error.ts';
import type { Notice } from '#shared/ipc/app.ts';

export interface Toast extends Notice {
  readonly action?: { readonly title: string; run(): void };
}

const INFO_LIFETIME_MS = 7000;
const MAX_TOASTS = 4;

export const useToasts = create<{ readonly toasts: readonly Toast[] }>(() => ({ toasts: [] }));

export function dismiss(toast: Toast): void {
  useToasts.setState(({ toasts }) => ({ toasts: toasts.filter((shown) => shown !== toast) }));
}

/** Warnings and errors stay until they are dismissed. */
export function notify(toast: Toast): void {
  useToasts.setState(({ toasts }) => ({
    toasts: [...toasts.filter(({ message }) => message !== toast.message), toast].slice(-MAX_TOASTS),
  }));
  if (toast.severity === 'info') setTimeout(() => dismiss(toast), INFO_LIFETIME_MS);
}

export function notifyFailure(error: unknown): void {
  notify({ severity: 'error', message: messageOf(error) });
}

/** Starts work that nobody waits for, and tells the author if it fails. */
export function attempt(work: Promise<unknown>): void {
  work.catch(notifyFailure);
}
