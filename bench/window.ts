import { setTimeout as pause } from 'node:timers/promises';
import type { Page } from '@playwright/test';
import type { CommandId } from '#shared/ipc/commands.ts';
import { removeTempFolders } from '../e2e/support/packs.ts';
import { Session, type Studio } from '../e2e/support/session.ts';
import { percentile } from './timing.ts';

type Work<Result> = (studio: Studio) => Promise<Result>;

export async function withPackOpen<Result>(pack: string, work: Work<Result>): Promise<Result> {
  const session = new Session();
  try {
    return await work(await session.start({ pack }));
  } finally {
    await session.close();
    removeTempFolders();
  }
}

export function whilePlaying<Result>(pack: string, work: Work<Result>): Promise<Result> {
  return withPackOpen(pack, async (studio) => {
    await studio.page.getByRole('button', { name: 'Play', exact: true }).click();
    await studio.page.locator('[data-track]').first().waitFor();
    return work(studio);
  });
}

export const runCommand = (app: Studio['app'], id: CommandId): Promise<void> =>
  app.evaluate(({ Menu }, itemId) => void Menu.getApplicationMenu()?.getMenuItemById(itemId)?.click(), id);

/** What an input must bring about: a gain scheduled, a change in the list of problems, or a canvas drawn. */
export type Effect = 'gain' | 'problems' | 'picture';

/** Runs in the page, and times on its clock, from the input's event to the last of the effects. */
const STOPWATCH = `(() => {
  let [inputMs, awaited, finish] = [NaN, new Set(), () => {}];
  const saw = (effect, atMs = performance.now()) => {
    if (Number.isNaN(inputMs) || !awaited.delete(effect) || awaited.size > 0) return;
    finish(atMs - inputMs);
  };
  const watch = (prototype, method, effect) => {
    const original = prototype[method];
    let lastCallMs;
    prototype[method] = function (...args) {
      const result = original.apply(this, args);
      lastCallMs = performance.now();
      // A gain is done with the task's last call, and a picture with the task.
      queueMicrotask(() => saw(effect, effect === 'gain' ? lastCallMs : undefined));
      return result;
    };
  };
  watch(AudioParam.prototype, 'linearRampToValueAtTime', 'gain');
  watch(CanvasRenderingContext2D.prototype, 'drawImage', 'picture');
  const panel = document.querySelector('[data-panel=problems]');
  const problems = () => panel.textContent;
  let problemsBefore;
  new MutationObserver(() => problems() !== problemsBefore && saw('problems'))
    .observe(panel, { subtree: true, childList: true, characterData: true });
  const begin = ({ timeStamp }) => {
    if (Number.isNaN(inputMs)) [inputMs, problemsBefore] = [timeStamp, problems()];
  };
  for (const type of ['keydown', 'pointerrawupdate']) addEventListener(type, begin, true);
  window.timeNextInput = (effects) => {
    [inputMs, awaited] = [NaN, new Set(effects)];
    return new Promise((resolve, reject) => {
      finish = resolve;
      setTimeout(() => reject(new Error('The input brought no ' + [...awaited].join(' or '))), 10000);
    });
  };
})()`;

const WARM_UP_INPUTS = 10;
const INPUTS = 100;

/** `effects` resolves once they have all come about. */
export type Input = (effects: Promise<unknown>) => Promise<void>;

/** A finger, too, stays on a key for longer than its effects take. */
export const presses = (page: Page, ...keys: string[]): Input[] =>
  keys.map((key) => async (effects) => {
    await page.keyboard.down(key);
    await effects;
    await page.keyboard.up(key);
  });

/** Gives the inputs in turn, at the pace of a typist. */
export async function latencyP95Ms(page: Page, inputs: readonly Input[], effects: readonly Effect[]): Promise<number> {
  await page.evaluate(STOPWATCH);
  const latenciesMs: number[] = [];
  for (let turn = 0; turn < WARM_UP_INPUTS + INPUTS; turn++) {
    // Asked for ahead of the input, or the asking would take the core from what is being timed.
    const latencyMs = page.evaluate<number>(`timeNextInput(${JSON.stringify(effects)})`);
    // Uneven, so that the inputs fall on every phase of the engine's frames.
    await pause(100 + ((turn * 37) % 50));
    await inputs[turn % inputs.length]?.(latencyMs);
    latenciesMs.push(await latencyMs);
  }
  return percentile(latenciesMs.slice(WARM_UP_INPUTS), 0.95);
}
