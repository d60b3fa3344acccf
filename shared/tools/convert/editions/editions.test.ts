import { describe, expect, test } from 'vitest';
import { newManifestText } from '#shared/formats/bedrock/manifest.ts';
import { DEFINITIONS_PATH } from '#shared/formats/bedrock/names.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { Project } from '#shared/project/project.ts';
import { testStack, type TestFiles } from '#shared/testing/packs.ts';
import { oggTone } from '#shared/testing/tone.ts';
import { converted } from '../testing/convert.ts';

const [MONO, STEREO] = [await oggTone({ seconds: 0.1 }), await oggTone({ seconds: 0.1, channels: 2 })];

const javaPack = (events: object, more: TestFiles = {}) => ({
  'pack.mcmeta': { pack: { pack_format: 34, description: [{ text: 'The ', extra: ['old'] }, ' inn'] } },
  'assets/inn/sounds.json': events,
  'assets/inn/sounds/a.ogg': MONO,
  'assets/inn/sounds/b.ogg': MONO,
  'assets/inn/sounds/wide.ogg': STEREO,
  ...more,
});

describe('Java to Bedrock', () => {
  const toBedrock = (...packs: Parameters<typeof testStack>) => {
    const result = converted(testStack(...packs), 'bedrock');
    return { ...result, events: result.json(DEFINITIONS_PATH).sound_definitions };
  };

  const doubling = (levels: (depth: number) => object) =>
    javaPack(
      Object.fromEntries(
        Array.from({ length: 26 }, (_, depth) => {
          const next = { name: `inn:e${depth + 1}`, type: 'event' };
          return [`e${depth}`, { sounds: depth === 25 ? ['inn:a'] : [next, { ...next, ...levels(depth) }] }];
        }),
      ),
    );

  test('merges the rows of events that each name the next twice', () => {
    expect(toBedrock(doubling(() => ({}))).events['inn:e0'].sounds).toEqual([
      { name: 'sounds/inn/a', weight: 2 ** 25 },
    ]);
  });

  test('refuses them where each row differs, as simulate does, while the preview plays a sample', () => {
    const pack = doubling((depth) => ({ volume: 1 - 1 / (depth + 7) ** 2, pitch: 1 + depth / 997 }));
    const project = new Project(testStack(pack));
    expect(() => toBedrock(pack)).toThrow('inn:e0 has more than 2,000 different sounds');
    expect(() => project.simulate({ version: 1, sounds: { events: ['inn:e0'] } })).toThrow("the studio's limit");
    const entries = project.library.entriesOf('inn:e0');
    expect(entries.length).toBeLessThanOrEqual(32);
    expect(entries.reduce((sum, { weight }) => sum + weight, 0)).toBe(2 ** 25);
  });

  test.each(['bedrock', 'forge', 'neoforge'])("to %s, says that a mod's rules are lost", (target) => {
    const pack = javaPack(
      { door: { sounds: ['inn:a'] } },
      { 'assets/matmos/expansions.json': { expansions: [] }, 'assets/matmos/mat_pack.json': {} },
    );
    expect(converted(testStack(pack), target).codesOf('MAtmos')).toEqual(['logic-lost']);
  });

  test('makes a pack without problems, with its texts, icon and licence', () => {
    const { paths, problems, text, json, codesOf } = toBedrock(
      javaPack(
        { door: { subtitle: 'inn.door', sounds: ['inn:a'] }, mug: { subtitle: 'Mug clinks', sounds: ['inn:b'] } },
        {
          'assets/inn/lang/en_us.json': { 'inn.door': 'Door\ncreaks', 'item.inn.mug': 'Mug' },
          'assets/inn/lang/de_de.json': { 'inn.door': 'Tür' },
          'assets/inn/textures/mug.png': '',
          'pack.png': '',
          LICENSE: '',
        },
      ),
    );
    expect(problems()).toEqual([]);
    expect(paths).toEqual(expect.arrayContaining(['LICENSE', 'pack_icon.png', 'sounds/inn/a.ogg', 'texts/de_DE.lang']));
    expect(text('texts/en_US.lang')).toBe('inn.door=Door creaks\nMug clinks=Mug clinks\n');
    expect(json('manifest.json').header.description).toBe('The old inn');
    expect(codesOf('inn:door')).toEqual(['event-kept', 'category-chosen']);
    expect(codesOf('assets/inn/textures/mug.png')).toEqual(['file-left-out']);
  });

  test('flattens a reference with the same odds and levels', () => {
    const { events, codesOf } = toBedrock(
      javaPack({
        both: { sounds: [{ name: 'inn:one', type: 'event', weight: 50, volume: 0.1 }, 'inn:b'] },
        one: { sounds: [{ name: 'inn:a', weight: 2, volume: 0.7 }] },
      }),
    );
    expect(events['inn:both'].sounds).toEqual([{ name: 'sounds/inn/a', volume: 0.07, weight: 2 }, 'sounds/inn/b']);
    expect(codesOf('inn:both')).toContain('reference-flattened');
  });

  test('turns loudness into distance, written with a decimal point, and keeps stereo flat', () => {
    const sounds = [{ name: 'inn:a', volume: 3, pitch: 5 }, { name: 'inn:b', attenuation_distance: 8 }, 'inn:wide'];
    const { events, text, codesOf } = toBedrock(javaPack({ horn: { sounds } }));
    expect(text(DEFINITIONS_PATH)).toContain('"max_distance": 48.0');
    expect(events['inn:horn'].sounds).toEqual([
      { name: 'sounds/inn/a', pitch: 2 },
      'sounds/inn/b',
      { name: 'sounds/inn/wide', is3D: false },
    ]);
    expect(codesOf('inn:horn')).toEqual(expect.arrayContaining(['volume-above-one', 'distances-merged', 'stereo']));
  });

  test('keeps apart two files that would share a path', () => {
    const { events } = toBedrock(
      javaPack({ a: { sounds: ['inn:a', 'inn/a'] } }, { 'assets/minecraft/sounds/inn/a.ogg': MONO }),
    );
    expect(events['inn:a'].sounds).toEqual(['sounds/inn/a_2', 'sounds/inn/a']);
  });

  test.each([
    ['missing-file', ['inn:gone']],
    ['unknown-event', [{ name: 'mod:x', type: 'event' }]],
    ['reference-cycle', [{ name: 'inn:a', type: 'event' }]],
    ['preload', [{ name: 'inn:a', preload: true }]],
  ])('reports %s', (code, sounds) => {
    const codes = toBedrock(javaPack({ a: { sounds } })).codesOf('inn:a');
    expect(codes).toContain(code);
    expect(codes).not.toContain('event-kept');
  });

  test('refuses a sounds.json that the game ignores', () => {
    expect(() => toBedrock(javaPack({ a: { sounds: 5 } }))).toThrow('The game ignores assets/inn/sounds.json');
  });
});

