import { join } from 'node:path';
import { atMost, type Row } from '../row.ts';
import { latencyP95Ms, presses, runCommand, whilePlaying } from '../window.ts';
import { packOfFiles } from '../workloads.ts';

export const sliderRow: Row = (bench) =>
  whilePlaying(bench.enginePack(), async ({ page }) => {
    const height = page.getByRole('slider', { name: 'Height' });
    await height.focus();
    const latencyMs = await latencyP95Ms(page, presses(page, 'PageUp', 'PageDown'), ['gain']);
    return [atMost('Slider moved, to gain scheduled (p95)', latencyMs, 15, 'ms', 'a game tick: 50 ms')];
  });

export const dragRow: Row = (bench) =>
  whilePlaying(bench.enginePack(), async ({ page }) => {
    const { x = 0, y = 0 } = (await page.getByRole('slider', { name: 'Height' }).boundingBox()) ?? {};
    await page.mouse.move(x + 6, y + 6);
    await page.mouse.down();
    const moves = [12, 6].map((pixels) => () => page.mouse.move(x + pixels, y + 6));
    const latencyMs = await latencyP95Ms(page, moves, ['gain']);
    return [atMost('The same, dragged with the pointer (p95)', latencyMs, 15, 'ms', 'a game tick: 50 ms')];
  });

export const listenerRow: Row = (bench) =>
  whilePlaying(bench.enginePack(), async ({ page }) => {
    await page.getByRole('button', { name: 'Scene', exact: true }).click();
    await page.getByRole('button', { name: 'Flat world' }).click();
    await page.getByRole('radio', { name: 'Slice' }).click();
    await page.getByRole('list', { name: 'Legend' }).waitFor();
    await page.getByRole('button', { name: /^Listener at/ }).focus();
    const latencyMs = await latencyP95Ms(page, presses(page, 'ArrowRight', 'ArrowLeft'), ['picture']);
    return [atMost('Listener moved, to the new scan drawn in the slice (p95)', latencyMs, 50, 'ms')];
  });

export const keystrokeRow: Row = ({ folder }) =>
  whilePlaying(packOfFiles(join(folder, 'pack'), 1000), async ({ app, page }) => {
    // Unasked, the panel stays folded while there are no problems.
    await runCommand(app, 'show-problems');
    await page.getByRole('region', { name: 'Explorer' }).getByRole('searchbox').fill('r0');
    await page.getByRole('treeitem', { name: 'r0', exact: true }).click();
    await page.getByRole('radio', { name: 'Code' }).click();
    await page.locator('.monaco-editor .view-line', { hasText: '"volume"' }).first().click();
    // To the end of the key's name. Misspelling it makes a problem, and takes the volume from 0.5 to 1.
    for (const key of ['End', ...Array.from('": 0.5,', () => 'ArrowLeft')]) await page.keyboard.press(key);
    const latencyMs = await latencyP95Ms(page, presses(page, 'x', 'Backspace'), ['gain', 'problems']);
    return [atMost('Keystroke, to problems and mix updated; 1,000 files (p95)', latencyMs, 100, 'ms')];
  });
