import type { TestFiles } from '#shared/testing/packs.ts';

// Kept separate from the simulator, whose data files Playwright cannot import.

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
