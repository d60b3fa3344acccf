import { seededRandom } from '#shared/basics/random.ts';
import type { Layer } from '#shared/format-kit/reading-layers.ts';
import type { Draws } from '../ambientsounds/engine/streams.ts';
import { resolveReadings } from './readings/layers.ts';
import type { Readings, Timeline } from './readings/section.ts';

export const SETTLING_TICKS = 2000;

interface Clockwork {
  setReadings(readings: Readings): void;
  tick(draws: Draws): void;
}

/** Runs from tick 0, and takes a sample at the end of each tick that the timeline asks for. */
export function runTimeline<Sample>(
  playback: Clockwork,
  { steps, samples, fileTicks = Infinity }: Timeline,
  { layers, readings, seed }: { layers: readonly Layer<Readings>[]; readings: Readings; seed: number },
  takeSample: () => Sample,
): (Sample & { tick: number })[] {
  const random = seededRandom(seed);
  // A stream does not age in the tick that starts it, nor before the check in this one.
  const draws: Draws = { drawSpan: random, drawFile: random, hasEnded: ({ ageTicks }) => ageTicks + 1 >= fileTicks };
  const { minecraft, dimensionId, dimensionName, dimensionConstant } = readings;
  const fixed: Layer<Readings> = {
    source: 'pinned',
    values: { minecraft, dimensionId, dimensionName, dimensionConstant },
  };
  const [wanted, stepped, taken] = [new Set(samples), [...layers], [] as (Sample & { tick: number })[]];
  const lastTick = samples.reduce((last, tick) => Math.max(last, tick), 0);
  for (let tick = 0; tick <= lastTick; tick++) {
    for (const step of steps) {
      if (step.tick !== tick) continue;
      stepped.push({ source: 'pinned', values: step });
      playback.setReadings(resolveReadings([...stepped, fixed]));
    }
    playback.tick(draws);
    if (wanted.has(tick)) taken.push({ tick, ...takeSample() });
  }
  return taken;
}

/** A sound after `SETTLING_TICKS`, as a result gives it. */
export interface SettledSound {
  readonly volume: number;
  readonly heard: number;
  readonly pitch: number;
}
