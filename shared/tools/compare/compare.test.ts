import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { withTags } from '#shared/audio/ogg-tags.ts';
import { finish } from '#shared/basics/work.ts';
import { parseScenario, Project } from '#shared/project/project.ts';
import { testStack, type TestFiles } from '#shared/testing/packs.ts';
import { oggTone } from '#shared/testing/tone.ts';
import { enginePack, inEngine } from '../../formats/ambientsounds/testing/engine-pack.ts';
import * as legacy from '../../formats/ambientsounds-legacy/testing/engines.ts';
import { withRules } from '../../formats/esf/testing/packs.ts';
import { projectOf as matmosProject, SHOWER } from '../../formats/matmos/testing/packs.ts';
import { comparePacks } from './compare.ts';

const sound = (name: string, keys = {}) => ({ name, files: [`test:${name}`], ...keys });
const region = (keys = {}, soundKeys = {}) => ({ ...keys, sounds: [sound('s', soundKeys)] });
const engine = (files: TestFiles, ...bases: TestFiles[]) => new Project(testStack(enginePack(files), ...bases));
const withRegion = (keys = {}, soundKeys = {}) => engine({ 'regions/r.json': region(keys, soundKeys) });

function volumeIn(project: Project, { format, sound: id, scenario }) {
  const { explanations } = project.simulate(parseScenario(JSON.parse(JSON.stringify(scenario))), { explain: true });
  return explanations[format]?.[id]?.volume ?? 0;
}

/** Also checks that `simulate` reproduces every row on both packs. */
function compared(before: Project, after: Project) {
  const comparison = finish(comparePacks(before, after));
  for (const row of comparison.sounds) {
    expect(volumeIn(before, row)).toBeCloseTo(row.before, 4);
    expect(volumeIn(after, row)).toBeCloseTo(row.after, 4);
  }
  return { ...comparison, told: comparison.sounds.map(({ sound: id, change }) => `${id} ${change}`) };
}

