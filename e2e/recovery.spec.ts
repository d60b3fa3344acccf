import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ElectronApplication } from '@playwright/test';
import { SILENT_PINGS_VARIABLE } from '#main/system/heartbeat.ts';
import { enginePids, expect, inPage, runCommand, setVolume, starterPack, test, volumeBox } from './support/studio.ts';

const CAVE = 'assets/ambientsounds/starter/regions/cave.json';

test('an earlier save is restored from the local history, also once the file is gone', async ({ launch }) => {
  const pack = starterPack('ambientsounds6');
  const onDisk = () => readFileSync(join(pack, CAVE), 'utf8');
  const original = onDisk();
  const { app, page } = await launch({ pack });
  const versions = page.getByRole('radiogroup', { name: 'Saved versions' }).getByRole('radio');
  const restore = page.getByRole('button', { name: 'Restore this version' });
  for (const volume of [0.125, 0.375]) {
    await setVolume(page, 'cave', volume);
    await page.getByRole('button', { name: 'Save 1 file' }).click();
    await expect.poll(onDisk).toContain(String(volume));
  }

  await page.getByRole('button', { name: 'File actions' }).click();
  await page.getByRole('menuitem', { name: 'Local history…' }).click();
  await expect(versions).toHaveCount(3);
  await expect(page.getByTestId('diff-view')).toContainText('0.125');
  await restore.click();
  await expect(volumeBox(page)).toHaveValue('0.125');
  await page.getByRole('button', { name: 'Undo: Restore an earlier save' }).click();
  await expect(volumeBox(page)).toHaveValue('0.375');

  rmSync(join(pack, CAVE));
  await expect(page.getByRole('treeitem', { name: 'cave', exact: true })).toHaveCount(0);
  await runCommand(app, 'local-history');
  await versions.last().check();
  await restore.click();
  await expect(page.getByRole('treeitem', { name: 'cave', exact: true })).toBeVisible();
  expect(onDisk()).toBe(original);
});

test('an edit outlives a read-only file, a kill, and a quit in the middle of typing', async ({ launch }) => {
  const pack = starterPack('ambientsounds6');
  const { app, page, userData } = await launch({ pack });
  await setVolume(page, 'cave', 0.125);
  chmodSync(join(pack, CAVE), 0o444);
  await page.getByRole('button', { name: 'Save 1 file' }).click();
  await expect(page.getByText('it is read-only. Your edits are kept.')).toBeVisible();
  await expect.poll(() => readdirSync(userData, { recursive: true }).join()).toMatch(/recovery.\w+\.json/);
  const killed = app.waitForEvent('close');
  app.process().kill('SIGKILL');
  await killed;

  const second = await launch({ pack, userData });
  await expect(volumeBox(second.page)).toHaveValue('0.125');
  await volumeBox(second.page).fill('0.625');
  await second.app.close();

  const third = await launch({ pack, userData });
  await expect(volumeBox(third.page)).toHaveValue('0.625');
});

test('closing asks while the edits have no backup', async ({ launch }) => {
  const { app, page, userData } = await launch({ pack: starterPack('ambientsounds6') });
  writeFileSync(join(userData, 'recovery'), 'in the way');
  await setVolume(page, 'cave', 0.125);
  await expect(page.getByText('Could not store the backup of your unsaved edits')).toBeVisible();
  const closeAnswering = (response: number) =>
    app.evaluate(
      ({ BrowserWindow, dialog }, answer) =>
        new Promise((resolve) => {
          const showMessageBox = async (_, { message }) => (resolve(message), { response: answer });
          Object.assign(dialog, { showMessageBox });
          BrowserWindow.getAllWindows()[0].close();
        }),
      response,
    );
  expect(await closeAnswering(0)).toBe('Close and lose your edits to 1 file?');
  await expect(volumeBox(page)).toHaveValue('0.125');
  await Promise.all([app.waitForEvent('close'), closeAnswering(1).catch(() => undefined)]);
});

test('the differences follow a file that the other program saves again', async ({ launch }) => {
  const pack = starterPack('ambientsounds6');
  const original = readFileSync(join(pack, CAVE), 'utf8');
  const saveTheirs = (name: string) => writeFileSync(join(pack, CAVE), original.replace('rumble"', `${name}"`));
  const { page } = await launch({ pack });
  const dialog = page.getByRole('dialog');
  await setVolume(page, 'cave', 0.125);
  saveTheirs('growl');
  await page.getByRole('button', { name: 'Show differences' }).click();
  await expect(dialog).toContainText('growl');
  saveTheirs('groan');
  await expect(dialog).toContainText('saved it again');
  await expect(dialog).toContainText('groan');
  await dialog.getByRole('button', { name: 'Take theirs' }).click();
  await expect(page.getByRole('treeitem', { name: 'groan' })).toBeVisible();
});

/** Only until `ending` is over: on a slow machine the next process takes longer than this to start. */
async function withShortWaitForHang(app: ElectronApplication, ending: () => Promise<unknown>) {
  const allow = (pings: string) =>
    app.evaluate((_, env) => void Object.assign(process.env, env), { [SILENT_PINGS_VARIABLE]: pings });
  await allow('4');
  await ending();
  await allow('');
}

test('an engine that hangs is ended and replaced, and checks the edits again', async ({ launch }) => {
  test.skip(process.platform === 'win32', 'Windows has no signal that halts a process.');
  const { app, page } = await launch({ pack: starterPack('ambientsounds6') });
  await expect(page.getByText('No problems')).toBeVisible();
  const [hungPid] = await enginePids(app);
  process.kill(hungPid, 'SIGSTOP');
  await setVolume(page, 'cave', -1);
  const notice = page.getByText(`was started again. The last change was to ${CAVE}`);
  await withShortWaitForHang(app, () => expect(notice).toBeVisible({ timeout: 90_000 }));
  await expect(page.getByText('No problems')).toHaveCount(0);
  await expect(() => expect(() => process.kill(hungPid, 0)).toThrow('ESRCH')).toPass({ timeout: 30_000 });
});

test('a window that hangs is loaded again with its edits, and names the file in use', async ({ launch }) => {
  const { app, page } = await launch({ pack: starterPack('ambientsounds6'), allowErrors: /The page crashed/ });
  await setVolume(page, 'cave', 0.125);
  await expect(page.getByRole('button', { name: 'Save 1 file' })).toBeEnabled();
  const next = (event: string) =>
    app.evaluate(
      ({ BrowserWindow }, name) =>
        new Promise<void>((resolve) => BrowserWindow.getAllWindows()[0].webContents.once(name, () => resolve())),
      event,
    );
  const [ended, loaded] = [next('render-process-gone'), next('did-finish-load')];
  await app.evaluate(
    ({ BrowserWindow }) => void BrowserWindow.getAllWindows()[0].webContents.executeJavaScript('for (;;);'),
  );
  await withShortWaitForHang(app, () => ended);
  await loaded;
  const shown = () => inPage(app, 'document.body.innerText');
  await expect.poll(shown).toContain(`stopped answering, and was loaded again. The last file in use was ${CAVE}`);
  expect(await inPage(app, `document.querySelectorAll('[aria-label="unsaved"]').length`)).toBeGreaterThan(0);
});
