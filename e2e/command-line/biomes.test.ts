import { join } from 'node:path';
import { expect, it } from 'vitest';
import { tempFolder, textsIn } from '#main/testing/folders.ts';
import { instanceFiles } from '#main/testing/modpack.ts';
import { runCli } from '../support/packs.ts';

it('starts a patch, lists the biomes, assigns one, and says what is missing', async () => {
  const folder = tempFolder(await instanceFiles());
  const pack = join(folder, 'patch');
  const bases = ['AmbientSounds_NEOFORGE_v6.1.3.jar', 'Wild Wetlands-2.0.jar'].flatMap((name) => [
    '--base',
    join(folder, 'minecraft/mods', name),
  ]);
  const json = (...args: string[]) => JSON.parse(runCli(...args, ...bases, '--json').stdout);
  json('new', pack, '--template', 'patch', '--minecraft', '1.21.1');
  expect(json('check', pack).problems).toEqual([]);

  const before = json('biomes', pack).biomes;
  expect(before.find(({ id }) => id === 'moors:yew_stand')).toMatchObject({
    tags: ['c:is_forest', 'minecraft:is_forest'],
    day: { 'forest/birds': 1 },
    night: {},
  });
  const region = 'assets/ambientsounds/basic/regions/swamp.json';
  expect(json('biomes', pack, '--assign', 'moors:mire, moors:slough', '--like', 'swamp').files).toEqual([region]);
  expect(JSON.parse(textsIn(pack)[region]!)).toEqual({
    stack: 'add',
    volume: 0.8,
    biomes: ['^moors:mire$', '^moors:slough$'],
  });
  const changed = json('biomes', pack).biomes.filter(
    (biome, index) => JSON.stringify(biome) !== JSON.stringify(before[index]),
  );
  expect(changed.map(({ id }) => id)).toEqual(['moors:mire', 'moors:slough']);

  const written = textsIn(pack);
  const refusalOf = (...args: string[]) => {
    const { status, stderr } = runCli('biomes', pack, ...args);
    return `${status} ${stderr}`;
  };
  expect(refusalOf('--assign', 'moors:sedge', '--like', 'swamp')).toMatch(
    /^2 .*patch for ambientsounds 6.1.3 and moors 2.0/,
  );
  expect(refusalOf(...bases, '--assign', 'moors:sedge,moors:sege', '--like', 'swamp')).toMatch(
    /^2 .*Did you mean "moors:sedge"/,
  );
  expect(refusalOf(...bases, '--assign', 'moors:sedge')).toMatch(/^2 .*needs one of --like/);
  expect(textsIn(pack)).toEqual(written);
});
