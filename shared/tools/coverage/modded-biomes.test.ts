import { expect, it } from 'vitest';
import { biomeIdsIn, biomeIdsOfFiles } from './modded-biomes.ts';

it.each([
  ['a:bog\r\na:bog, b:cave/deep', ['a:bog', 'b:cave/deep']],
  ['{"values": ["a:bog", "#a:wet", "forest"]}', ['a:bog', 'minecraft:forest']],
  ['[12:30:01] found biome a:bog', ['a:bog']],
  ['bog\nmoor', ['minecraft:bog', 'minecraft:moor']],
  ['', []],
])('reads the biome ids in %j', (text, ids) => {
  expect(biomeIdsIn(text)).toEqual(ids);
});

it('lists the biomes that a jar adds, without tags and without those that it only changes', () => {
  const paths = [
    'data/a/worldgen/biome/cave/deep.json',
    'data/a/tags/worldgen/biome/wet.json',
    'data/minecraft/worldgen/biome/forest.json',
  ];
  expect(biomeIdsOfFiles(paths)).toEqual(['a:cave/deep']);
});
