import { describe, expect, test } from 'vitest';
import { Project } from '#shared/project/project.ts';
import { eventQuery } from '#shared/sound-events/event-report.ts';
import { soundLibraryOf } from '#shared/sound-events/library.ts';
import { testStack, type TestFiles } from '#shared/testing/packs.ts';
import { oggTone } from '#shared/testing/tone.ts';
import { soundsFormat } from './index.ts';

const SOUNDS = 'assets/inn/sounds.json';
const ref = (name: string, settings = {}) => ({ name, type: 'event', ...settings });
const audio = (name: string) => `assets/inn/sounds/${name}.ogg`;

function simulate(section: object, own: TestFiles, ...bases: TestFiles[]) {
  const sounds = { events: ['inn:door'], assumeFilesExist: true, gameVersion: '1.21.1', ...section };
  return new Project(testStack(own, ...bases)).simulate({ sounds }).sounds;
}

const rowsOf = (result) =>
  result.events['inn:door'].map(({ file, probability, volume }) => [file, probability, volume]);

describe('choosing a sound', () => {
  const events = {
    door: { sounds: [ref('inn:hinge', { weight: 40, volume: 0.5 }), 'inn:slam'] },
    hinge: { sounds: [{ name: 'inn:creak', weight: 3, volume: 0.8 }] },
  };

  test('a reference weighs as its target, and multiplies the volume', () => {
    expect(rowsOf(simulate({}, { [SOUNDS]: events }))).toEqual([
      [audio('creak'), 0.75, 0.4],
      [audio('slam'), 0.25, 1],
    ]);
  });

  test("on 1.8 names are in the folder's namespace, and a reference passes nothing on", () => {
    const old = { door: { sounds: [ref('hinge', { volume: 0.5 })] }, hinge: { sounds: ['creak'] } };
    expect(rowsOf(simulate({ gameVersion: '1.8.9' }, { [SOUNDS]: old }))).toEqual([[audio('creak'), 1, 1]]);
  });

  test('a missing file gives its chance to the others', () => {
    const library = soundLibraryOf(testStack({ [SOUNDS]: events, [audio('slam')]: '' }));
    expect(library.entriesOf('inn:door')).toMatchObject([{ file: audio('slam') }]);
    expect(library.entriesOf('inn:hinge')).toEqual([]);
    expect(library.entriesOf('inn:window')).toBeUndefined();
  });

  test('follows a chain of references that is deeper than the call stack', () => {
    const links = Array.from({ length: 12_000 }, (_, index) => [`e${index}`, { sounds: [ref(`inn:e${index + 1}`)] }]);
    const chain = { door: { sounds: [ref('inn:e0')] }, ...Object.fromEntries(links), e12000: { sounds: ['inn:slam'] } };
    expect(rowsOf(simulate({}, { [SOUNDS]: chain }))).toEqual([[audio('slam'), 1, 1]]);
  }, 60_000);

  test.each([
    ['1.12.2', false],
    ['1.14', true],
  ])('on %s, whether a cycle fails the reload is %s', (gameVersion, reloadFails) => {
    const cycle = { door: { sounds: [ref('inn:echo')] }, echo: { sounds: [ref('inn:echo')] } };
    expect(simulate({ gameVersion }, { [SOUNDS]: cycle })).toMatchObject({
      status: { 'inn:door': 'cycle' },
      reloadFails,
    });
  });
});