describe('AmbientSounds', () => {
  const rare = { biomes: ['swamp'], night: 1, day: 0, raining: true };

  it.each([
    ['light', { light: { min: 3, max: 5 } }, { light: { min: 3, max: 4 } }],
    ['temperature', { temperature: { min: 1.31, max: 1.4 } }, { temperature: { min: 1.33, max: 1.4 } }],
    ['height', { 'absolute-height': { min: 141, max: 143 } }, { 'absolute-height': { min: 141, max: 142.8 } }],
    ['air', {}, { air: { min: 0.02 } }],
    ['the hour', { time: { 1: 0, 1.1: 1, 1.3: 1, 1.4: 0 } }, { time: { 1: 0, 1.1: 1, 1.2: 1, 1.25: 0 } }],
    [
      'an entity',
      { entity: { type: ['cow'], distance: { max: 9 } } },
      { entity: { type: ['cow'], distance: { max: 8 } } },
    ],
    ['a biome of no linked mod', {}, { 'bad-biomes': ['mod:dry_swamp'] }],
  ])('finds a narrow change of %s', (_, was, is) => {
    expect(compared(withRegion(rare, was), withRegion(rare, is)).told).toEqual(['r/s stops']);
  });

  it('finds any moved limit of any variant', () => {
    const keys = ['light', 'sky-light', 'underwater', 'relative-height', 'absolute-height', 'temperature'];
    const variant = fc.record({ key: fc.constantFrom(...keys), min: fc.integer({ min: 1, max: 11 }) });
    const property = fc.property(fc.array(variant, { minLength: 1, maxLength: 4 }), fc.nat(), (variants, pick) => {
      const built = (moved: number) =>
        variants.map(({ key, min }, index) => ({
          biomes: [['desert', 'jungle', 'mod:only', 'taiga'][index]],
          [key]: { min, max: min + (index === moved ? 3 : 2) },
        }));
      const [was, is] = [-1, pick % variants.length].map((moved) =>
        withRegion({ raining: true, variants: built(moved) }),
      );
      expect(compared(was, is).told).toEqual(['r/s starts']);
    });
    fc.assert(property, { seed: 20, numRuns: 12 });
  });

  it('tells both ends of a window that has moved', () => {
    const { told } = compared(withRegion({ light: { min: 3, max: 5 } }), withRegion({ light: { min: 4, max: 6 } }));
    expect(told).toEqual(['r/s starts', 'r/s stops']);
  });

  it('finds a block that joins a group', () => {
    const [was, is] = [[], ['mod:reed']].map((more) =>
      engine({
        'regions/r.json': region({ features: ['reeds'] }),
        'features/reeds.json': { groups: ['reed'], 'low-count': 20 },
        'blockgroups/reed.json': ['mod:cattail', ...more],
      }),
    );
    expect(compared(was, is).told).toEqual(['r/s starts']);
  });

  it('finds a sound that nobody touched, where another region now shuts it out', () => {
    const [was, is] = [2, 3].map((max) =>
      engine({
        'regions/a.json': region({ light: { min: 2, max } }),
        'regions/b.json': region({ biomes: ['jungle'], 'bad-regions': ['a'] }),
      }),
    );
    expect(compared(was, is).told).toEqual(['a/s starts', 'b/s stops']);
  });

  it('names every biome that differs and no other, with a place in each', () => {
    const mod = Object.fromEntries(['bog', 'fen', 'moor'].map((name) => [`data/mod/worldgen/biome/${name}.json`, {}]));
    const dawn = { time: { 4: 0, 5: 1, 5.5: 0 } };
    const base = { ...mod, ...enginePack({ 'regions/r.json': region({ biomes: ['^minecraft:swamp'] }, dawn) }) };
    const patch = inEngine({ 'regions/r.json': region({ biomes: ['mod:bog', 'mod:fen'] }, dawn) });
    const { sounds, biomes } = compared(new Project(testStack({}, base)), new Project(testStack(patch, base)));
    expect(sounds).toMatchObject([
      { change: 'starts', biomes: ['mod:bog', 'mod:fen'], hasAllBiomes: true },
      { change: 'stops', biomes: ['minecraft:swamp'], reason: expect.stringContaining('biome is swamp') },
    ]);
    expect(sounds[0].byBiome['mod:fen'].scenario.world.biome).toBe('mod:fen');
    expect(biomes).toEqual(['minecraft:swamp', 'mod:bog', 'mod:fen']);
  });

  it('says what changed of a sound that is as loud as before', () => {
    const { sounds } = compared(withRegion({}, { pitch: 1 }), withRegion({}, { pitch: 1.2, files: ['test:other'] }));
    expect(sounds).toMatchObject([
      { change: 'changes', place: 'Plains by day', details: ['pitch: 1 → 1.2', 'files: test:s → test:other'] },
    ]);
  });

  it('finds nothing where an edit has no effect', () => {
    const { told, files } = compared(withRegion({ light: { max: 15 } }), withRegion({ light: { max: 16 } }));
    expect([told, files.changed.length]).toEqual([[], 1]);
  });

  it('warns that a patch needs its base', () => {
    const patch = new Project(testStack({ 'assets/ambientsounds/basic/regions/r.json': region() }));
    expect(compared(new Project(testStack({})), patch).warnings).toEqual([expect.stringContaining('--base')]);
  });
});

