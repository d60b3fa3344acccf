import { join } from 'node:path';
import { app, ipcMain, type BrowserWindow } from 'electron';
import { failureOf } from '../engine/request-line.ts';
import { PACKS_FOLDER } from '../templates/packs-folder.ts';
import { electronDesktop } from './electron-desktop.ts';
import { engineSpawner } from './engine-process.ts';
import { REQUEST_CHANNEL } from './ipc-names.ts';
import { keepPageAlive } from './page-recovery.ts';
import { Router } from './router.ts';
import { Studio, type StudioParts } from './studio.ts';

function answerRequests(window: BrowserWindow, studio: Studio): void {
  const router = new Router(studio);
  ipcMain.handle(REQUEST_CHANNEL, ({ sender, senderFrame }, name: unknown, input: unknown) => {
    const isOwnPage = !window.isDestroyed() && sender === window.webContents && senderFrame?.parent === null;
    return router.handle(isOwnPage ? senderFrame.url : undefined, name, input);
  });
}

function askBeforeLosingEdits(window: BrowserWindow, studio: Studio): void {
  let mayClose = false;
  window.on('close', (event) => {
    if (mayClose || studio.backUpEdits()) return;
    event.preventDefault();
    void studio.mayLeavePack().then((isAllowed) => {
      mayClose = isAllowed;
      if (mayClose) window.close();
    });
  });
}

/** Starts the studio and connects it to a window. */
export function startStudio(
  window: BrowserWindow,
  { dataFolder, settings, outbox }: Pick<StudioParts, 'dataFolder' | 'settings' | 'outbox'>,
): Studio {
  const studio = new Studio({
    dataFolder,
    packsFolder: PACKS_FOLDER,
    settings,
    outbox,
    desktop: electronDesktop(window, settings),
    spawnEngine: engineSpawner(join(__dirname, 'engine.cjs')),
  });

  answerRequests(window, studio);
  keepPageAlive(window, studio);
  askBeforeLosingEdits(window, studio);
  // Electron would show the stack trace in a box that stops everything, drafts included.
  process.on('uncaughtException', (error) => {
    outbox.emit('app:notice', { severity: 'error', message: failureOf(error) });
  });
  app.on('window-all-closed', () => app.quit());
  app.once('will-quit', (event) => {
    event.preventDefault();
    void studio.shutDown().finally(() => app.exit());
  });
  return studio;
}
