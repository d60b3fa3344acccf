import { changedStack } from '#shared/pack/changed-stack.ts';
import { Project } from '#shared/project/project.ts';
import { testStack } from '#shared/testing/packs.ts';
import { planOrders } from '#shared/tools/game-sounds/plan.ts';
import { writePack } from '../../e2e/support/packs.ts';
import { atMost, type Row } from '../row.ts';
import { percentile } from '../timing.ts';
import { withPackOpen } from '../window.ts';

const BLANK_PACK = { 'pack.mcmeta': { pack: { pack_format: 34, description: '' } } };

/** Runs in the page. Scrolls three rows a frame, and gives the time between frames. */
const SCROLL = `(async () => {
  const [list, gapsMs] = [document.querySelector('[role=grid]'), []];
  for (let last = await new Promise(requestAnimationFrame); gapsMs.length < 300; ) {
    list.scrollTop += 84;
    const now = await new Promise(requestAnimationFrame);
    gapsMs.push(now - last);
    last = now;
  }
  return gapsMs;
})()`;

export const gameSoundsRow: Row = async ({ folder }) => {
  let stack = testStack(BLANK_PACK);
  const plans = (['mute', 'restore'] as const).map((kind) => {
    const { gameEdition } = new Project(stack);
    const events = gameEdition.events.map(({ id }) => id);
    const before = process.cpuUsage();
    stack = changedStack(stack, planOrders(gameEdition, [{ kind, events }]).files);
    const work = `Plan to ${kind} all ${events.length.toLocaleString('en')} game sounds, in processor time`;
    return atMost(work, process.cpuUsage(before).user / 1000, 1000, 'ms');
  });
  const gapsMs = await withPackOpen(writePack(folder, BLANK_PACK), async ({ page }) => {
    await page.getByRole('grid').waitFor();
    return page.evaluate<number[]>(SCROLL);
  });
  return [...plans, atMost('Scroll Game sounds: time between frames, p95', percentile(gapsMs, 0.95), 34, 'ms')];
};
