import { describe, expect, test } from 'vitest';
import { changedStack } from '#shared/pack/changed-stack.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { Project } from '#shared/project/project.ts';
import { testStack, type TestFiles } from '#shared/testing/packs.ts';
import { oggTone } from '#shared/testing/tone.ts';
import { newManifestText } from '../../bedrock/manifest.ts';

const mono = await oggTone({ seconds: 0.1 });
const [V1_8, V1_12, V1_15, V1_18, V1_21, V1_21_8] = [1, 3, 5, 8, 34, 64];
const MINE = { replace: true, sounds: ['inn:a'] };

const pack = (format: number | object, files: TestFiles) => ({
  'pack.mcmeta': { pack: { description: 'Inn', ...(typeof format === 'number' ? { pack_format: format } : format) } },
  ...files,
});
const events = (all: object) => ({ 'assets/minecraft/sounds.json': all, 'assets/inn/sounds/a.ogg': mono });
const keys = (...names: string[]) => events(Object.fromEntries(names.map((name) => [name, MINE])));
const entries = (...sounds: unknown[]) => ({ 'assets/minecraft/sounds.json': { jingle: { sounds } } });
const audio = (...paths: string[]) =>
  Object.fromEntries(paths.map((path) => [`assets/minecraft/sounds/${path}.ogg`, mono]));
const summaryOf = (stack: PackStack) => new Project(stack).problems.map(({ severity, code }) => `${severity} ${code}`);

describe.each<[string, string, [number, TestFiles, string][]]>([
  [
    'an event of another release',
    'event-of-other-release',
    [
      [V1_21, keys('record.cat'), 'music_disc.cat'],
      [V1_21, keys('records.cat'), 'music_disc.cat'],
      [V1_12, keys('music_disc.cat'), 'record.cat'],
      [V1_8, keys('entity.zombie.ambient'), 'mob.zombie.say'],
      [V1_21_8, keys('entity.wolf.howl', 'ambient.cave'), 'Remove'],
      [V1_18, keys('entity.warden.roar', 'ambient.cave'), 'Remove'],
    ],
  ],
  [
    'an event that only resembles one',
    'replaces-nothing',
    [
      [V1_21, keys('entity.creeper.hiss'), 'entity.creeper.'],
      [V1_21, keys('entity.creeper.fuse'), 'entity.creeper.primed'],
      [V1_21, keys('entity.vilager.ambient'), 'entity.villager.ambient'],
      [V1_21, keys('entity.creepre.hurt'), 'entity.creeper.hurt'],
      [V1_21, keys('mob.warden.roar'), 'entity.warden.roar'],
    ],
  ],
  [
    'a file that the game does not play',
    'unused-audio',
    [
      [V1_21, audio('music/game/calm1'), 'music/game/minecraft.ogg'],
      [V1_21, audio('random/chestopen'), 'block/chest/open.ogg'],
      [V1_21, audio('entity/creeper/primed'), 'random/fuse.ogg'],
      [V1_21, audio('mob/cow/say'), 'mob/cow/say1.ogg'],
      [V1_21, audio('cave/cave1'), 'ambient/cave/cave1.ogg'],
      [V1_12, audio('mob/wolf/classic/bark1'), 'mob/wolf/bark1.ogg'],
    ],
  ],
  [
    'an entry',
    'missing-file',
    [
      [V1_21, entries('mob/zombiepig/zpig1'), 'mob/zombified_piglin/zpig1'],
      [V1_21, entries('mob/cow/say1.ogg'), 'minecraft:mob/cow/say1'],
      [V1_21, entries('entity.cow.ambient'), 'Refer to the event'],
    ],
  ],
  ['a reference', 'unknown-event', [[V1_21, entries({ name: 'entity.endermen.scream', type: 'event' }), 'enderman']]],
  [
    'the event of a mob’s variants',
    'varies-nothing',
    [[V1_21, { 'assets/minecraft/esf/entity/cow/say2.json': { sounds: ['mob/cow/say1'] } }, 'entity.cow.ambient']],
  ],
])('%s is a warning', (_kind, code, cases) => {
  test.each(cases)('in format %i, and its fix leaves the pack clean (%#)', (format, files, fixed) => {
    const stack = testStack(pack(format, files));
    expect(summaryOf(stack)).toEqual([`warning ${code}`]);
    const { fix } = new Project(stack).problems[0];
    expect(fix.title).toContain(fixed);
    expect(summaryOf(changedStack(stack, fix.files))).toEqual([]);
  });
});

test.each<[string, number | object, TestFiles]>([
  ['a name that one release of the format has', V1_15, keys('entity.zombie_pigman.ambient')],
  ['a name within supported_formats', { pack_format: 18, supported_formats: [18, 46] }, keys('entity.breeze.shoot')],
  ['a name within max_format', { min_format: 69, max_format: 88 }, keys('entity.nautilus.dash')],
  ['events of the author’s own', V1_21, keys('lobby_theme', 'music_disc.sea_shanty')],
  [
    'a name that a newer game may have',
    { min_format: 500, max_format: 500 },
    { ...keys('entity.cow.sneeze'), ...audio('mob/newt/say1') },
  ],
  [
    'the game’s files and events',
    V1_21,
    entries('mob/cow/say1', 'random/chestopen', { name: 'ambient.cave', type: 'event' }),
  ],
  ['audio replaced by its path', V1_21, audio('random/fuse')],
  [
    'a key that the pack plays',
    V1_21,
    events({ 'record.cat': MINE, jingle: { sounds: [{ name: 'record.cat', type: 'event' }] } }),
  ],
])('says nothing of %s', (_title, format, files) => {
  expect(summaryOf(testStack(pack(format, files)))).toEqual([]);
});

test('a base pack makes a name live', () => {
  expect(summaryOf(testStack(pack(V1_21, keys('entity.cow.sneeze')), keys('entity.cow.sneeze')))).toEqual([]);
});

test.each<[TestFiles, string]>([
  [keys('record.cat', 'music_disc.cat'), 'event-of-other-release'],
  [audio('music/game/calm1', 'music/game/minecraft'), 'unused-audio'],
  [entries('mob/zombiepig/zpig1', 'mob/zombified_piglin/zpig1'), 'missing-file'],
])('a pack that has the new name too gets a note (%#)', (files, code) => {
  expect(summaryOf(testStack(pack(V1_21, files)))).toEqual([`info ${code}`]);
});

test('Bedrock knows its own files, and Java’s names for its events and files', () => {
  const definitions = {
    'entity.creeper.hurt': { sounds: ['sounds/mob/cow/say1'] },
    'inn.drip': { sounds: ['sounds/ambient/cave/cave1'] },
  };
  const stack = testStack({
    'manifest.json': newManifestText('Inn', '', ''),
    'sounds/sound_definitions.json': definitions,
  });
  expect(new Project(stack).problems.map(({ fix }) => fix.title)).toEqual([
    'Change to "mob.creeper.say"',
    'Change to "sounds/cave/cave1"',
  ]);
});

test('a file is in use when an overlay for another release names it', () => {
  const overlays = { entries: [{ directory: 'old', formats: [18, 22] }] };
  const stack = testStack({
    'pack.mcmeta': { pack: { description: 'Inn', pack_format: V1_21 }, overlays },
    'old/assets/minecraft/sounds.json': { jingle: { sounds: ['mine'] } },
    ...audio('mine'),
  });
  expect(summaryOf(stack)).toEqual([]);
});
