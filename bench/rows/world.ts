import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { inflateSync } from 'node:zlib';
import type { Locator } from '@playwright/test';
import { blockTagsOf } from '#shared/minecraft/game-facts.ts';
import { readChunk } from '#shared/world/save/chunk.ts';
import { SavePalette } from '#shared/world/save/palette.ts';
import { chunkOf } from '#shared/world/save/testing/chunk-writer.ts';
import { chunksAround, datOf, playerAt, regionFiles, stored } from '#shared/world/save/testing/save-writer.ts';
import { valley, VALLEY } from '#shared/world/save/testing/valley.ts';
import { DEFAULT_MIN_Y } from '#shared/world/scene/terrain.ts';
import { writePack } from '../../e2e/support/packs.ts';
import type { Studio } from '../../e2e/support/session.ts';
import { againstBaseline, atMost, type Figure, type Row } from '../row.ts';
import { elapsedMs, median, mediansOf, warmCallMs } from '../timing.ts';
import { latencyP95Ms, withPackOpen } from '../window.ts';
import { range } from '../workloads.ts';

export const chunkRow: Row = async () => {
  const [chunks, palette] = [chunksAround('1.18', valley, 3), new SavePalette(new Map(), blockTagsOf)];
  const eachMs = (work: (chunk: (typeof chunks)[number]) => unknown): number =>
    warmCallMs(1, () => chunks.forEach(work)) / chunks.length;
  const [readMs, inflateMs] = await mediansOf(
    3,
    () => eachMs(({ x, z, data }) => readChunk(inflateSync(data), x, z, palette, DEFAULT_MIN_Y)),
    () => eachMs(({ data }) => inflateSync(data)),
  );
  return [
    againstBaseline('Blocks and biomes of a 1.18 chunk', readMs, {
      name: '`node:zlib` inflating it',
      value: inflateMs,
      maxRatio: 8,
    }),
  ];
};

/** In chunks: the side of the valley, and how far its copies reach to each side. */
const [VALLEY_SIDE, SAVE_REACH] = [24, 40];
const MAP_BLOCKS = 256;
const FIRST_ZOOM = 3;
const WHEEL_PIXELS_TO_DOUBLE = 350;
/** The first pass has a cell every 64 blocks, and at most this many. */
const COARSE_CELLS = 28;

function writeSave(folder: string): string {
  const inValley = (index: number): number =>
    ((index + SAVE_REACH * VALLEY_SIDE + VALLEY_SIDE / 2) % VALLEY_SIDE) - VALLEY_SIDE / 2;
  const originals = new Map<string, object>();
  const chunks = range(4 * SAVE_REACH ** 2).map((index) => {
    const [xPos, zPos] = [(index % (2 * SAVE_REACH)) - SAVE_REACH, Math.floor(index / (2 * SAVE_REACH)) - SAVE_REACH];
    const [x, z] = [inValley(xPos), inValley(zPos)];
    if (!originals.has(`${x} ${z}`)) originals.set(`${x} ${z}`, chunkOf('1.18', x, z, valley).root);
    return stored(xPos, zPos, { ...originals.get(`${x} ${z}`), xPos, zPos });
  });
  return writePack(folder, { 'level.dat': datOf({ Data: { Player: playerAt(VALLEY.yard) } }), ...regionFiles(chunks) });
}

/** Runs in the page: the times from the next input to the coarse picture and to the whole one. */
const PAINTING_TIMES = `new Promise((resolve, reject) => {
  setTimeout(() => reject(new Error('The map was not painted')), 120000);
  let [inputMs, coarseMs, hasBegun] = [NaN, NaN, false];
  addEventListener('pointerdown', ({ timeStamp }) => (inputMs ||= timeStamp), { capture: true, once: true });
  const observer = new MutationObserver(() => {
    const map = document.querySelector('[data-cells]');
    if (!map) return;
    const isBusy = map.getAttribute('aria-busy') === 'true';
    if (!(hasBegun ||= isBusy)) return;
    if (Number(map.dataset.cells) >= ${COARSE_CELLS}) coarseMs ||= performance.now() - inputMs;
    if (isBusy) return;
    observer.disconnect();
    resolve([coarseMs, performance.now() - inputMs]);
  });
  observer.observe(document.body, { subtree: true, childList: true, attributeFilter: ['aria-busy', 'data-cells'] });
})`;

const UNTIL_HEARD = `new Promise((resolve) => {
  const look = () => Number(document.querySelector('[data-testid=master-meter]').dataset.level) > 0 ? resolve() : setTimeout(look, 5);
  look();
})`;

async function paintingMs({ page }: Studio, input: () => Promise<void>): Promise<[coarse: number, whole: number]> {
  await page.evaluate(`void (window.painting = ${PAINTING_TIMES})`);
  await input();
  return page.evaluate('painting');
}

