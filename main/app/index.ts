import { join, resolve } from 'node:path';
import { app, dialog, ipcMain, Menu, nativeTheme, type BrowserWindow } from 'electron';
import { messageOf } from '#shared/basics/input-error.ts';
import { failureOf } from '../engine/request-line.ts';
import { PACKS_FOLDER } from '../templates/packs-folder.ts';
import { Settings } from '../workspace/settings.ts';
import { electronDesktop } from './electron-desktop.ts';
import { engineSpawner } from './engine-process.ts';
import { REQUEST_CHANNEL } from './ipc-names.ts';
import { packArgumentOf } from './launch-arguments.ts';
import { Outbox } from './outbox.ts';
import { PAGE_URL } from './page-files.ts';
import { keepPageAlive } from './page-recovery.ts';
import { Router } from './router.ts';
import { restrictPages, restrictSession } from './security.ts';
import { Studio } from './studio.ts';
import { APP_TITLE, createWindow } from './window.ts';

function answerRequests(window: BrowserWindow, studio: Studio): void {
  const router = new Router(studio);
  ipcMain.handle(REQUEST_CHANNEL, ({ sender, senderFrame }, name: unknown, input: unknown) => {
    const isOwnPage = !window.isDestroyed() && sender === window.webContents && senderFrame?.parent === null;
    return router.handle(isOwnPage ? senderFrame.url : undefined, name, input);
  });
}

/** In place of a blank window, or none. */
function failToStart(error: unknown): void {
  dialog.showErrorBox(
    `${APP_TITLE} could not start`,
    `${messageOf(error)}\n\nYour packs and unsaved edits are untouched.`,
  );
  app.exit(1);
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

async function start(): Promise<{ window: BrowserWindow; studio: Studio }> {
  await app.whenReady();
  restrictSession(join(__dirname, 'renderer'));
  app.setAboutPanelOptions({ applicationName: APP_TITLE, applicationVersion: app.getVersion() });

  const dataFolder = app.getPath('userData');
  const outbox = new Outbox();
  const settings = new Settings(dataFolder, outbox.warn);
  nativeTheme.themeSource = settings.values.theme;
  const window = createWindow(settings, join(__dirname, 'preload.cjs'));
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
  window.webContents.on('did-fail-load', (_event, _code, description, url, isMainFrame) => {
    if (isMainFrame && url === PAGE_URL && description !== 'ERR_ABORTED')
      failToStart(`Its page did not load (${description}).`);
  });
  window.webContents.on('preload-error', (_event, _path, error) => failToStart(error));
  window.webContents.on('did-navigate', (_event, _url, status) => {
    if (status >= 400) failToStart('A file of the studio is missing. Install it again.');
  });
  void window.loadURL(PAGE_URL);
  return { window, studio };
}

function launch(): void {
  const userDataFolder = app.commandLine.getSwitchValue('user-data-dir');
  if (userDataFolder) app.setPath('userData', resolve(userDataFolder));

  // Two studios would overwrite each other's settings and drafts, so a second one hands its pack to the first.
  const packPath = packArgumentOf(process.argv, process.defaultApp);
  if (!app.requestSingleInstanceLock({ packPath })) return app.quit();

  restrictPages();
  // Or Electron builds its default menu, only for the studio's to replace it.
  Menu.setApplicationMenu(null);
  const started = start();
  started.catch(failToStart);
  const open = (path: unknown): void => {
    if (typeof path === 'string') void started.then(({ studio }) => studio.openOrSayWhy(path));
  };
  open(packPath);
  app.on('open-file', (event, path) => {
    event.preventDefault();
    open(path);
  });
  app.on('second-instance', (_event, _argv, _folder, handedOver) => {
    open((handedOver as { packPath?: unknown } | null)?.packPath);
    void started.then(({ window }) => {
      if (window.isMinimized()) window.restore();
      window.focus();
    });
  });
}

try {
  launch();
} catch (error) {
  failToStart(error);
}
