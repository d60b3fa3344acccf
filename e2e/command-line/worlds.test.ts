import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from 'fast-png';
import { expect, test } from 'vitest';
import { playerAt, regionFiles, saveFiles } from '#shared/world/save/testing/save-writer.ts';
import { valley, VALLEY } from '#shared/world/save/testing/valley.ts';
import { makeTempFolder, runCli, starterPack, writePack } from '../support/packs.ts';

const VALLEY_SAVE = saveFiles('1.18', valley, 2, { Player: playerAt(VALLEY.yard), raining: true });

function setUp(scenarios = {}) {
  const folder = writePack(makeTempFolder(), scenarios);
  return { folder, save: writePack(join(folder, 'my save'), VALLEY_SAVE), pack: starterPack('ambientsounds6') };
}

function jsonOf(...args: string[]) {
  const { stdout, stderr } = runCli(...args, '--json');
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

test('world describes a save and reads its points', () => {
  const { folder, save } = setUp({
    'points.json': [
      [5, 67, -3],
      [900, 0, 0],
    ],
  });
  expect(runCli('world', save, '--read-all').stdout).toBe(
    'Test valley (Minecraft 1.18)\n12:00, rain\nPlayer: 0.5 67 12.5 in minecraft:overworld\nminecraft:overworld: 16 chunks, 16 finished\n',
  );
  expect(jsonOf('world', save, '--points', join(folder, 'points.json'))).toEqual({
    points: [{ block: 'minecraft:torch', biome: 'minecraft:plains', skyLight: 0, blockLight: 14, surfaceY: 73 }, null],
  });
  expect(runCli('world', folder, '--dimension', 'the_end')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no dimension "the_end"'),
  });
});

test('every cell of a map is what simulate gives there, and render plays it', () => {
  const world = { time: 18_000 };
  const { folder, save, pack } = setUp({ 'night.json': { world }, 'cave.json': { place: { feet: VALLEY.cave } } });
  const picture = join(folder, 'out', 'map.png');
  const { cells } = jsonOf(
    'map',
    pack,
    '--save',
    save,
    '--area',
    '-40,-9,16,12',
    '--step',
    '7',
    '--y',
    '66',
    '--scenario',
    join(folder, 'night.json'),
    '-o',
    picture,
  );
  // The land ends at x −32.
  expect(cells.map(({ feet }) => feet[0]).slice(0, 7)).toEqual([-25.5, -18.5, -11.5, -4.5, 2.5, 9.5, 16.5]);
  expect(decode(readFileSync(picture))).toMatchObject({ width: 57 * 13, height: 22 * 13 });

  writePack(folder, { 'cells.json': cells.map(({ feet }) => ({ world, place: { feet } })) });
  const results = jsonOf('simulate', pack, '--save', save, '--scenario', join(folder, 'cells.json'));
  const volumesOf = ({ ambientsounds }) =>
    Object.fromEntries(
      Object.entries(ambientsounds.sounds).flatMap(([id, { volume }]) => (volume > 0 ? [[id, volume]] : [])),
    );
  expect(cells.map(({ sounds }) => sounds)).toEqual(results.map(volumesOf));
  expect(new Set(cells.map(({ sounds }) => Object.keys(sounds).join())).size).toBeGreaterThan(1);
  expect(results[0]).toMatchObject({ scan: { metEdge: true }, place: { assumed: [{ about: 'edge' }] } });

  const cave = ['--scenario', join(folder, 'cave.json')];
  expect(
    jsonOf('render', pack, ...cave, '--save', save, '--seconds', '1', '-o', join(folder, 'cave.wav')).sounds.join(),
  ).toContain('cave/rumble');
  expect(runCli('simulate', pack, ...cave)).toMatchObject({ status: 2, stderr: expect.stringContaining('--save') });
  expect(runCli('map', pack, '--save', save, '--area', '0,0,9999,9999', '--step', '1').stderr).toContain(
    'The map is too large',
  );
});

test('a damaged chunk is counted, and named to a listener who stands in it or beside it', () => {
  const { folder, save, pack } = setUp({
    'in.json': { place: { feet: [5, 70, 5] } },
    'beside.json': { place: { feet: [-2, 70, 5] } },
  });
  writePack(save, regionFiles([{ x: 0, z: 0, compression: 2, data: Uint8Array.of(1, 2, 3) }]));
  expect(runCli('world', save, '--read-all').stdout).toContain(
    '1 chunk could not be read, and was skipped:\n  minecraft:overworld 0, 0: it cannot be unpacked',
  );
  const simulate = (name) => runCli('simulate', pack, '--save', save, '--scenario', join(folder, name));
  expect(simulate('in.json')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('cannot be read: it cannot be unpacked'),
  });
  expect(simulate('beside.json').stdout).toContain('2 blocks from here, at a chunk that cannot be read');
});
