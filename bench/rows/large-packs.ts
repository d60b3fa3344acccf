import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { oggTone } from '#shared/testing/tone.ts';
import { writePack } from '../../e2e/support/packs.ts';
import { atMost, type Figure, type Row } from '../row.ts';
import { runProgram, studioCommand } from '../timing.ts';
import { uiTasksMs } from '../ui-thread.ts';
import { runCommand, withPackOpen } from '../window.ts';
import { range, writeJson } from '../workloads.ts';

/** About as many as the game has. */
const [EVENT_COUNT, AUDIO_FILE_COUNT] = [1800, 4400];
const KEYSTROKES = 12;
const KEYSTROKE_MS = 250;
/** With their sets, conditions and events, they make a database like the largest of the MSI pack. */
const MACHINE_COUNT = 60;

const longestTask = (work: string, tasksMs: readonly number[]): Figure =>
  atMost(`${work}: the UI thread's longest task`, Math.max(...tasksMs), 200, 'ms');

/** One event in eight has a problem, as in the game's own file. */
async function gameSizedPack(folder: string): Promise<string> {
  const events = range(EVENT_COUNT).map((index) => {
    const takes = range(4).map((take) => `own:mob/take${(index * 4 + take) % AUDIO_FILE_COUNT}`);
    const sounds = takes.map((name, take) => ({ name, volume: 0.8, pitch: take + (index % 8) === 0 ? 0.4 : 1.1 }));
    return [`entity.mob${index}.hurt`, { sounds }] as const;
  });
  const pack = writePack(folder, {
    'pack.mcmeta': { pack: { pack_format: 34, description: '' } },
    'assets/own/sounds/mob/take0.ogg': await oggTone({ seconds: 0.5 }),
  });
  writeJson(join(pack, 'assets/own/sounds.json'), Object.fromEntries(events));
  const takePath = (take: number): string => join(pack, `assets/own/sounds/mob/take${take}.ogg`);
  for (const take of range(AUDIO_FILE_COUNT).slice(1)) copyFileSync(takePath(0), takePath(take));
  return pack;
}

export const soundsJsonRow: Row = async ({ folder }) =>
  withPackOpen(await gameSizedPack(folder), async ({ app, page }) => {
    await page.getByRole('region', { name: 'Explorer' }).getByRole('searchbox').fill('entity.mob901.hurt');
    const event = page.getByRole('treeitem', { name: 'entity.mob901.hurt', exact: true });
    await event.waitFor();
    const opening = await uiTasksMs(page, async () => {
      await event.click();
      await page.locator('[data-path]').first().waitFor();
    });

    await page.getByRole('radio', { name: 'Split' }).click();
    await page.locator('.monaco-editor .view-line', { hasText: 'take3605' }).click();
    // To the end of the file's name. Misspelling it makes a problem.
    for (const key of ['End', 'ArrowLeft', 'ArrowLeft', 'x', 'Backspace']) await page.keyboard.press(key);
    await pause(1500);
    const typing = await uiTasksMs(page, async () => {
      for (const turn of range(KEYSTROKES)) {
        await page.keyboard.press(turn % 2 ? 'Backspace' : 'x');
        await pause(KEYSTROKE_MS);
      }
    });
    const keystrokeMs = typing.reduce((sum, ms) => sum + ms) / KEYSTROKES;

    const library = await uiTasksMs(page, async () => {
      await runCommand(app, 'show-library');
      await page.locator('[role=columnheader]').first().waitFor();
    });
    return [
      atMost("A keystroke in a sounds.json of the game's size, in Split: the UI thread's time", keystrokeMs, 50, 'ms'),
      longestTask('First opening of an event of that pack', opening),
      longestTask('Of its library', library),
    ];
  });

function largeDatabase(pack: string): string {
  runProgram(studioCommand('new', pack, '--template', 'matmos'));
  const section = (kind: string, entryOf: (index: number) => object): object =>
    Object.fromEntries(range(MACHINE_COUNT).map((index) => [`${kind} ${index}`, entryOf(index)]));
  writeJson(join(pack, 'assets/matmos/expansions/nature.json'), {
    machine: section('Machine', (index) => ({ allow: [`Set ${index}`], event: [{ event: `Event ${index}` }] })),
    set: section('Set', (index) => ({ yes: [`Above ${index}`], no: [`Above ${(index + 7) % MACHINE_COUNT}`] })),
    condition: section('Above', (index) => ({ sheet: 'cb_pos', index: 'y', symbol: 'GREATER', value: `${index}` })),
    event: section('Event', () => ({ path: ['starter/night/owl1.ogg'] })),
  });
  return pack;
}

export const logicRow: Row = ({ folder }) =>
  withPackOpen(largeDatabase(join(folder, 'pack')), async ({ app, page }) => {
    await page.getByRole('treeitem', { name: 'Nature', exact: true }).click();
    await page.getByRole('region', { name: 'Form' }).waitFor();
    const graph = page.getByRole('group', { name: 'Logic graph' });
    const tasksMs = await uiTasksMs(page, async () => {
      await runCommand(app, 'show-logic');
      await graph.getByRole('radio', { name: 'All' }).click();
      await graph.locator('[data-origin]').first().waitFor();
    });
    return [longestTask(`Of the logic graph of ${4 * MACHINE_COUNT} MAtmos entries`, tasksMs)];
  });
