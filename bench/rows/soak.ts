import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { againstBaseline, atMost, type Row } from '../row.ts';
import { whilePlaying } from '../window.ts';
import { starterPack } from '../workloads.ts';

const MOVES = [
  ['Height', 'Home'],
  ['Height', 'End'],
  ['Height', 'PageDown'],
  ['Rain', 'End'],
  ['Time', 'PageUp'],
  ['Under water', 'End'],
  ['Under water', 'Home'],
  ['Time', 'Home'],
  ['Rain', 'Home'],
] as const;
const MOVE_MS = 400;
/** How far memory may drift and still count as flat. */
const FLAT = 1.1;

export const soakRow: Row = ({ folder }) =>
  whilePlaying(starterPack(join(folder, 'pack')), async ({ app, page }) => {
    const devTools = await page.context().newCDPSession(page);
    let nodeCount = 0;
    devTools.on('WebAudio.audioNodeCreated', () => nodeCount++);
    devTools.on('WebAudio.audioNodeWillBeDestroyed', () => nodeCount--);
    await devTools.send('WebAudio.enable');

    const startMs = Date.now();
    const stateAt = async (minute: number): Promise<{ memoryMb: number; nodeCount: number }> => {
      while (Date.now() - startMs < minute * 60_000) {
        await page.getByRole('button', { name: 'Forest morning' }).click();
        for (const [name, key] of MOVES) {
          await pause(MOVE_MS);
          await page.getByRole('slider', { name }).press(key);
        }
      }
      const sizesKb = await app.evaluate(({ app: electron }) =>
        electron.getAppMetrics().map(({ memory }) => memory.workingSetSize),
      );
      // With nothing playing, every node that outlives a collection is one that the player keeps.
      await page.getByRole('button', { name: 'Stop', exact: true }).click();
      for (let round = 0; round < 4; round++) {
        await pause(600);
        await devTools.send('HeapProfiler.collectGarbage');
      }
      const state = { memoryMb: sizesKb.reduce((sum, size) => sum + size) / 1024, nodeCount };
      await page.getByRole('button', { name: 'Play', exact: true }).click();
      return state;
    };
    const [early, late] = [await stateAt(5), await stateAt(30)];
    const name = 'the fifth minute';
    return [
      againstBaseline(
        'Memory after 30 minutes of moving sliders',
        late.memoryMb,
        { name, value: early.memoryMb, maxRatio: FLAT },
        'MB',
      ),
      // Nodes made before the count began are unknown to it, so only the difference means anything.
      atMost('Audio nodes gained since the fifth minute', late.nodeCount - early.nodeCount, 0, 'nodes'),
    ];
  });
