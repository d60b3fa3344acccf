import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { findElectron } from '#main/runtime/find-electron.ts';
import { electronEnvironment, sandboxFlags } from '#main/runtime/machine.ts';
import { ROOT } from '../scripts/lib/root.ts';
import { expect, runCommand, starterPack, test, writePack, type Studio } from './support/studio.ts';

/** Runs the app after `preparation`, until it shows an error or its page. Returns what it said. */
async function startAfter(preparation: string, folder: string, buildFolder = join(ROOT, 'dist')) {
  const main = `const { app, dialog } = require('electron');
    const say = (text) => require('node:fs').writeFileSync(${JSON.stringify(join(folder, 'said'))}, text);
    dialog.showErrorBox = (title, text) => say(title + ': ' + text);
    app.on('web-contents-created', (_, page) => page.on('did-finish-load', () => (say('shown'), app.exit())));
    ${preparation}
    require(${JSON.stringify(join(buildFolder, 'main.cjs'))});`;
  writePack(folder, { 'package.json': { name: 'prepared', version: '1.0.0', main: 'main.cjs' } });
  writeFileSync(join(folder, 'main.cjs'), main);
  const args = [...sandboxFlags(), '--disable-background-networking', `--user-data-dir=${folder}/data`, folder];
  spawnSync(await findElectron(ROOT), args, { env: electronEnvironment(), timeout: 60_000 });
  return readFileSync(join(folder, 'said'), 'utf8');
}

const withoutPath = (missing: string) => `const getPath = app.getPath.bind(app);
  app.getPath = (name) => { if (name === '${missing}') throw new Error('No ' + name); return getPath(name); };`;

test('the studio starts without a Documents folder, and says why when it cannot start', async ({ tempFolder }) => {
  expect(await startAfter(withoutPath('documents'), tempFolder)).toBe('shown');
  expect(await startAfter(withoutPath('userData'), tempFolder)).toContain('could not start: No userData');
  const withoutPage = join(tempFolder, 'dist');
  for (const name of ['main.cjs', 'preload.cjs']) cpSync(join(ROOT, 'dist', name), join(withoutPage, name));
  expect(await startAfter('', tempFolder, withoutPage)).toContain('A file of the studio is missing');
});

/** Where the dialog of a command starts. It is answered with `path`. */
async function startOfDialog({ app, page }: Studio, command: string, path: string) {
  await expect(page.getByRole('button', { name: /^AmbientSounds 6/ }).or(page.getByText('No problems'))).toBeVisible();
  await app.evaluate(({ dialog }, path) => {
    globalThis.dialogStart = new Promise((resolve) => {
      dialog.showOpenDialog = async (_, { defaultPath }) => (
        resolve(defaultPath),
        { canceled: false, filePaths: [path] }
      );
    });
  }, path);
  await runCommand(app, command);
  return app.evaluate(() => globalThis.dialogStart);
}

test('a dialog starts where it was last used, after a restart too', async ({ launch }) => {
  const pack = starterPack('java');
  const first = await launch();
  await startOfDialog(first, 'open-folder', pack);
  await expect(first.page.getByText('No problems')).toBeVisible();
  await first.close();
  expect(await startOfDialog(await launch({ userData: first.userData }), 'open-folder', pack)).toBe(dirname(pack));
});

test('Ctrl+= zooms in', async ({ launch }) => {
  const { app, page } = await launch();
  await expect(page.getByRole('button', { name: /^AmbientSounds 6/ })).toBeVisible();
  await app.evaluate(({ BrowserWindow }) => {
    const [window] = BrowserWindow.getAllWindows();
    window.focus();
    window.webContents.sendInputEvent({
      type: 'keyDown',
      keyCode: '=',
      modifiers: [process.platform === 'darwin' ? 'meta' : 'control'],
    });
  });
  await expect
    .poll(() => app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].webContents.getZoomLevel()))
    .toBeGreaterThan(0);
});
