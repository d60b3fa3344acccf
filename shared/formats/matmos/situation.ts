import { grouped } from '#shared/basics/grouped.ts';
import { memoize } from '#shared/basics/memoize.ts';
import { seededRandom, type Random } from '#shared/basics/random.ts';
import type { ReadingSource } from '#shared/world/reading.ts';
import { DEFAULT_SEED, worldOf, type Scenario } from '#shared/world/scenario.ts';
import { sceneOf } from '#shared/world/scene/scene.ts';
import { TICKS_PER_SECOND } from '#shared/world/world.ts';
import type { BlockAction } from './engine/expansion-run.ts';
import { sheetsOfScene } from './readings/from-scene.ts';
import { sheetsOfWorld } from './readings/from-world.ts';
import { matmosSectionOf, type Section, type Step } from './readings/section.ts';
import { Readout, sheetsWith, type Sheets } from './sheets/readout.ts';

export const TICK_MS = 1000 / TICKS_PER_SECOND;
/** Under water the mod turns the game's Ambient slider down to this. */
const UNDER_WATER_GAIN = 0.01;

/** A scenario in the mod's terms. */
export interface Situation {
  readonly section: Section;
  readonly seed: number;
  /** Each wins over those before it. */
  readonly layers: readonly { readonly source: ReadingSource; readonly sheets: Sheets }[];
  /** Before any step. */
  readonly start: Readout;
  readonly stepsByTick: ReadonlyMap<number, readonly Step[]>;
  readonly lastTick: number;
}

const tickOf = (seconds: number): number => Math.ceil(Math.round(1000 * seconds) / TICK_MS);

export const situationOf = memoize((scenario: Scenario): Situation => {
  const section = matmosSectionOf(scenario);
  const [world, scene] = [worldOf(scenario), sceneOf(scenario)];
  const layers: Situation['layers'] = [
    // A scene takes the place of the typical land: a block that it lacks must count 0.
    scene
      ? { source: 'scene', sheets: sheetsOfScene(scene, world) }
      : { source: 'world', sheets: sheetsWith(world ? sheetsOfWorld(world) : {}) },
    { source: 'pinned', sheets: sheetsWith(section.sheets) },
  ];

  return {
    section,
    seed: scenario.seed ?? DEFAULT_SEED,
    layers,
    start: new Readout(new Map(layers.flatMap(({ sheets }) => [...sheets]))),
    stepsByTick: grouped(section.steps.map((step) => [tickOf(step.at), step])),
    lastTick: tickOf(section.duration ?? section.steps.reduce((last, { at }) => Math.max(last, at), 0)),
  };
});

export function randomOf({ section: { fixedRandom }, seed }: Situation): Random {
  return fixedRandom === undefined ? seededRandom(seed) : () => fixedRandom;
}

export const sheetsAfter = (steps: readonly Step[], sheets: Sheets): Sheets =>
  steps.reduce((before, step) => (step.sheets ? sheetsWith(step.sheets, before) : before), sheets);

export function blockActionsOf(steps: readonly Pick<Step, 'place' | 'break'>[]): BlockAction[] {
  return steps.flatMap((step): BlockAction[] => [
    ...(step.place === undefined ? [] : [{ when: 'onplace', block: step.place } as const]),
    ...(step.break === undefined ? [] : [{ when: 'onbreak', block: step.break } as const]),
  ]);
}

/** The readings with every step taken that belongs to a tick up to this one. */
export function sheetsAt({ start, stepsByTick }: Situation, tick: number): Sheets {
  const taken = [...stepsByTick].filter(([at]) => at <= tick).sort(([a], [b]) => a - b);
  return taken.reduce((sheets, [, steps]) => sheetsAfter(steps, sheets), start.sheets);
}

/** What the last tick of the scenario reads. */
export const finalReadoutOf = memoize((situation: Situation): Readout => {
  const { lastTick, stepsByTick, start } = situation;
  return stepsByTick.size === 0 ? start : new Readout(sheetsAt(situation, lastTick), sheetsAt(situation, lastTick - 1));
});

export function sliderOf({ section: { volumes } }: Situation, expansion: string): number {
  return Object.hasOwn(volumes, expansion) ? (volumes[expansion] ?? 1) : 1;
}

/** What is left of a sound that is not marked `underwater`. */
export function waterGainOf(readout: Readout): number {
  return readout.read({ sheet: 'ply_general', index: 'under_water' }) === '1' ? UNDER_WATER_GAIN : 1;
}