describe('Bedrock to Java', () => {
  const bedrockPack = (events: object, more: TestFiles = {}) =>
    testStack({ 'manifest.json': newManifestText('Inn', '', ''), [DEFINITIONS_PATH]: events, ...more });

  test('rates no event exact that another file set to play', () => {
    const event = { sounds: ['sounds/a'] };
    const stack = bedrockPack(
      { 'inn:song': event, 'music.game': event, 'inn:moo': event, 'inn:free': event },
      {
        'sounds/a.ogg': MONO,
        'sounds/music_definitions.json': { forest: { event_name: 'inn:song' }, game: { event_name: 'music.game' } },
        'sounds.json': { entity_sounds: { entities: { cow: { events: { ambient: 'inn:moo' } } } } },
      },
    );
    const codes = ['inn:song', 'music.game', 'inn:moo', 'inn:free'].map(converted(stack, 'java').codesOf);
    expect(codes).toEqual([['music-lost'], ['music-lost'], ['binding-lost'], ['event-kept']]);
  });

  test('makes names and levels that Java accepts', () => {
    const sounds = [
      { name: 'sounds/Old Inn/Tür', volume: 0, pitch: 4 },
      { name: 'sounds/Old Inn/Tür', weight: 0 },
    ];
    const { json, problems, codesOf } = converted(
      bedrockPack(
        { 'Inn Door': { category: 'block', min_distance: 2.5, max_distance: 24.5, sounds }, 'mob.cow.say': {} },
        { 'sounds/Old Inn/Tür.ogg': MONO },
      ),
      'java',
    );
    expect(problems()).toEqual([]);
    expect(json('assets/minecraft/sounds.json')).toEqual({
      inn_door: {
        replace: true,
        sounds: [{ name: 'minecraft:old_inn/tur', volume: 1e-5, pitch: 2, attenuation_distance: 25 }],
      },
      'entity.cow.ambient': { replace: true, sounds: [] },
    });
    expect(codesOf('Inn Door')).toEqual(
      expect.arrayContaining(['name-changed', 'volume-zero', 'never-picked', 'min-distance', 'category']),
    );
  });

  test('reports a value that cannot be read as lost, and its event not as exact', () => {
    const events = { 'inn:a': { sounds: [{ name: 'sounds/a', weight: '3' }] }, 'inn:b': 'sounds/a' };
    const { codesOf } = converted(bedrockPack(events, { 'sounds/a.ogg': MONO }), 'java');
    expect([codesOf('inn:a'), codesOf('inn:b')]).toEqual([['source-error'], ['source-error']]);
  });

  test('reports audio that cannot be made into Ogg', () => {
    const { codesOf } = converted(bedrockPack({ a: { sounds: ['sounds/a'] } }, { 'sounds/a.fsb': '' }), 'java');
    expect(codesOf('sounds/a.fsb')).toEqual(['audio-unreadable']);
  });

  test('writes texts as the chosen release reads them', () => {
    const pack = bedrockPack({ 'inn:a': { subtitle: 'a' } }, { 'texts/en_US.lang': 'a=Door\t# note\nb=B' });
    expect(converted(pack, 'java', { minecraft: '1.10.2' }).text('assets/inn/lang/en_US.lang')).toBe('a=Door\n');
    expect(converted(pack, 'java').json('assets/inn/lang/en_us.json')).toEqual({ a: 'Door' });
  });
});

test('there and back, a pack plays the same', () => {
  const far = { attenuation_distance: 32 };
  const source = testStack(
    javaPack({
      door: {
        subtitle: 'Door',
        sounds: [
          { name: 'inn:a', weight: 3, pitch: 0.8, ...far },
          { name: 'inn:b', ...far },
        ],
      },
      hum: { sounds: [{ name: 'inn:wide', stream: true, volume: 0.25 }] },
      any: { sounds: [{ name: 'inn:door', type: 'event', volume: 0.5 }] },
    }),
  );
  const scenario = { sounds: { events: ['inn:door', 'inn:hum', 'inn:any'], distance: 10 } };
  const played = (stack: PackStack) => new Project(stack).simulate(scenario);
  expect(played(converted(converted(source, 'bedrock').stack, 'java').stack)).toEqual(played(source));
});
