import { expect, type ElectronApplication, type Locator, type Page } from '@playwright/test';

/** Answers the next native open or save dialog with one path or several, or cancels it when given none. */
export async function answerDialog(app: ElectronApplication, path?: string | string[]) {
  await app.evaluate(
    ({ dialog }, filePaths) => {
      const { showOpenDialog, showSaveDialog } = dialog;
      const answer = async () => {
        Object.assign(dialog, { showOpenDialog, showSaveDialog });
        return { canceled: filePaths.length === 0, filePaths, filePath: filePaths[0] ?? '' };
      };
      Object.assign(dialog, { showOpenDialog: answer, showSaveDialog: answer });
    },
    [path ?? []].flat(),
  );
}

/** The RMS level of what the player sends to the speakers, averaged over a short while. */
export function measureOutput(page: Page, durationMs = 600) {
  return page.getByTestId('master-meter').evaluate(async (meter, totalMs) => {
    const stepMs = 30;
    const steps = Math.ceil(totalMs / stepMs);
    let sum = 0;
    for (let step = 0; step < steps; step++) {
      await new Promise((resolve) => setTimeout(resolve, stepMs));
      sum += Number(meter.getAttribute('data-level'));
    }
    return sum / steps;
  }, durationMs);
}

/** Through the main process, because Playwright lets go of a page that has crashed or tried to leave. */
export const inPage = (app: ElectronApplication, script: string) =>
  app.evaluate(
    ({ BrowserWindow }, code) => BrowserWindow.getAllWindows()[0].webContents.executeJavaScript(code),
    script,
  );

export const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });

export const volumeBox = (page: Page) => page.locator('[data-path="volume"]').getByRole('textbox');

/** Opens a region from the outline and types its volume into the form. */
export async function setVolume(page: Page, region: string, volume: number) {
  await page.getByRole('treeitem', { name: region, exact: true }).click();
  await expect(page.getByRole('navigation', { name: 'Place in the file' })).toContainText(region);
  await volumeBox(page).fill(String(volume));
  await volumeBox(page).press('Enter');
}

export const enginePids = (app: ElectronApplication) =>
  app.evaluate((electron) =>
    electron.app.getAppMetrics().flatMap(({ name, pid }) => (name === 'Soundpack Studio engine' ? pid : [])),
  );

/** Picks a command from the application's menus. */
export const runCommand = (app: ElectronApplication, id: string) =>
  app.evaluate(({ Menu }, itemId) => Menu.getApplicationMenu()!.getMenuItemById(itemId)!.click(), id);

/** Drops files, given by name, as from a file manager. */
export async function drop(page: Page, target: Locator, files: Record<string, Uint8Array>) {
  const encoded = Object.entries(files).map(([name, bytes]) => [name, Buffer.from(bytes).toString('base64')]);
  const dataTransfer = await page.evaluateHandle((list) => {
    const transfer = new DataTransfer();
    for (const [name, base64] of list)
      transfer.items.add(new File([Uint8Array.from(atob(base64!), (text) => text.charCodeAt(0))], name!));
    return transfer;
  }, encoded);
  for (const type of ['dragover', 'drop']) await target.dispatchEvent(type, { dataTransfer });
}

export const item = (page: Page, name: string) => page.getByRole('treeitem', { name, exact: true });

export const treeFilter = (page: Page) => page.getByRole('region', { name: 'Explorer' }).getByRole('searchbox');

/** A row of the list of what is playing. */
export const track = (page: Page, soundId: string, formatId = 'ambientsounds') =>
  page.locator(`[data-track="${formatId}:${soundId}"]`);

/** Opens a picker by its button, and takes the best match. */
export async function pick(page: Page, buttonName: string, search: string) {
  await button(page, buttonName).click();
  await page.getByRole('dialog').last().getByRole('combobox').fill(search);
  await page.keyboard.press('Enter');
}

/** Run in the page. A read of IndexedDB waits for the writes before it. */
export const untilStored = () =>
  new Promise((resolve) => {
    const opening = indexedDB.open('keyval-store');
    opening.addEventListener('success', () =>
      opening.result
        .transaction('keyval')
        .objectStore('keyval')
        .count()
        .addEventListener('success', () => resolve(true)),
    );
  });
