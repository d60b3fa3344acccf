import { create } from 'zustand';
import { messageOf } from '#shared/basics/input-error.ts';
import type { Notice } from '#shared/ipc/app.ts';

interface ToastAction {
  readonly title: string;
  run(): void;
}

export interface Toast extends Notice {
  /** What failed, so that the notice can go when that succeeds. */
  readonly topic?: unknown;
  readonly action?: ToastAction;
  /** Unlike `action`, it leaves the notice open. */
  readonly otherAction?: ToastAction;
  /** It stays until it is dismissed, though it only informs. */
  readonly isLasting?: boolean;
}

const INFO_LIFETIME_MS = 7000;
const MAX_TOASTS = 4;

export const useToasts = create<{ readonly toasts: readonly Toast[] }>(() => ({ toasts: [] }));

export function dismissWhere(isOver: (toast: Toast) => boolean): void {
  const { toasts } = useToasts.getState();
  if (toasts.some(isOver)) useToasts.setState({ toasts: toasts.filter((toast) => !isOver(toast)) });
}

export const dismiss = (toast: Toast): void => dismissWhere((shown) => shown === toast);

export const dismissTopic = (topic: unknown): void => dismissWhere((toast) => toast.topic === topic);

/** Warnings and errors stay until they are dismissed, or their cause is gone. */
export const staysOpen = ({ severity, isLasting = false }: Toast): boolean => severity !== 'info' || isLasting;

export function notify(toast: Toast): void {
  useToasts.setState(({ toasts }) => ({
    toasts: [...toasts.filter(({ message }) => message !== toast.message), toast].slice(-MAX_TOASTS),
  }));
  if (!staysOpen(toast)) setTimeout(() => dismiss(toast), INFO_LIFETIME_MS);
}

export function notifyFailure(error: unknown, topic?: unknown): void {
  notify({ severity: 'error', message: messageOf(error), topic });
}

/** For work that nobody awaits: tells the author if it fails. Success dismisses an earlier failure of that `topic`. */
export function reportFailure(work: Promise<unknown>, topic?: string): void {
  work.then(
    () => topic !== undefined && dismissTopic(topic),
    (error: unknown) => notifyFailure(error, topic),
  );
}
