import { extname } from 'node:path';
import { app, dialog, Menu, nativeTheme, shell, type BrowserWindow, type OpenDialogOptions } from 'electron';
import type { Emit, NamedEvent } from '../engine/protocol.ts';
import { inBatches } from '../in-batches.ts';
import { ARCHIVE_EXTENSIONS } from '../workspace/open-pack.ts';
import type { Desktop } from './desktop.ts';
import { EVENT_CHANNEL } from './ipc-names.ts';
import { menuTemplate } from './menu.ts';
import { APP_TITLE } from './window.ts';

export function electronDesktop(window: BrowserWindow): Desktop {
  const sendEvent = inBatches<NamedEvent>((events) => {
    if (!window.isDestroyed()) window.webContents.send(EVENT_CHANNEL, events);
  });
  const send: Emit = (name, event) => sendEvent({ name, event });

  async function choose(options: OpenDialogOptions): Promise<string | undefined> {
    const { canceled, filePaths } = await dialog.showOpenDialog(window, options);
    return canceled ? undefined : filePaths[0];
  }

  async function chooseTarget(kind: string, title: string, defaultPath: string): Promise<string | undefined> {
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      title,
      defaultPath,
      filters: [{ name: kind, extensions: [extname(defaultPath).slice(1) || 'zip'] }],
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    return canceled ? undefined : filePath;
  }

  let hasPack = false;
  let greyedIds: readonly string[] = [];
  function showMenus(): void {
    const template = menuTemplate(process.platform, hasPack, (id) => send('app:command', id), greyedIds);
    Menu.setApplicationMenu(Menu.buildFromTemplate(template));
  }

  return {
    documentsFolder: app.getPath('documents'),
    send,
    chooseFolder: (title, defaultPath) =>
      choose({ title, ...(defaultPath && { defaultPath }), properties: ['openDirectory', 'createDirectory'] }),
    chooseArchive: (title) =>
      choose({
        title,
        properties: ['openFile'],
        filters: [{ name: 'Packs and mods', extensions: ARCHIVE_EXTENSIONS }],
      }),
    chooseZipTarget: (title, defaultPath) => chooseTarget('Resource pack', title, defaultPath),
    chooseAudioTarget: (title, defaultPath) => chooseTarget('Audio', title, defaultPath),
    reveal: (absolutePath) => shell.showItemInFolder(absolutePath),
    moveToTrash: (absolutePath) => shell.trashItem(absolutePath),
    paste: () => window.webContents.paste(),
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
