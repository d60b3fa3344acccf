import { expect, test, vi } from 'vitest';
import { InputError } from '#shared/basics/input-error.ts';
import { changedStack } from '#shared/pack/changed-stack.ts';
import { fileFromText } from '#shared/pack/pack-file.ts';
import { PackStack, packWith } from '#shared/pack/pack-stack.ts';
import { Project } from '#shared/project/project.ts';
import { testStack, type TestFiles } from '#shared/testing/packs.ts';
import { oggTone } from '#shared/testing/tone.ts';
import { newManifestText } from '../../bedrock/manifest.ts';

const SOUNDS = 'assets/inn/sounds.json';
const ENGLISH = 'assets/inn/lang/en_us.json';
const [mono, stereo] = [await oggTone(), await oggTone({ channels: 2 })];
const meta = (pack: object, sections = {}) => ({
  'pack.mcmeta': { pack: { description: 'Inn', ...pack }, ...sections },
});
const door = (...sounds: unknown[]) => ({ [SOUNDS]: { door: { sounds }, bell: { sounds: ['inn:slam'] } } });
const packWithDoor = (files: TestFiles) =>
  testStack({ ...meta({ pack_format: 34 }), ...door('inn:slam'), 'assets/inn/sounds/slam.ogg': mono, ...files });
const summaryOf = (stack: PackStack) => new Project(stack).problems.map(({ severity, code }) => `${severity} ${code}`);

test.each<[string, TestFiles, string]>([
  ['a capital in a name', door('inn:Slam'), 'error invalid-value'],
  ['type "sound"', door({ name: 'inn:slam', type: 'sound' }), 'error invalid-value'],
  ['a misspelt type of a reference', door({ name: 'inn:bell', type: 'Event ' }), 'error invalid-value'],
  ['a quoted volume', door({ name: 'inn:slam', volume: '0.5' }), 'error wrong-type'],
  ['.ogg in a name', door('inn:slam.ogg'), 'error missing-file'],
  ['sounds/ in a name', door('inn:sounds/slam'), 'error missing-file'],
  ['a forgotten namespace', door('slam'), 'error missing-file'],
  ['a misspelt file', door('inn:slan'), 'error missing-file'],
  ['a doubled extension on disk', { ...door('inn:tap'), 'assets/inn/sounds/tap.ogg.ogg': mono }, 'error missing-file'],
  ['an event named as a file', door('inn:bell'), 'error missing-file'],
  ['a file named as an event', door({ name: 'inn:slam', type: 'event' }), 'error unknown-event'],
  ['a bare reference', door({ name: 'bell', type: 'event' }), 'error unknown-event'],
  ['a namespace in a key', { [SOUNDS]: { 'inn:door': { sounds: ['inn:slam'] } } }, 'error illegal-event-key'],
  ['a weight on a reference', door({ name: 'inn:bell', type: 'event', weight: 2 }), 'warning unused-key'],
  ['a fractional weight', door({ name: 'inn:slam', weight: 2.5 }), 'warning not-whole'],
  [
    'a distance on stereo',
    { ...door({ name: 'inn:slam', attenuation_distance: 8 }), 'assets/inn/sounds/slam.ogg': stereo },
    'warning stereo-distance',
  ],
  [
    'a subtitle without text',
    { [SOUNDS]: { door: { subtitle: 'subtitles.inn.door', sounds: ['inn:slam'] } }, [ENGLISH]: {} },
    'warning missing-subtitle',
  ],
  [
    'a subtitle without text on 1.12',
    {
      ...meta({ pack_format: 3 }),
      [SOUNDS]: { door: { subtitle: 'inn.door', sounds: ['inn:slam'] } },
      'assets/inn/lang/en_us.lang': 'a=b',
    },
    'warning missing-subtitle',
  ],
  ['a space in a file name', { 'assets/inn/sounds/Old Door.ogg': mono }, 'warning illegal-file-name'],
  ['sounds.json among the audio', { 'assets/yard/sounds/sounds.json': {} }, 'warning misplaced-sounds-json'],
  [
    'a category on many events, once',
    { [SOUNDS]: Object.fromEntries(['a', 'b', 'c', 'd'].map((key) => [key, { category: 'block', replace: true }])) },
    'warning other-version-key',
  ],
  ['a legacy code page', { [ENGLISH]: Buffer.from('{"a": "café"}', 'latin1') }, 'warning not-utf-8'],
  ['no format', meta({}), 'error missing-pack-format'],
  ['no description', meta({ pack_format: 34, description: undefined }), 'error missing-key'],
  ['a new format in the old key', meta({ pack_format: 75 }), 'warning pack-format-range'],
])('reports %s, and its fix leaves the pack clean', (_title, files, expected) => {
  const stack = packWithDoor(files);
  expect(summaryOf(stack)).toEqual([expected]);
  const left = summaryOf(changedStack(stack, new Project(stack).problems[0].fix.files));
  // A file that was only renamed is still named by no event.
  expect(left.filter((line) => line !== 'info unused-audio')).toEqual([]);
});

