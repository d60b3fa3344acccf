import { expect, it } from 'vitest';
import { biomeIdsIn } from './pasted-ids.ts';

it.each([
  ['a:bog\r\na:bog, b:cave/deep', ['a:bog', 'b:cave/deep']],
  ['{"values": ["a:bog", "#a:wet", "forest"]}', ['a:bog', 'minecraft:forest']],
  ['[12:30:01] found biome a:bog', ['a:bog']],
  ['bog\nmoor', ['minecraft:bog', 'minecraft:moor']],
  ['', []],
])('reads the biome ids in %j', (text, ids) => {
  expect(biomeIdsIn(text)).toEqual(ids);
});
