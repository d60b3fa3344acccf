import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { finish } from '#shared/basics/work.ts';
import { ENGINE, enginePack, inEngine, region, sound } from '#shared/formats/ambientsounds/testing/engines.ts';
import { contentOf } from '#shared/pack/pack-file.ts';
import { Project } from '#shared/project/project.ts';
import { testStack, type TestFiles } from '#shared/testing/packs.ts';
import { assignBiomes, projectAfter, type BiomeRequest } from './assign.ts';
import { suggestLikenesses } from './suggest.ts';
import { biomeTableOf } from './table.ts';

const CLIMATES = {
  fen: 0.8,
  fen_edge: 0.8,
  cold_bog: 0,
  rainwood: 0.9,
  dunes: 2,
  snowy_desert: -0.5,
  'a.b': 0.5,
  axb: 0.5,
};
const MOD = {
  ...Object.fromEntries(
    Object.entries(CLIMATES).map(([name, temperature]) => [`data/m/worldgen/biome/${name}.json`, { temperature }]),
  ),
  'data/c/tags/worldgen/biome/is_swamp.json': { values: ['m:fen', 'm:fen_edge'] },
  'data/minecraft/tags/worldgen/biome/is_jungle.json': { values: ['m:rainwood'] },
};
const REGIONS = {
  swamp: region({ volume: 0.5, biomes: ['swamp'], temperature: { min: 0.5 } }),
  jungle: region({ biomes: ['#is_jungle'], 'bad-biomes': ['rain', 'edge|m:d'] }),
  desert: region({ biomes: ['desert'] }),
  dry: region({ 'bad-biomes': ['#is_swamp', 'ocean'], biomes: ['m:', 'plains'], night: 0 }),
  cold: region({ temperature: { max: 0.6 }, variants: [{ biomes: ['snow'] }, { biomes: ['ice'], volume: 0.5 }] }),
};
const engineOf = (regions: object) =>
  enginePack(Object.fromEntries(Object.entries(regions).map(([name, value]) => [`regions/${name}.json`, value])));
const projectOf = (own: TestFiles = {}, engine = engineOf(REGIONS)) =>
  new Project(testStack(inEngine(own), engine, MOD));
const rowsOf = (project: Project) => new Map(finish(biomeTableOf(project)).rows.map((row) => [row.id, row]));
const like = (target: string, ...biomeIds: string[]): BiomeRequest => ({ kind: 'like', biomeIds, target });

function assigned(project: Project, ...requests: BiomeRequest[]) {
  const outcome = finish(assignBiomes(project, requests));
  const after = projectAfter(project, outcome.change.files);
  const files = [...after.stack.own.files].map(([path, file]) => [
    path.slice(ENGINE.length),
    JSON.parse(contentOf(file).text),
  ]);
  return { ...outcome, after, files: Object.fromEntries(files) };
}

describe('the table', () => {
  it('has what plays by day and by night, and flags a sound against the climate', () => {
    const rows = rowsOf(projectOf());
    expect(rows.get('m:dunes')).toMatchObject({ day: { 'dry/s': 1 }, night: {}, regions: ['dry'], status: 'plays' });
    expect(rows.get('m:fen')).toMatchObject({ status: 'silent', tags: ['c:is_swamp'], typicalPlace: 'swamp' });
    expect([...rows.values()].flatMap(({ id, contradiction }) => (contradiction ? [[id, contradiction]] : []))).toEqual(
      [['m:snowy_desert', 'It is snowy, but has the sound of warm biomes: desert/s.']],
    );
  });

  it('tells a biome with only what plays anywhere, and a region that lacks its blocks', () => {
    const engine = engineOf({ air: region({ always: true }), wet: region({ biomes: ['dunes'], features: ['none'] }) });
    expect(rowsOf(projectOf({}, engine)).get('m:dunes')).toMatchObject({ status: 'generic', idleRegions: ['wet'] });
  });
});

