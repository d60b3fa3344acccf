import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { saveFiles } from '#shared/world/save/testing/save-writer.ts';
import { valley, VALLEY } from '#shared/world/save/testing/valley.ts';
import { makeTempFolder, runCli, starterPack, writePack } from '../support/packs.ts';

test('separate patches a base so that a sound keeps to the cave', () => {
  const folder = writePack(makeTempFolder(), {
    'cave.json': [{ place: { feet: VALLEY.cave } }],
    'house.json': { place: { feet: VALLEY.house } },
    'none.json': [],
    'patch/pack.mcmeta': { pack: { pack_format: 34, description: '' } },
  });
  const [patch, base] = [join(folder, 'patch'), ['--base', starterPack('ambientsounds6')]];
  const save = writePack(join(folder, 'save'), saveFiles('1.18', valley, 2));
  function separate(silent: string, ...flags: string[]) {
    const files = ['--plays', join(folder, 'cave.json'), '--silent', join(folder, silent), '--save', save];
    const { stdout, ...rest } = runCli(
      'separate',
      patch,
      ...base,
      '--sound',
      'cave/drips',
      ...files,
      ...flags,
      '--json',
    );
    return { ...rest, json: stdout && JSON.parse(stdout) };
  }

  expect(separate('none.json')).toMatchObject({ status: 2, stderr: expect.stringContaining('holds no scenario') });
  expect(separate('cave.json', '--apply')).toMatchObject({
    status: 1,
    json: { edits: [], alike: { plays: 0, silent: 0 }, reason: expect.stringContaining('look the same') },
  });
  const [best] = separate('house.json').json.edits;
  expect(best.summary).toMatch(/^Play cave\/drips not near planks, red carpet or doors/);
  expect(readdirSync(patch)).toEqual(['pack.mcmeta']);

  expect(separate('house.json', '--apply', '--tests').json.written).toEqual([
    ...best.files,
    '.studio/scenarios/cave drips plays.json',
    '.studio/scenarios/cave drips is silent.json',
  ]);
  expect(separate('house.json')).toMatchObject({ status: 0, json: { edits: [] } });
  expect(JSON.parse(runCli('test', patch, ...base, '--json').stdout)).toMatchObject({ failed: 0, passed: 2 });
});
