import { changedStack } from '#shared/pack/changed-stack.ts';
import { Project } from '#shared/project/project.ts';
import { testStack } from '#shared/testing/packs.ts';
import { planOrders } from '#shared/tools/game-sounds/plan.ts';
import { writePack } from '../../e2e/support/packs.ts';
import { atMost, type Row } from '../row.ts';
import { withPackOpen } from '../window.ts';

const BLANK_PACK = { 'pack.mcmeta': { pack: { pack_format: 34, description: '' } } };

const FRAMES = 300;

/** Runs in the page. Scrolls three rows a frame. */
const SCROLL = `(async () => {
  for (let frame = 0; frame < ${FRAMES}; frame++) {
    document.querySelector('[role=grid]').scrollTop += 84;
    await new Promise(requestAnimationFrame);
  }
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
  const frameMs = await withPackOpen(writePack(folder, BLANK_PACK), async ({ page }) => {
    await page.getByRole('grid').waitFor();
    const tools = await page.context().newCDPSession(page);
    await tools.send('Performance.enable', { timeDomain: 'threadTicks' });
    await page.evaluate(SCROLL);
    const { metrics } = await tools.send('Performance.getMetrics');
    return (1000 * (metrics.find(({ name }) => name === 'TaskDuration')?.value ?? NaN)) / FRAMES;
  });
  return [...plans, atMost("Scroll Game sounds: the page's processor time for a frame", frameMs, 16, 'ms')];
};
