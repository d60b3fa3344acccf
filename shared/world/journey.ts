import { memoize } from '#shared/basics/memoize.ts';
import { modulo, roundTo } from '#shared/basics/numbers.ts';
import { patchBetween, patched, type JsonObject } from './merge-patch.ts';
import { landOf } from './place.ts';
import type { Scenario } from './scenario.ts';
import { pointOf } from './scene/bounds.ts';
import type { Point } from './scene/section.ts';
import { cellOf, floorNearest, hasRoom } from './scene/walking.ts';
import { completeWorld, TICKS_PER_DAY, type World } from './world.ts';

/** The whole scenario at one moment of a journey. A file holds only what changed since the one before. */
export interface Keyframe {
  readonly atSeconds: number;
  readonly scenario: Scenario;
}

/** The first is the scenario itself, at 0 seconds. */
export type Keyframes = readonly [Keyframe, ...Keyframe[]];

const GLIDING_KEYS = ['groundY', 'height', 'light', 'rain', 'underwater'] as const satisfies (keyof World)[];

export const keyframesOf = memoize(({ journey = [], expect: _expect, ...start }: Scenario): Keyframes => {
  let scenario: Scenario = start;
  const later = journey.map(({ at, ...patch }) => ({ atSeconds: at, scenario: (scenario = patched(scenario, patch)) }));
  return [{ atSeconds: 0, scenario: start }, ...later];
});

/** The inverse of `keyframesOf`. */
export function journeyThrough(keyframes: Keyframes): Scenario {
  const [first, ...later] = keyframes;
  const journey = later.map(({ atSeconds, scenario }, index) => ({
    at: atSeconds,
    ...patchBetween((keyframes[index] ?? first).scenario, scenario),
  }));
  return later.length > 0 ? { ...first.scenario, journey } : first.scenario;
}

/** Whether it stands in a save at any time. */
export const hasPlace = (scenario: Scenario): boolean =>
  keyframesOf(scenario).some((keyframe) => keyframe.scenario.place);

/** The time of the last keyframe. */
export const lengthSecondsOf = ({ journey }: Scenario): number => journey?.at(-1)?.at ?? 0;

const between = (from: number, to: number, share: number): number => roundTo(from + (to - from) * share, 3);

/** The short way round the clock, and forwards when both ways are as long. */
function timeBetween(fromTicks: number, toTicks: number, share: number): number {
  const forwardTicks = modulo(toTicks - fromTicks, TICKS_PER_DAY);
  const spanTicks = forwardTicks > TICKS_PER_DAY / 2 ? forwardTicks - TICKS_PER_DAY : forwardTicks;
  const ticks = Math.round(fromTicks + spanTicks * share);
  return ticks < 0 ? ticks + TICKS_PER_DAY : ticks % TICKS_PER_DAY;
}

function worldBetween({ world: from }: Scenario, { world: to }: Scenario, share: number): JsonObject {
  if (!from || !to) return {};
  const [start, end] = [completeWorld(from), completeWorld(to)];
  // A key that neither end gives goes on following the others, as light follows height.
  const moving = GLIDING_KEYS.filter((key) => start[key] !== end[key] && (key in from || key in to));
  const world: Record<string, number> = {};
  for (const key of moving) world[key] = between(start[key], end[key], share);
  if (start.time !== end.time) world.time = timeBetween(start.time, end.time, share);
  return Object.keys(world).length > 0 ? { world } : {};
}

function feetBetween(start: Point | undefined, end: Point | undefined, share: number): Point | undefined {
  if (!start || !end || start.join() === end.join()) return undefined;
  return pointOf((axis) => between(start[axis], end[axis], share));
}

function sceneBetween(from: Scenario, to: Scenario, share: number): JsonObject {
  const listener = feetBetween(from.scene?.listener, to.scene?.listener, share);
  return listener ? { scene: { listener } } : {};
}

/** Real ground is uneven, so where the straight line runs through a block, the listener walks over it. */
function placeBetween(from: Scenario, { place: end }: Scenario, share: number): JsonObject {
  const feet = from.place?.dimension === end?.dimension && feetBetween(from.place?.feet, end?.feet, share);
  if (!feet) return {};
  const land = landOf(from);
  const terrain = land?.terrainOf(land.dimensionNamed(end?.dimension));
  const [x, y, z] = cellOf(feet);
  const floorY = terrain && !hasRoom(terrain, [x, y, z]) ? floorNearest(terrain, x, y, z) : undefined;
  return { place: { feet: [feet[0], floorY ?? feet[1], feet[2]] } };
}

/**
 * The scenario at a moment of its journey. The sliders and the listener glide from one keyframe to the next;
 * all else switches on arrival. While nothing moves, the same object comes back.
 */
export function scenarioAt(journey: Scenario, seconds: number): Scenario {
  if (!journey.journey) return journey;
  const keyframes = keyframesOf(journey);
  const index = keyframes.findLastIndex(({ atSeconds }) => atSeconds <= seconds);
  const [from = keyframes[0], to] = [keyframes[index], keyframes[index + 1]];
  if (!to || seconds <= from.atSeconds) return from.scenario;
  const share = (seconds - from.atSeconds) / (to.atSeconds - from.atSeconds);
  const glide = {
    ...worldBetween(from.scenario, to.scenario, share),
    ...sceneBetween(from.scenario, to.scenario, share),
    ...placeBetween(from.scenario, to.scenario, share),
  };
  return Object.keys(glide).length > 0 ? patched(from.scenario, glide) : from.scenario;
}
