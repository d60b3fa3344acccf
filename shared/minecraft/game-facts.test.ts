import { expect, test } from 'vitest';
import { landscapeOf } from '#shared/world/biome-places.ts';
import { biomeFacts, blockTagsOf } from './game-facts.ts';

test('knows the biomes of 26.2 and 26.3', () => {
  expect(biomeFacts('sulfur_caves')).toMatchObject({ temperature: 0.8, downfall: 0.4 });
  expect(biomeFacts('sulfur_caves').tags).toContain('c:is_cave');
  expect(biomeFacts('dappled_forest')).toMatchObject({ temperature: 0.6, downfall: 0.6 });
  expect(biomeFacts('dappled_forest').tags).toContain('minecraft:is_forest');
});

test('a dappled forest has poplar leaves, which count as leaves', () => {
  const blocks = Object.keys(landscapeOf('minecraft:dappled_forest'));
  expect(blocks.filter((id) => blockTagsOf(id).includes('minecraft:leaves'))).toEqual(
    ['red', 'orange', 'yellow'].map((colour) => `${colour}_poplar_leaves`),
  );
});
