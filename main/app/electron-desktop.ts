import { homedir } from 'node:os';
import { dirname, extname } from 'node:path';
import { app, clipboard, dialog, Menu, nativeTheme, shell, type BrowserWindow, type OpenDialogOptions } from 'electron';
import type { Emit, NamedEvent } from '../engine/protocol.ts';
import { inBatches } from '../system/in-batches.ts';
import { ARCHIVE_EXTENSIONS } from '../workspace/open-pack.ts';
import type { Settings } from '../workspace/settings.ts';
import type { Desktop } from './desktop.ts';
import { DialogFolders } from './dialog-folders.ts';
import { EVENT_CHANNEL } from './ipc-names.ts';
import { menuTemplate } from './menu.ts';
import { APP_TITLE } from './window.ts';

function findDocumentsFolder(): string {
  try {
    return app.getPath('documents');
  } catch {
    // As when Windows has it redirected to a drive that is gone.
    return homedir();
  }
}

export function electronDesktop(window: BrowserWindow, settings: Settings): Desktop {
  const documentsFolder = findDocumentsFolder();
  const folders = new DialogFolders(settings, documentsFolder);
  const sendEvent = inBatches<NamedEvent>((events) => {
    if (!window.isDestroyed()) window.webContents.send(EVENT_CHANNEL, events);
  });
  const send: Emit = (name, event) => sendEvent({ name, event });

  /** With a `suggestion` it asks for a destination and reopens there. Otherwise it reopens in the choice's parent. */
  async function choose(title: string, options: OpenDialogOptions, suggestion?: string): Promise<string | undefined> {
    const defaultPath = folders.folderFor(title, suggestion);
    const { canceled, filePaths } = await dialog.showOpenDialog(window, { ...options, title, defaultPath });
    const path = canceled ? undefined : filePaths[0];
    if (path) folders.remember(title, suggestion === undefined ? dirname(path) : path);
    return path;
  }

  async function chooseTarget(kind: string, title: string, defaultPath: string): Promise<string | undefined> {
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      title,
      defaultPath: folders.fileFor(title, defaultPath),
      filters: [{ name: kind, extensions: [extname(defaultPath).slice(1) || 'zip'] }],
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    if (canceled) return undefined;
    folders.remember(title, dirname(filePath));
    return filePath;
  }

  let hasPack = false;
  let greyedIds: readonly string[] = [];
  function showMenus(): void {
    const template = menuTemplate(process.platform, hasPack, (id) => send('app:command', id), greyedIds);
    Menu.setApplicationMenu(Menu.buildFromTemplate(template));
  }

  return {
    documentsFolder,
    send,
    chooseFolder: (title, defaultPath) =>
      choose(title, { properties: ['openDirectory', 'createDirectory'] }, defaultPath),
    chooseArchive: (title) =>
      choose(title, {
        properties: ['openFile'],
        filters: [{ name: 'Packs and mods', extensions: ARCHIVE_EXTENSIONS }],
      }),
    chooseZipTarget: (title, defaultPath) => chooseTarget('Resource pack', title, defaultPath),
    chooseAudioTarget: (title, defaultPath) => chooseTarget('Audio', title, defaultPath),
    async confirm(message, detail, action) {
      const choices = { buttons: ['Go back', action], defaultId: 0, cancelId: 0, noLink: true };
      return (await dialog.showMessageBox(window, { type: 'warning', message, detail, ...choices })).response === 1;
    },
    reveal: (absolutePath) => shell.showItemInFolder(absolutePath),
    moveToTrash: (absolutePath) => shell.trashItem(absolutePath),
    paste: () => window.webContents.paste(),
    copy: (text) => clipboard.writeText(text),
    setTheme(theme) {
      nativeTheme.themeSource = theme;
    },
    greyOut(commandIds) {
      if (commandIds.join() === greyedIds.join()) return;
      greyedIds = commandIds;
      showMenus();
    },
    showWorkspace(workspace) {
      if (window.isDestroyed()) return;
      window.setTitle(workspace ? `${workspace.name} – ${APP_TITLE}` : APP_TITLE);
      hasPack = workspace !== undefined;
      showMenus();
    },
  };
}
