import { testStack, type TestFiles } from '../../../testing/packs.ts';
import type { Scenario } from '../../../world/scenario.ts';
import { loadModel } from '../load/load.ts';
import { simulate, type Simulation } from '../simulate.ts';
import { situationOf } from '../situation.ts';

export const ENGINE = 'assets/ambientsounds/own/';

/** Takes paths relative to the engine's folder. */
export const inEngine = (files: TestFiles): TestFiles =>
  Object.fromEntries(Object.entries(files).map(([path, content]) => [ENGINE + path, content]));

export function enginePack(files: TestFiles, version = 6): TestFiles {
  const world = { name: 'world', 'biome-selector': { always: true } };
  return {
    'assets/ambientsounds/config.json': { engines: ['own'], 'default-engine': 'own' },
    ...inEngine({
      'engine.json': { name: 'own', 'air-pocket-groups': [{ distance: 25, weight: 1 }] },
      ...(version === 6 ? { 'dimensions/world.json': world } : { 'dimensions.json': [world] }),
      ...files,
    }),
  };
}

export const modelOf = (files: TestFiles, version = 6) => loadModel(testStack(enginePack(files, version)));
export const sound = (name: string, keys: object = {}) => ({ name, files: [`minecraft:test.${name}`], ...keys });
export const region = (keys: object = {}, soundKeys: object = {}) => ({ ...keys, sounds: [sound('s', soundKeys)] });

export function simulated(model: ReturnType<typeof loadModel>, scenario: Scenario = {}) {
  return simulate(situationOf(model, scenario)) as Simulation;
}
