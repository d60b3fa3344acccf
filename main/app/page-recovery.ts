import { dialog, type BrowserWindow } from 'electron';
import type { Outbox } from './outbox.ts';
import { APP_TITLE } from './window.ts';

/** A page that dies again within this time would only keep dying. */
const PROBATION_MS = 10_000;

/** Loads the page again if its process dies. It then resumes with the drafts that the main process holds. */
export function keepPageAlive(window: BrowserWindow, outbox: Outbox): void {
  const { webContents } = window;
  let lastDeathMs = -Infinity;

  async function askToReload(): Promise<void> {
    const { response } = await dialog.showMessageBox(window, {
      type: 'error',
      title: APP_TITLE,
      message: 'The window keeps stopping.',
      detail: 'Your unsaved edits are kept, and come back when you next open the pack.',
      buttons: ['Try again', 'Quit'],
      cancelId: 1,
    });
    if (response === 0) webContents.reload();
    else window.close();
  }

  webContents.on('did-navigate', () => outbox.disconnect());
  webContents.on('render-process-gone', (_, { reason }) => {
    outbox.disconnect();
    if (reason === 'clean-exit' || window.isDestroyed()) return;
    const isRepeat = performance.now() - lastDeathMs < PROBATION_MS;
    lastDeathMs = performance.now();
    if (isRepeat) return void askToReload();
    const cause = reason === 'oom' ? 'ran out of memory' : 'stopped unexpectedly';
    outbox.warn(`The window ${cause}, and was loaded again. Your edits are safe.`);
    webContents.reload();
  });
}