describe('assigning', () => {
  it('adds one whole id, and repeats the volume that a patch would reset', () => {
    const { files, changedIds } = assigned(projectOf(), like('swamp', 'm:fen'));
    expect(files).toEqual({ 'regions/swamp.json': { stack: 'add', volume: 0.5, biomes: ['^m:fen$'] } });
    expect(changedIds).toEqual(['m:fen']);
  });

  it('lifts a temperature limit for that biome alone, and leaves no trace when taken back', () => {
    const first = assigned(projectOf(), { kind: 'add', biomeIds: ['m:cold_bog'], target: 'swamp' });
    expect(rowsOf(first.after).get('m:cold_bog')?.night).toEqual({ 'swamp/s': 0.5 });
    expect(first.files['regions/swamp.json']).toMatchObject({ stack: 'add', temperature: {} });
    expect(assigned(first.after, { kind: 'remove', biomeIds: ['m:cold_bog'], target: 'swamp' }).files).toEqual({});
  });

  it('reaches the biome lists of sounds, in version 5 too', () => {
    const sounds = [sound('frog', { biomes: ['swamp'] }), sound('wind')];
    const engine = enginePack(
      { 'regions.json': [{ name: 'wet', biomes: ['swamp', 'river'] }], 'sounds/wet.json': sounds },
      5,
    );
    const { after } = assigned(projectOf({}, engine), like('swamp', 'm:fen'), like('river', 'm:dunes'));
    expect(Object.keys(rowsOf(after).get('m:fen')?.day ?? {})).toEqual(['wet/frog', 'wet/wind']);
    expect(Object.keys(rowsOf(after).get('m:dunes')?.day ?? {})).toEqual(['wet/wind']);
  });

  it('says why a biome sounds as before, and names what it does not know', () => {
    const project = projectOf({}, engineOf({ wet: region({ biomes: ['swamp'], features: ['none'] }) }));
    expect(assigned(project, { kind: 'add', biomeIds: ['m:fen'], target: 'wet' }).notes).toEqual([
      expect.stringContaining('The region wet is not heard in m:fen'),
    ]);
    expect(() => assigned(project, like('swamp', 'm:fenn'))).toThrow('Did you mean "m:fen"?');
    expect(() => assigned(project, like('swamp', 'absent:biome'))).toThrow('Link the mod');
    expect(() => assigned(project, { kind: 'add', biomeIds: ['m:fen'], target: 'wett' })).toThrow(
      'Did you mean "wet"?',
    );
    expect(() => assigned(new Project(testStack({}, MOD)), like('swamp', 'm:fen'))).toThrow('Link the mod’s jar');
  });

  it('does what is asked in any order, changes no other biome, and changes nothing when repeated', () => {
    const modded = Object.keys(CLIMATES).map((name) => `m:${name}`);
    const models = ['swamp', 'jungle', 'desert', 'plains', 'snowy_plains', 'ice_spikes', 'ocean'].map(
      (name) => `minecraft:${name}`,
    );
    const biomeIds = fc.uniqueArray(fc.constantFrom(...modded, 'minecraft:mangrove_swamp'), {
      minLength: 1,
      maxLength: 3,
    });
    const request = fc.oneof(
      fc.record({ kind: fc.constant('like' as const), biomeIds, target: fc.constantFrom(...models) }),
      fc.record({
        kind: fc.constantFrom('add' as const, 'remove' as const),
        biomeIds,
        target: fc.constantFrom(...Object.keys(REGIONS)),
      }),
    );
    const holds = (requests: BiomeRequest[]) => {
      let project = projectOf();
      for (const asked of requests) {
        const { after, changedIds } = assigned(project, asked);
        const rows = rowsOf(after);
        expect(asked.biomeIds).toEqual(expect.arrayContaining([...changedIds]));
        for (const id of asked.biomeIds) {
          if (asked.kind === 'like') expect(rows.get(id)?.day).toEqual(rows.get(asked.target)?.day);
          else expect(rows.get(id)?.regions.includes(asked.target)).toBe(asked.kind === 'add');
        }
        expect(finish(assignBiomes(after, [asked])).change.files).toEqual([]);
        expect(after.problems.filter(({ code }) => code.match(/pattern|biome|list|key|stack/))).toEqual([]);
        project = after;
      }
    };
    fc.assert(fc.property(fc.array(request, { minLength: 1, maxLength: 4 }), holds), { seed: 20, numRuns: 12 });
  });
});

it('suggests for each silent biome one that is like it, and that is then heard', () => {
  const project = projectOf();
  const suggestions = finish(suggestLikenesses(project));
  expect(suggestions.map(({ biomeId, likeId }) => [biomeId, likeId])).toEqual([
    ['m:fen', 'minecraft:swamp'],
    ['m:fen_edge', 'minecraft:swamp'],
  ]);
  expect(suggestions[0]?.reason).toBe('both are swamp, tagged swamp, similar climate');
});
