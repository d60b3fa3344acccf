import { testStack, type TestFiles } from '#shared/testing/packs.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import { loadModel } from '../load/load.ts';
import { simulate, type Simulation } from '../simulate.ts';
import { situationOf } from '../situation.ts';
import { enginePack } from './engine-pack.ts';

export * from './engine-pack.ts';

export const modelOf = (files: TestFiles, version = 6) => loadModel(testStack(enginePack(files, version)));
export const sound = (name: string, keys: object = {}) => ({ name, files: [`minecraft:test.${name}`], ...keys });
export const region = (keys: object = {}, soundKeys: object = {}) => ({ ...keys, sounds: [sound('s', soundKeys)] });

export function simulated(model: ReturnType<typeof loadModel>, scenario: Scenario = {}) {
  return simulate(situationOf(model, scenario)) as Simulation;
}
