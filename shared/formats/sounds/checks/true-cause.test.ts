import { expect, test } from 'vitest';
import { Project } from '#shared/project/project.ts';
import { testStack, type TestFiles } from '#shared/testing/packs.ts';
import { oggTone } from '#shared/testing/tone.ts';
import { newManifestText } from '../../bedrock/manifest.ts';

const [SOUNDS, SLAM] = ['assets/inn/sounds.json', 'assets/inn/sounds/slam.ogg'];
const [mono, stereo, long] = [
  await oggTone(),
  await oggTone({ channels: 2 }),
  await oggTone({ seconds: 61, sampleRate: 8000 }),
];
const meta = (pack: object) => ({ 'pack.mcmeta': { pack: { description: 'Inn', pack_format: 34, ...pack } } });
const door = (event = {}, key = 'door') => ({ [SOUNDS]: { [key]: { sounds: ['inn:slam'], ...event } } });
const linesOf = (files: TestFiles) =>
  new Project(testStack(files)).problems.map(({ severity, code, message }) => `${severity} ${code} ${message}`);

test.each<[string, TestFiles, RegExp?]>([
  ['a key of Forge', meta({ 'forge:resource_pack_format': 34 })],
  ['a key too high', door({ attenuation_distance: 8 }), /^warning .*on an entry of "sounds"/],
  ['a key too low', door({ sounds: [{ name: 'inn:slam', subtitle: 'Slam' }] }), /one level up/],
  ['a Git LFS pointer', { [SLAM]: 'version https://git-lfs.github.com/spec/v1' }, /^error .*git lfs pull/],
  ['joined files on 1.20.1', { ...meta({ pack_format: 15 }), [SLAM]: Buffer.concat([mono, mono]) }, /^warning/],
  ['stereo at a position', { ...door({}, 'block.door'), [SLAM]: stereo }, /^info stereo-at-position/],
  ['a long track', { [SLAM]: long }, /^info long-without-stream/],
  ['a file that nothing names', { 'assets/inn/sounds/tap.ogg': mono }, /^info unused-audio/],
  ['a doubled namespace', { ...meta({ pack_format: 3 }), ...door({}, 'inn:door') }, /^warning doubled-namespace/],
  ['a huge file', { [SOUNDS]: ' '.repeat(10_000_001) }, /^error studio-limit .*10,000,001 bytes/],
  ['deep nesting', { [SOUNDS]: '['.repeat(300) }, /^error studio-limit/],
  [
    'a placeholder',
    { 'fabric.mod.json': {}, 'pack.mcmeta': '{"pack": {"description": "", "pack_format": ${f}}}' },
    /^warning build-placeholder/,
  ],
])('%s', (_title, files, line) => {
  expect(linesOf({ ...meta({}), ...door(), [SLAM]: mono, ...files })).toEqual(
    line ? [expect.stringMatching(line)] : [],
  );
});

test.each([
  ['1.7.10', false],
  ['${mc}', false],
  ['1.12.2', true],
])('a bare name in a mod for %s', (mcversion, fails) => {
  const lines = linesOf({ 'mcmod.info': [{ mcversion }], ...door({ sounds: ['slam'] }), [SLAM]: mono });
  expect(lines.some((line) => line.startsWith('error'))).toBe(fails);
});

test.each<[TestFiles, RegExp]>([
  [{ 'sounds.json': '{ "a": 1 "b": 2 }' }, /json-syntax/],
  [{ 'sounds.json': { entity_sounds: { cow: {} } } }, /inside "entities"/],
  [{ 'sounds/music_definitions.json': { menu: { event_name: 'music.in' } } }, /Did you mean "music.inn"/],
])("Bedrock's bindings %j", (files, line) => {
  const pack = {
    'manifest.json': newManifestText('Inn', '', 'inn'),
    'sounds/sound_definitions.json': { 'music.inn': { sounds: [] } },
  };
  expect(linesOf({ ...pack, ...files })).toEqual([expect.stringMatching(line)]);
});
