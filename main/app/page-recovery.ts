import { dialog, type BrowserWindow, type WebContents } from 'electron';
import { Heartbeat } from '../system/heartbeat.ts';
import type { Studio } from './studio.ts';
import { APP_TITLE } from './window.ts';

/** A page that fails again within this time would only keep failing. */
const PROBATION_MS = 40_000;

/** Electron's own `unresponsive` waits for the user to click, and never comes while they only watch. */
function watchForHang(webContents: WebContents, onHang: () => void): void {
  const heartbeat: Heartbeat = new Heartbeat(() => {
    const beat = (): void => heartbeat.beat();
    if (webContents.isCrashed() || webContents.isDevToolsOpened()) beat();
    else webContents.executeJavaScript('0').then(beat, beat);
  }, onHang);
  webContents.on('did-navigate', () => heartbeat.beat());
  webContents.once('destroyed', () => heartbeat.stop());
}

async function askHowToGoOn(window: BrowserWindow, studio: Studio): Promise<void> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'error',
    title: APP_TITLE,
    message: 'The window keeps stopping.',
    detail: 'Your unsaved edits are kept, and come back when you next open the pack.',
    buttons: ['Try again', 'Close the pack', 'Quit'],
    cancelId: 2,
  });
  if (response === 2) return window.close();
  if (response === 1) await studio.close();
  window.webContents.reload();
}

/** Loads the page again if its process dies or hangs. It then resumes with the drafts that the main process holds. */
export function keepPageAlive(window: BrowserWindow, studio: Studio): void {
  const { webContents } = window;
  const { outbox } = studio;
  let lastDeathMs = -Infinity;
  let hasHung = false;

  watchForHang(webContents, () => {
    hasHung = true;
    webContents.forcefullyCrashRenderer();
  });
  webContents.on('did-navigate', () => outbox.disconnect());
  webContents.on('render-process-gone', (_, { reason }) => {
    outbox.disconnect();
    if (reason === 'clean-exit' || window.isDestroyed()) return;
    const isRepeat = performance.now() - lastDeathMs < PROBATION_MS;
    lastDeathMs = performance.now();
    const overload = (hasHung && 'stopped answering') || (reason === 'oom' && 'ran out of memory');
    hasHung = false;
    studio.avoidsLastTab = isRepeat || overload !== false;
    if (isRepeat) return void askHowToGoOn(window, studio);
    const suspect = overload && studio.lastUsedPath ? ` The last file in use was ${studio.lastUsedPath}.` : '';
    outbox.warn(
      `The window ${overload || 'stopped unexpectedly'}, and was loaded again.${suspect} Your edits are safe.`,
    );
    webContents.reload();
  });
}
