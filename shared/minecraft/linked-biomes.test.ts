import { expect, it } from 'vitest';
import { finish } from '#shared/basics/work.ts';
import { enginePack, region } from '#shared/formats/ambientsounds/testing/engines.ts';
import { Project } from '#shared/project/project.ts';
import { testStack } from '#shared/testing/packs.ts';
import { listen } from '#shared/tools/coverage/listening.ts';
import { surroundingsOf } from '#shared/world/surroundings.ts';
import { completeWorld } from '#shared/world/world.ts';
import { biomeFactsIn } from './linked-biomes.ts';

const JAR = {
  'data/moors/worldgen/biome/fen.json': { temperature: 0.1, has_precipitation: true },
  'data/moors/tags/worldgen/biome/wet.json': { values: [{ id: 'moors:fen', required: false }, '#c:is_swamp'] },
  'data/c/tags/worldgen/biome/is_swamp.json': { values: ['#moors:wet'] },
  'data/c/tags/worldgen/biome/broken.json': '{"values": [null, 3',
};

it('reads a biome’s climate, and its tags through other tags', () => {
  expect(biomeFactsIn(testStack({}, JAR), 'moors:fen')).toMatchObject({
    temperature: 0.1,
    tags: ['moors:wet', 'c:is_swamp'],
  });
  expect(biomeFactsIn(testStack({}, JAR), 'moors:heath').tags).toEqual([]);
});

it('gives a biome whose name tells nothing the landscape of its tag', () => {
  const stack = testStack({}, { 'data/minecraft/tags/worldgen/biome/is_jungle.json': { values: ['moors:yara'] } });
  const { blocks } = surroundingsOf(completeWorld({ biome: 'moors:yara' }), biomeFactsIn(stack, 'moors:yara'));
  expect(blocks.map(({ id }) => id)).toContain('minecraft:jungle_leaves');
});

it('lets a pack that asks for a tag be heard in a linked mod’s biome', () => {
  const pack = enginePack({ 'regions/r.json': region({ biomes: ['#c:is_swamp'], snowing: true }) });
  const heardOver = (...bases: (typeof JAR)[]) =>
    finish(listen(new Project(testStack(pack, ...bases)), [{ world: { biome: 'moors:fen', rain: 1 } }]))[0]?.sounds;
  expect(heardOver()).toEqual([]);
  expect(heardOver(JAR)).toEqual([{ formatId: 'ambientsounds', soundId: 'r/s', volume: 1 }]);
});
