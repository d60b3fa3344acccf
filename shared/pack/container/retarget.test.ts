import { expect, test } from 'vitest';
import { testPack } from '#shared/testing/packs.ts';
import { contentOf } from '../pack-file.ts';
import { overlaysOf } from './overlays.ts';
import { packForVersion } from './retarget.ts';
import { GAME_VERSIONS, targetVersionOf } from './versions.ts';

const packWithMeta = (pack: object, sections = {}) => testPack({ 'pack.mcmeta': { pack, ...sections } });
const WIDE = { pack_format: 15, supported_formats: [15, 64], min_format: 15, max_format: 97 };

test.each([
  [{ pack_format: 3 }, '1.12.2'],
  [{ pack_format: 16 }, '1.20.1'],
  [{ min_format: [69, 0] }, '1.21.10'],
  [{ pack_format: '34' }, GAME_VERSIONS[0]],
])('%j aims at %s', (section, version) => {
  expect(targetVersionOf(packWithMeta(section))).toBe(version);
});

test.each(GAME_VERSIONS)('a pack.mcmeta made for %s aims at it', (version) => {
  expect(targetVersionOf(packForVersion(testPack({}), version))).toBe(version);
});

test.each([
  [{ pack_format: 15, description: 'Inn' }, '1.21', { pack_format: 34, description: 'Inn' }],
  [{ pack_format: 15, supported_formats: [15, 34] }, '1.21.9', { min_format: 69, max_format: 69 }],
  [{ min_format: 69, max_format: 75 }, '1.12.2', { pack_format: 3 }],
  [{ pack_format: 75 }, '1.21.11', { min_format: 75, max_format: 75 }],
])('%j becomes right for %s', (section, version, expected) => {
  const file = packForVersion(packWithMeta(section), version).files.get('pack.mcmeta');
  expect(JSON.parse(contentOf(file).text)).toEqual({ pack: expected });
});

test.each(['1.20.1', '1.21.4', '26.3', undefined])('a range that covers %s is left alone', (version) => {
  const pack = packWithMeta(WIDE);
  expect(packForVersion(pack, version)).toBe(pack);
});

test.each([
  [{ formats: [34, 80] }, '1.21.11', ['more']],
  [{ formats: [69, 80] }, '1.21.11', ['more']],
  [{ min_format: 69, max_format: 80 }, '1.21.1', []],
])('an overlay of %j stays valid on %s', (range, version, directories) => {
  const pack = packWithMeta(WIDE, { overlays: { entries: [{ directory: 'more', ...range }] } });
  expect(overlaysOf(pack, version).readError).toBeDefined();
  expect(overlaysOf(packForVersion(pack, version), version)).toEqual({ directories });
});

test.each(['latest', '1.5', '1.99', '99.1'])('refuses the version %s', (version) => {
  expect(() => packForVersion(testPack({}), version)).toThrow(/not a Minecraft version/);
});
