import { join, resolve } from 'node:path';
import { app, dialog, Menu, nativeTheme, type BrowserWindow } from 'electron';
import { messageOf } from '#shared/basics/input-error.ts';
import { Settings } from '../workspace/settings.ts';
import { packArgumentOf } from './launch-arguments.ts';
import { Outbox } from './outbox.ts';
import { PAGE_URL } from './page-files.ts';
import { restrictPages, restrictSession } from './security.ts';
import type { Studio } from './studio.ts';
import { APP_TITLE, createWindow } from './window.ts';

/** Shows the error, where there would otherwise be a blank window or no window. */
function failToStart(error: unknown): void {
  dialog.showErrorBox(
    `${APP_TITLE} could not start`,
    `${messageOf(error)}\n\nYour packs and unsaved edits are untouched.`,
  );
  app.exit(1);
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
  window.webContents.on('did-fail-load', (_event, _code, description, url, isMainFrame) => {
    if (!isMainFrame || url !== PAGE_URL || description === 'ERR_ABORTED') return;
    const isMissing = description === 'ERR_FILE_NOT_FOUND';
    failToStart(
      isMissing ? 'A file of the studio is missing. Install it again.' : `Its page did not load (${description}).`,
    );
  });
  window.webContents.on('preload-error', (_event, _path, error) => failToStart(error));
  void window.loadURL(PAGE_URL);
  // Loaded late, while the page's process starts. No request can come in before this has run.
  const { startStudio } = await import('./start-studio.ts');
  return { window, studio: startStudio(window, { dataFolder, settings, outbox }) };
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
