import { Project } from '#shared/project/project.ts';
import { testStack, type TestFiles } from '#shared/testing/packs.ts';
import { ENGINE_PATH } from '../names.ts';

export const meta = (format: number) => ({ 'pack.mcmeta': { pack: { pack_format: format, description: 'Test' } } });

export const stackOf = (engine: unknown, more: TestFiles = {}) =>
  testStack({ ...meta(3), [ENGINE_PATH]: engine, ...more });

export const sound = (more: object = {}) => ({ name: 's', files: ['demo:s'], ...more });
/** With one sound, `<name>.s`. */
export const region = (name: string, more: object = {}) => ({ name, sounds: [sound()], ...more });
export const engine3 = (regions: unknown[], more: object = {}) => ({ dimensions: [{ name: 'any' }], regions, ...more });
export const engine2 = (sounds: unknown[], more: object = {}) => ({ dimensions: [], regions: [], sounds, ...more });

/** The result's one section. */
export function simulated(engine: unknown, scenario: Record<string, unknown> = {}, more?: TestFiles) {
  const result = new Project(stackOf(engine, more)).simulate(scenario);
  return (result.ambientsounds3 ?? result.ambientsounds2) as {
    sounds: Record<string, { volume: number; heard: number; pitch: number }>;
    samples: { sounds: Record<string, unknown> }[];
  } & Record<string, unknown>;
}

export function heard(engine: unknown, scenario?: Record<string, unknown>) {
  const { sounds } = simulated(engine, scenario);
  return Object.fromEntries(Object.entries(sounds).map(([id, one]) => [id, Number(one.heard.toFixed(3))]));
}
