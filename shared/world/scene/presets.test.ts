import { describe, expect, it } from 'vitest';
import { paletteEntryOf } from './block-facts.ts';
import { sceneBlockOf } from './block.ts';
import { boundsBetween } from './bounds.ts';
import { withBiome, withBlock } from './edits.ts';
import { SCENE_PRESETS } from './presets.ts';
import { Scene } from './scene.ts';
import { sceneSchema, type Point } from './section.ts';
import { canStandIn, cellOf, footingNear } from './walking.ts';

describe('the presets', () => {
  it.each(Object.entries(SCENE_PRESETS))('%s is valid and small, with room for the listener', (id, { build }) => {
    const scene = new Scene(sceneSchema.parse(build()));
    expect(canStandIn(scene, cellOf(scene.feet))).toBe(id !== 'air');
    expect(JSON.stringify(scene.section).length).toBeLessThan(25_000);
  });

  it('let the listener walk east from the wood down into the dark', () => {
    const scene = new Scene(SCENE_PRESETS.mouth.build());
    let feet = cellOf(scene.feet);
    for (let step = 0; step < 24; step++) feet = footingNear(scene, [feet[0] + 1, feet[1], feet[2]])!;
    expect(feet).toEqual([11, 50, 0]);
    expect([scene.skyLightAt(...scene.eyeCell), scene.skyLightAt(...feet)]).toEqual([15, 0]);
    expect(footingNear(scene, [15, 50, 30])).toBeUndefined();
  });
});

describe('real blocks', () => {
  it.each([
    ['stone', { kind: 'full', tags: expect.arrayContaining(['minecraft:base_stone_overworld']) }],
    ['grass_block', { kind: 'full' }],
    ['wildwood:willow_leaves', { kind: 'leaves', properties: { persistent: 'false' } }],
    ['oak_slab[type=double]', { id: 'minecraft:oak_slab', kind: 'full' }],
    ['oak_fence[waterlogged=true]', { kind: 'plant', fluid: 'minecraft:water' }],
    ['sea_lantern', { kind: 'full', light: 15 }],
    ['soul_wall_torch', { kind: 'plant', light: 10 }],
    ['campfire[lit=false]', { light: 0 }],
    ['furnace[facing=north, lit=true]', { kind: 'full', light: 13 }],
    ['lava', { kind: 'liquid', fluid: 'minecraft:lava', light: 15 }],
  ])('%s', (state, facts) => expect(sceneBlockOf(state, paletteEntryOf(state))).toMatchObject(facts));
});

describe('painting', () => {
  const at = (cell: Point) => boundsBetween(cell, cell);

  it('adds a block to the palette, and forgets what a later box hides', () => {
    const painted = withBlock(SCENE_PRESETS.flat.build(), at([1, 64, 1]), 'glowstone');
    expect(painted.boxes!.at(-1)).toEqual({ block: 'glowstone', x: 1, y: 64, z: 1 });
    expect(new Scene(painted).blockLightAt(0, 64, 1)).toBe(14);
    const erased = withBlock(painted, boundsBetween([2, 65, 2], [0, 64, 0]), 'air');
    expect([erased.boxes!.length, Object.keys(erased.palette!)]).toEqual([4, ['stone', 'dirt', 'grass_block']]);
  });

  it('gives a biome the weather that it has in the game', () => {
    const { biomes } = withBiome({}, boundsBetween([0, -Infinity, 3], [Infinity, Infinity, 3]), 'desert');
    expect(biomes).toEqual([{ id: 'desert', precipitation: 'none', x: [0, null], z: 3 }]);
  });
});