describe('a stack of packs', () => {
  const base = { [SOUNDS]: { door: { subtitle: 'Low', sounds: ['inn:low'] } } };
  const door = (name: string, settings = {}) => ({ door: { sounds: [`inn:${name}`], ...settings } });
  const overlay = { overlays: { entries: [{ directory: 'new', formats: [34, 64] }] } };
  const filter = {
    filter: {
      block: [
        { namespace: 'inn', path: 'nothing' },
        { namespace: 'other', path: 'json$' },
      ],
    },
  };
  const overlaid = { 'pack.mcmeta': overlay, [SOUNDS]: door('own'), [`new/${SOUNDS}`]: door('new') };

  test.each([
    [
      'adds to a lower event, and keeps its subtitle',
      '1.21.1',
      { [SOUNDS]: door('own', { subtitle: 'Own' }) },
      ['low', 'own'],
      'Low',
    ],
    ['replace starts again', '1.21.1', { [SOUNDS]: door('own', { replace: true }) }, ['own'], null],
    ["an overlay hides the pack's own file", '1.21.1', overlaid, ['low', 'new'], 'Low'],
    ['an overlay for other formats does nothing', '1.20.4', overlaid, ['low', 'own'], 'Low'],
    [
      'a filter does not pair namespace and path',
      '1.21.1',
      { 'pack.mcmeta': filter, [SOUNDS]: door('own') },
      ['own'],
      null,
    ],
    ['a filter is unknown before 1.19', '1.18.2', { 'pack.mcmeta': filter }, ['low'], 'Low'],
  ])('%s', (_title, gameVersion, own, names, subtitle) => {
    const result = simulate({ gameVersion }, own, base);
    expect(rowsOf(result).map(([file]) => file)).toEqual(names.map(audio));
    expect(result.subtitles['inn:door']).toBe(subtitle);
  });

  test('the event query tells where each entry comes from', async () => {
    const own = { [SOUNDS]: door('own'), [audio('own')]: await oggTone({ seconds: 0.5, channels: 2 }) };
    const lower = { ...base, [audio('low')]: await oggTone(), 'assets/inn/lang/en_us.json': { Low: 'Door opens' } };
    const report = eventQuery.run(
      soundsFormat.load(testStack(own, lower)),
      eventQuery.input.parse({ event: 'inn:door', distance: 4 }),
      {},
    );
    expect(report).toMatchObject({
      caption: 'Door opens',
      entries: [
        {
          address: { basePack: 'base1' },
          share: 0.5,
          choices: [{ channels: 1, durationSeconds: 1, playback: { gain: 0.75 } }],
        },
        {
          address: { basePack: undefined },
          share: 0.5,
          choices: [{ channels: 2, durationSeconds: 0.5, playback: { gain: 1 } }],
        },
      ],
    });
  });
});

test.each([
  ['{"a": {} /* note */}', '1.11.2', 1],
  ['{"a": {} /* note */}', '1.12', 0],
  ['{"a": {"replace": True}}', '1.21.5', 1],
  ['{"a": {"replace": True}}', '1.21.6', 0],
  ['{"a": {}}, "b": {}}', '1.21.6', 1],
  ['{"a": {}, "a": {}}', '1.21.1', 0],
  ['{"a": {}, "B": {}, "c": {}}', '1.21.1', 1],
  ['{"a": {}, "B": {}, "c": {}}', '1.12.2', 3],
  ['{"a": {}, "b": null, "c": {}}', '1.12.2', 1],
  ['{"a": {"sounds": [5]}}', '1.21.1', 0],
  ['{"a": {"sounds": [{"name": 5, "weight": 4294967298}]}}', '1.21.1', 1],
  ['{"a": {"sounds": [{"name": "x", "volume": 1e-50}]}}', '1.21.1', 0],
  ['{"a": {"sounds": [{"name": "x", "preload": null}]}}', '1.12.2', 1],
  ['[["a", {}], ["b", {}]]', '1.21.1', 2],
])('%s on %s registers %i', (text, gameVersion, eventCount) => {
  expect(simulate({ gameVersion }, { [SOUNDS]: text }).eventCount).toBe(eventCount);
});

test.each([
  ['1.8.9', { gain: 0.5, range: 16 }],
  ['1.21.8', { gain: 0.75, range: 32 }],
  ['1.21.9', { gain: 0.375, range: 32 }],
])('volume 2 under a slider at half, 8 blocks away, on %s', (gameVersion, expected) => {
  const own = { [SOUNDS]: { door: { sounds: [{ name: 'inn:slam', volume: 2, pitch: 3 }] } } };
  const { playback } = simulate({ gameVersion, categoryVolume: 0.5, distance: 8 }, own);
  expect(playback['inn:door']).toMatchObject([{ ...expected, pitch: 2 }]);
});