async function untilPainted(map: Locator): Promise<void> {
  await pause(200);
  await map.and(map.page().locator('[aria-busy=false]')).waitFor({ timeout: 300_000 });
}

async function memoryMb({ app, page }: Studio): Promise<number> {
  await (await page.context().newCDPSession(page)).send('HeapProfiler.collectGarbage');
  const sizesKb = await app.evaluate(({ app: electron }) =>
    electron.getAppMetrics().map(({ memory }) => memory.workingSetSize),
  );
  return sizesKb.reduce((sum, size) => sum + size) / 1024;
}

async function measure(studio: Studio, save: string): Promise<Figure[]> {
  const { app, page } = studio;
  const map = page.getByRole('application', { name: /^Map/ });
  // An edit that Undo and Redo can repeat.
  await page
    .getByRole('treeitem', { name: /^(r0|forest)$/ })
    .first()
    .click();
  const volume = page.locator('[data-path="volume"]').getByRole('textbox').first();
  await volume.fill('0.3');
  await volume.press('Enter');

  const mapButton = page.getByRole('banner').getByRole('button', { name: 'Map', exact: true });
  await mapButton.click();
  await app.evaluate(
    ({ dialog }, path) => void (dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [path] })),
    save,
  );
  const choose = page.getByRole('button', { name: /^Choose a save/ });
  await choose.hover();
  const openMs = await elapsedMs(async () => {
    await choose.click();
    await page.evaluate(UNTIL_HEARD);
  });

  await untilPainted(map);
  const { x = 0, y = 0, width = 0, height = 0 } = (await map.boundingBox()) ?? {};
  const [middleX, middleY, zoom] = [x + width / 2, y + height / 2, Math.sqrt(width * height) / MAP_BLOCKS];
  await page.mouse.move(middleX, middleY);
  await page.mouse.wheel(0, WHEEL_PIXELS_TO_DOUBLE * Math.log2(FIRST_ZOOM / zoom));
  await untilPainted(map);
  const [coarseMs, wholeMs] = await paintingMs(studio, () => page.getByRole('radio', { name: 'Volume' }).click());
  await page.getByText('a cell is 8 blocks').waitFor();
  const firstMb = await memoryMb(studio);

  const editsMs: number[] = [];
  for (const turn of range(9)) {
    // Undo and Redo show the file that they change, and the map repaints when it is back in view.
    await page.keyboard.press(turn % 2 ? 'Control+Shift+Z' : 'Control+Z');
    await map.waitFor({ state: 'detached' });
    await pause(400);
    editsMs.push((await paintingMs(studio, () => mapButton.click()))[1]);
  }

  // In turn in the lake and in the woods, and never twice on one block.
  const clicks = range(110).map((turn) => () => {
    const [blockX, blockZ] = turn % 2 ? [20 + (turn % 7), -40 + turn / 7] : [-85 + (turn % 14), 15 + turn / 7];
    return page.mouse.click(middleX + blockX * zoom, middleY + blockZ * zoom);
  });
  const clickMs = await latencyP95Ms(page, clicks, ['gain']);

  // Along a spiral, a whole picture at a time, with two drags for each.
  for (const [right, down] of [
    [1, 0],
    [0, 1],
    [-1, 0],
    [-1, 0],
    [0, -1],
    [0, -1],
    [1, 0],
    [1, 0],
    [0, -1],
  ] as const) {
    for (const _ of range(2)) {
      await page.mouse.move(middleX + (right * width) / 4, middleY + (down * height) / 4);
      await page.mouse.down();
      await page.mouse.move(middleX - (right * width) / 4, middleY - (down * height) / 4, { steps: 4 });
      await page.mouse.up();
    }
    await untilPainted(map);
  }
  const name = 'the first area';
  return [
    atMost("Open a save, to sound at the player's place", openMs, 1500, 'ms'),
    atMost('Click on the map, to the new mix (p95)', clickMs, 100, 'ms'),
    atMost('Sound map of 256 × 256 blocks at a step of 8, first coarse picture', coarseMs, 1000, 'ms'),
    atMost('The same, whole', wholeMs, 10_000, 'ms'),
    atMost('An edit, to that map repainted', median(editsMs), 200, 'ms'),
    againstBaseline(
      'Memory after panning over ten times the area',
      await memoryMb(studio),
      { name, value: firstMb, maxRatio: 1.5 },
      'MB',
    ),
  ];
}

export const worldRow: Row = (bench) => {
  const save = writeSave(join(bench.folder, 'save'));
  return withPackOpen(bench.enginePack(), (studio) => measure(studio, save));
};