describe('other formats', () => {
  it('searches AmbientSounds 3', () => {
    const [was, is] = [103, 102].map((max) => {
      const only = legacy.region('r', { biomes: ['odd land'], 'absolute-height': { min: 101, max } });
      return new Project(legacy.stackOf(legacy.engine3([only])));
    });
    expect(compared(was, is).told).toEqual(['r.s stops']);
  });

  it('searches AmbientSounds 2', () => {
    const [was, is] = ['>1.31&<1.4', '>1.33&<1.4'].map((temperature) => {
      const only = { source: 'demo:s', full: true, selector: { isRaining: true, temperature } };
      return new Project(legacy.stackOf(legacy.engine2([only])));
    });
    expect(compared(was, is).told).toEqual(['demo:s stops']);
  });

  const matmos = (highest: number, entries: string[], blockchange = {}) =>
    matmosProject({
      list: { Held: { entries } },
      condition: {
        High: { sheet: 'cb_pos', index: 'y', symbol: 'GREATER', value: '130' },
        Low: { sheet: 'cb_pos', index: 'y', symbol: 'LESSER', value: String(highest) },
        Holds: { sheet: 'ply_general', index: 'current_item', symbol: 'IN_LIST', value: 'Held' },
      },
      set: { Ledge: { yes: ['High', 'Low'] }, Armed: { yes: ['Holds'] } },
      machine: { Wind: { allow: ['Ledge'], stream: SHOWER }, Hum: { allow: ['Armed'], stream: SHOWER } },
      soundeffects: { blockchange },
    });

  it('searches MAtmos', () => {
    expect(compared(matmos(134, []), matmos(133, [])).told).toEqual(['main/Wind stops']);
  });

  it('compares the sounds of MAtmos for placing a block', () => {
    const knock = (vol_max: number) => ({
      Knock: { when: ['onplace'], blocks: ['stone'], sound: 'sky.clap', vol_min: 0, vol_max },
    });
    const after = matmos(134, [], knock(0.5));
    const { sounds } = finish(comparePacks(matmos(134, [], knock(1)), after));
    expect(sounds).toMatchObject([{ change: 'quieter', place: 'Placing stone' }]);
    expect(after.simulate(parseScenario(sounds[0].scenario)).matmos.blockSounds).toHaveLength(1);
  });

  it('searches Entity Sound Features', () => {
    const [was, is] = ['3-5', '3-4'].map(
      (range) => new Project(withRules(`sounds.1=2\nbaby.1=true\nheights.1=${range}`)),
    );
    expect(compared(was, is).told).toEqual(['entity.chicken.ambient/rule-1 stops']);
  });

  it('compares packs of different formats', () => {
    expect(compared(matmos(134, []), withRegion()).told).toEqual(
      expect.arrayContaining(['r/s starts', 'main/Wind stops']),
    );
  });
});

describe('sound events and files', async () => {
  const [low, high] = [await oggTone({ hertz: 200 }), await oggTone({ hertz: 800 })];
  const java = (events: object, files: TestFiles = {}) =>
    new Project(
      testStack({
        'pack.mcmeta': { pack: { pack_format: 34, description: '' } },
        'assets/a/sounds.json': events,
        'assets/a/sounds/x.ogg': low,
        ...files,
      }),
    );
  const events = {
    one: { sounds: ['a:x'] },
    via: { sounds: [{ name: 'a:one', type: 'event' }] },
    two: { sounds: ['a:y', 'a:z'] },
  };

  it('follows new audio through references, and not a change of order', () => {
    const after = java({ ...events, two: { sounds: ['a:z', 'a:y'] } }, { 'assets/a/sounds/x.ogg': high });
    expect(compared(java(events), after).events).toEqual(
      ['a:one', 'a:via'].map((event) => ({ event, change: 'changed', details: ['x.ogg: new audio'] })),
    );
  });

  it('lists entries whose audio is in no pack', () => {
    const after = java({ one: events.one, two: { sounds: [{ name: 'a:y', volume: 0.5 }] }, new: { sounds: [] } });
    expect(compared(java(events), after).events).toMatchObject([
      { event: 'a:new', change: 'added' },
      { event: 'a:two', change: 'changed', details: ['y.ogg: volume 1 → 0.5', 'z.ogg removed'] },
      { event: 'a:via', change: 'removed' },
    ]);
  });

  it('takes new tags as no change in sound, and leaves out what is not exported', () => {
    const files = {
      'assets/a/sounds/x.ogg': withTags(low, { title: 'Low' }),
      '.studio/a.json': {},
      'take.wav': 'RIFF',
    };
    expect(compared(java(events), java(events, files))).toMatchObject({
      events: [],
      files: { added: [], removed: [], changed: ['assets/a/sounds/x.ogg'] },
    });
  });

  it('compares Bedrock’s events', () => {
    const [was, is] = [1, 2].map((pitch) => {
      const definitions = {
        format_version: '1.20.20',
        sound_definitions: { e: { sounds: [{ name: 'sounds/x', pitch }] } },
      };
      return new Project(
        testStack({ 'manifest.json': {}, 'sounds/sound_definitions.json': definitions, 'sounds/x.ogg': low }),
      );
    });
    expect(compared(was, is).events).toEqual([{ event: 'e', change: 'changed', details: ['x.ogg: pitch 1 → 2'] }]);
  });
});
