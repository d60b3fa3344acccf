import { expect, it } from 'vitest';
import { changedStack } from '#shared/pack/changed-stack.ts';
import { testStack } from '#shared/testing/packs.ts';
import { checkModel } from '../check/check.ts';
import { loadModel } from '../load/load.ts';
import { enginePack, region, simulated, sound } from '../testing/engines.ts';

const BASIC = 'assets/ambientsounds/basic/';
const MOD = {
  'assets/ambientsounds/config.json': { engines: ['basic'] },
  [`${BASIC}engine.json`]: { name: 'basic' },
  [`${BASIC}dimensions/world.json`]: { 'biome-selector': { always: true } },
  [`${BASIC}regions/wood.json`]: region({ volume: 0.5 }),
};
const OWN = enginePack({
  'dimensions/world.json': { regions: [{ name: 'low', regions: ['wood'], sounds: [sound('s')] }] },
  'regions/wood.json': region({ volume: 0.25 }),
  'regions/glade.json': region({ regions: ['wood'] }),
});

const problemIn = (stack, wanted) => checkModel(loadModel(stack)).find(({ code }) => code === wanted);
const volumesIn = (stack) =>
  Object.fromEntries(Object.entries(simulated(loadModel(stack)).sounds).map(([id, { volume }]) => [id, volume]));

it('says that an engine displaces the mod’s, and its fix makes both play as they did', () => {
  const stack = testStack(OWN, MOD);
  const { 'wood/s': mine, ...others } = volumesIn(stack);
  const fixed = changedStack(stack, problemIn(stack, 'displaces-mod-engine').fix.files);
  expect(volumesIn(fixed)).toEqual({ ...others, 'own_wood/s': mine, 'wood/s': 0.5 });
  expect([...fixed.own.files.keys()].filter((path) => !path.startsWith(BASIC))).toEqual([]);
  expect(problemIn(fixed, 'displaces-mod-engine')).toBeUndefined();
});

it('has the same fix for a change to the mod’s region that the game would never read', () => {
  const stack = testStack({ ...OWN, [`${BASIC}regions/wood.json`]: { stack: 'add', volume: 0.75 } }, MOD);
  expect(volumesIn(changedStack(stack, problemIn(stack, 'unlisted-engine').fix.files))['wood/s']).toBe(0.75);
});

it('lists the mod’s engine where the pack’s own cannot be moved', () => {
  const stack = testStack({ ...OWN, 'assets/ambientsounds/own/regions/bad.json': '{' }, MOD);
  expect(volumesIn(changedStack(stack, problemIn(stack, 'displaces-mod-engine').fix.files))).toEqual({ 'wood/s': 0.5 });
});
