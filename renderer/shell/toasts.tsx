import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { create } from 'zustand';
import type { Task } from '#shared/ipc/app.ts';
import { invoke, listen } from '#renderer/state/session/bridge.ts';
import { useMeets } from '#renderer/state/session/needs.ts';
import { Button, IconButton } from '#renderer/ui/button.tsx';
import { ProgressBar, SeverityIcon } from '#renderer/ui/feedback.tsx';
import { dismiss, notify, reportFailure, staysOpen, useToasts, type Toast } from '#renderer/ui/notices.ts';
import type { Hooks } from '#renderer/state/session/hooks.ts';
import styles from './shell.module.css';

const useTasks = create<{ readonly tasks: readonly Task[] }>(() => ({ tasks: [] }));

function ToastCard({ toast }: { toast: Toast }): ReactNode {
  const { severity, message, action, otherAction } = toast;
  const act = (): void => {
    dismiss(toast);
    action?.run();
  };
  return (
    <div className={styles.toast} role={severity === 'error' ? 'alert' : 'status'}>
      <SeverityIcon severity={severity} />
      <p>{message}</p>
      {action && (
        <div className={styles.toastActions}>
          <Button onClick={act}>{action.title}</Button>
          {otherAction && <Button onClick={otherAction.run}>{otherAction.title}</Button>}
        </div>
      )}
      <IconButton icon={X} label="Dismiss" onClick={() => dismiss(toast)} />
    </div>
  );
}

const cardsOf = (toasts: readonly Toast[]): ReactNode =>
  toasts.map((toast) => <ToastCard key={toast.message} toast={toast} />);

/** Notices that stay get rows of their own under the window, so that they cover nothing. Brief ones float. */
export function Toasts(): ReactNode {
  const { toasts } = useToasts();
  const { tasks } = useTasks();
  const hasPreview = useMeets('scenario');
  return (
    <div className={styles.notices} aria-live="polite">
      <div className={styles.noticeRows}>{cardsOf(toasts.filter(staysOpen))}</div>
      <div className={styles.toasts} data-side={hasPreview ? 'left' : 'right'}>
        {cardsOf(toasts.filter((toast) => !staysOpen(toast)))}
        {tasks.map(({ id, title, progress }) => (
          <div key={id} className={styles.toast}>
            <p>
              {title}
              <ProgressBar label={title} share={progress} />
            </p>
            <Button onClick={() => reportFailure(invoke('task:cancel', { id }))}>Cancel</Button>
          </div>
        ))}
      </div>
    </div>
  );
}

export const toastHooks: Hooks = {
  start() {
    listen('app:tasks', (tasks) => useTasks.setState({ tasks }));
    listen('app:notice', notify);
  },
};