test.each<[string, TestFiles, string[]]>([
  ['a file that may be a mod’s', door('mob/newt/say1'), ['warning missing-file']],
  ['an event that may be a mod’s', door({ name: 'entity.newt.ambient', type: 'event' }), ['warning unknown-event']],
  [
    'audio that is still MP3',
    { ...door('inn:tap'), 'assets/inn/sounds/tap.mp3': 'ID3' },
    ['error missing-file', 'warning audio-not-ogg'],
  ],
  ['a cycle', door({ name: 'inn:door', type: 'event' }), ['error reference-cycle']],
  ['weights that overflow', door({ name: 'inn:slam', weight: 2 ** 31 - 1 }, 'inn:slam'), ['error weight-overflow']],
  ['an event without sounds', door(), ['warning empty-event']],
  ['one syntax error, without echoes', { [SOUNDS]: '{"door": {"sounds": ["inn:gone" "x"]}}' }, ['error json-syntax']],
  ['bad audio that is named', { 'assets/inn/sounds/slam.ogg': 'RIFF' }, ['error audio-not-vorbis']],
  ['bad audio that nothing names', { 'assets/inn/sounds/spare.ogg': '' }, ['warning audio-empty']],
  ['bad audio at a vanilla path', { 'assets/minecraft/sounds/dig/stone1.ogg': '' }, ['error audio-empty']],
  ['an illegal namespace', { 'assets/Yard/sounds.json': {} }, ['error illegal-namespace']],
  [
    'an overlay without formats',
    meta({ pack_format: 34 }, { overlays: { entries: [{ directory: 'a' }] } }),
    ['error invalid-overlay'],
  ],
  [
    'a filter that is no pattern',
    meta({ pack_format: 34 }, { filter: { block: [{ path: '*.ogg' }] } }),
    ['warning invalid-filter'],
  ],
  ["nothing of a mod's own section", meta({ pack_format: 34 }, { somemod: {} }), []],
  ['nothing of headings in a language file', { [ENGLISH]: '{"_note": "a", "_note": "b"}' }, []],
  ['a broken language file', { [ENGLISH]: '{"a": "b",}' }, ['error json-syntax']],
])('reports %s', (_title, files, expected) => {
  expect(summaryOf(packWithDoor(files))).toEqual(expected);
});

test.each<[string, TestFiles, string[]]>([
  [
    'a Bedrock pack is not judged as Java',
    { 'manifest.json': newManifestText('Inn', '', 'inn'), 'sounds/a.ogg': '' },
    [],
  ],
  ["a mod's resources may lack pack.mcmeta", { [SOUNDS]: {} }, ['warning missing-pack-mcmeta']],
  ['a pack zipped with its folder is named', { 'inn/pack.mcmeta': {}, [`inn/${SOUNDS}`]: {} }, ['error wrapped-pack']],
])('%s', (_title, files, expected) => {
  expect(summaryOf(testStack(files))).toEqual(expected);
});

test.each(['pack.mcmeta', SOUNDS, ENGLISH, 'assets/inn/sounds/slam.ogg'])(
  'an unreadable %s is a problem, not a crash',
  (path) => {
    const stack = packWithDoor({ [ENGLISH]: {} });
    vi.spyOn(stack.own.files.get(path), 'read').mockImplementation(() => {
      throw new InputError('Could not read it.');
    });
    expect(new Project(stack).problems).toMatchObject([
      { file: path, message: expect.stringContaining('Could not read it.') },
    ]);
  },
);

test('an edit reads no other file again', () => {
  const stack = packWithDoor({ [ENGLISH]: {}, 'assets/yard/sounds.json': {} });
  expect(summaryOf(stack)).toEqual([]);
  const reads = [...stack.own.files.values()].map((file) => vi.spyOn(file, 'read'));
  const edited = fileFromText(SOUNDS, { text: '{"door": {}}', encoding: 'utf-8' });
  expect(summaryOf(new PackStack(packWith(stack.own, [[SOUNDS, edited]])))).toEqual(['warning empty-event']);
  for (const read of reads) expect(read).not.toHaveBeenCalled();
});
