import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { finish } from '#shared/basics/work.ts';
import { enginePack, region } from '#shared/formats/ambientsounds/testing/engines.ts';
import { changedStack } from '#shared/pack/changed-stack.ts';
import { Project } from '#shared/project/project.ts';
import { bytesOf, testStack, type TestFiles } from '#shared/testing/packs.ts';
import { coverageOf } from '#shared/tools/coverage/coverage.ts';
import { listen } from '#shared/tools/coverage/listening.ts';
import { placeOf, typicalWorldOf } from '#shared/world/biome-places.ts';
import { surroundingsOf } from '#shared/world/surroundings.ts';
import { completeWorld } from '#shared/world/world.ts';
import { biomeFactsIn, biomesIn, linkedBiomeNames } from './linked-biomes.ts';
import { correctionChange } from './place-corrections.ts';

const tag = (id: string, content: unknown) => ({
  [`data/${id.replace(':', '/tags/worldgen/biome/')}.json`]: Array.isArray(content) ? { values: content } : content,
});
const biome = (id: string, content: unknown = {}) => ({
  [`data/${id.replace(':', '/worldgen/biome/')}.json`]: content,
});
const jarOf = (files: TestFiles) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([path, content]) => [path, bytesOf(content)])));
const tagsOf = (id: string, ...bases: TestFiles[]) => biomeFactsIn(testStack({}, ...bases), id).tags;
const addedBy = (...bases: TestFiles[]) =>
  [...biomesIn(testStack({}, ...bases)).values()].filter(({ source }) => source).map(({ id }) => id);

const JAR = {
  ...biome('moors:fen', '{ // cold\n"temperature": 0.1, "downfall": 0.9, "has_precipitation": true }'),
  ...tag('moors:wet', [{ id: 'moors:fen', required: false }, '#c:is_swamp']),
  ...tag('c:is_swamp', ['#moors:wet']),
  ...tag('c:broken', '{"values": [null, 3'),
};

describe('tags', () => {
  it('are followed through other tags, cycles and broken files included', () => {
    expect(biomeFactsIn(testStack({}, JAR), 'moors:fen')).toMatchObject({
      temperature: 0.1,
      downfall: 0.9,
      tags: ['c:is_swamp', 'moors:wet'],
    });
    expect(tagsOf('moors:heath', JAR)).toEqual([]);
  });

  it('gain those that the loader includes them in, from 1.20.5', () => {
    const jar = tag('minecraft:is_taiga', ['moors:pines']);
    expect(tagsOf('moors:pines', jar)).toEqual(['c:is_taiga', 'c:is_tree/coniferous', 'minecraft:is_taiga']);
    const older = testStack({ 'pack.mcmeta': { pack: { pack_format: 15 } } }, jar);
    expect(biomeFactsIn(older, 'moors:pines').tags).toEqual(['minecraft:is_taiga']);
  });

  it('gain the new names of older ones only on the loader that has them', () => {
    const jar = { ...tag('forge:is_swamp', ['moors:fen']), ...tag('c:caves', ['moors:fen']) };
    const gained = (manifest: string) =>
      tagsOf('moors:fen', { ...jar, [manifest]: '' }).filter((id) => id.includes('c:is'));
    expect(gained('META-INF/neoforge.mods.toml')).toEqual(['c:is_swamp']);
    expect(gained('fabric.mod.json')).toEqual(['c:is_cave', 'c:is_underground']);
  });

  it('leave the game’s biomes as they are, until a pack replaces or removes', () => {
    for (const { id, tags } of biomesIn(testStack({})).values())
      expect(tagsOf(id, tag('moors:none', []))).toEqual(expect.arrayContaining([...tags]));
    const replacing = tag('minecraft:is_forest', { replace: true, values: ['moors:wood'] });
    expect(tagsOf('minecraft:forest', replacing)).not.toContain('c:is_forest');
    expect(tagsOf('moors:copse', tag('minecraft:is_forest', ['moors:copse']), replacing)).toEqual([]);
    const removing = tag('minecraft:is_forest', { values: [], remove: ['minecraft:forest'] });
    expect(tagsOf('minecraft:forest', removing)).not.toContain('minecraft:is_forest');
    expect(tagsOf('minecraft:forest', { ...removing, 'fabric.mod.json': '' })).toContain('minecraft:is_forest');
  });
});

describe('the list of biomes', () => {
  it('has subfolders, nested jars and overlays, and no optional pack or replaced biome', () => {
    const jar = {
      ...biome('moors:cave/deep'),
      ...biome('minecraft:forest', { temperature: 0.1 }),
      'pack.mcmeta': { overlays: { entries: [{ directory: 'new' }] } },
      'new/data/moors/worldgen/biome/later.json': {},
      'resourcepacks/more/data/moors/worldgen/biome/optional.json': {},
      'META-INF/jars/inner.jar': jarOf({
        'META-INF/jarjar/core.jar': jarOf({ ...biome('core:a'), ...tag('c:x', ['core:a']) }),
      }),
      'META-INF/jars/damaged.jar': 'no zip',
    };
    expect(addedBy(jar)).toEqual(['core:a', 'moors:cave/deep', 'moors:later']);
    expect(tagsOf('core:a', jar)).toEqual(['c:x']);
    expect(biomeFactsIn(testStack({}, jar), 'minecraft:forest').temperature).toBe(0.1);
  });

  it('takes biomes that live in code from tags and names, but not those of mods that may be absent', () => {
    const jar = {
      ...tag('forge:is_wet', ['old:bog', { id: 'old:mire', required: false }, { id: 'other:bog', required: false }]),
      'assets/old/lang/en_us.json': { 'biome.old.crag': 'The Crag', 'block.old.mud': 'Mud' },
    };
    expect(addedBy(jar)).toEqual(['old:bog', 'old:crag', 'old:mire']);
    expect(biomeFactsIn(testStack({}, jar), 'old:crag')).toMatchObject({ name: 'The Crag', hasKnownClimate: false });
  });

  it('is offered in pickers', () => {
    expect(linkedBiomeNames(testStack({}, JAR))).toEqual({ biome: ['moors:fen'], 'biome-tag': ['#moors:wet'] });
  });
});

describe('the typical place', () => {
  it.each([
    ['moors:yara', tag('minecraft:is_jungle', ['moors:yara']), 'jungle'],
    ['moors:dry_woods', tag('c:is_desert', ['moors:dry_woods']), 'desert'],
    ['moors:birch_woods', tag('forge:is_forest', ['moors:birch_woods']), 'birch-forest'],
    ['moors:quartz_desert', tag('c:in_nether', ['moors:quartz_desert']), 'nether'],
    ['moors:basalt_bay', tag('minecraft:is_overworld', ['moors:basalt_bay']), undefined],
    ['moors:white_woods', biome('moors:white_woods', { temperature: 0 }), 'snowy-forest'],
    ['moors:waste', biome('moors:waste', { temperature: 2, downfall: 0 }), 'desert'],
  ])('of %s follows the tags, then the name, then the climate', (id, jar, place) => {
    expect(placeOf(id, biomeFactsIn(testStack({}, jar), id))).toBe(place);
  });

  it('is underground for a cave, and can be corrected and put back', () => {
    const stack = testStack({}, tag('c:is_cave', ['moors:hollow']));
    const correct = (from: typeof stack, place?: string) =>
      changedStack(from, correctionChange(from.own, ['moors:hollow'], place).files);
    const worldIn = (files: typeof stack) => typicalWorldOf(biomeFactsIn(files, 'moors:hollow'));
    expect(worldIn(stack).height).toBeLessThan(-20);
    const sandy = correct(stack, 'desert');
    const { blocks } = surroundingsOf(completeWorld(worldIn(sandy)), biomeFactsIn(sandy, 'moors:hollow'));
    expect(blocks[0]?.id).toBe('minecraft:sand');
    expect(worldIn(correct(sandy))).toEqual(worldIn(stack));
  });
});

describe('a pack over a linked mod', () => {
  const projectWith = (keys: object, ...bases: TestFiles[]) =>
    new Project(testStack(enginePack({ 'regions/r.json': region(keys) }), ...bases));

  it('is heard in the mod’s biome by a tag', () => {
    const heardOver = (...bases: TestFiles[]) =>
      finish(
        listen(projectWith({ biomes: ['#c:is_swamp'], snowing: true }, ...bases), [
          { world: { biome: 'moors:fen', rain: 1 } },
        ]),
      )[0]?.sounds;
    expect(heardOver()).toEqual([]);
    expect(heardOver(JAR)).toMatchObject([{ formatId: 'ambientsounds', soundId: 'r/s', volume: 1 }]);
  });

  it('is made to play in the mod’s biome', () => {
    const jar = { ...biome('moors:fen'), ...tag('moors:wet', ['moors:fen']) };
    expect(coverageOf(projectWith({ biomes: ['#moors:wet'] }, jar)).ambientsounds?.['r/s']).toMatchObject({
      scenario: { world: { biome: 'moors:fen' } },
    });
  });

  it('is warned of a pattern in the mod’s namespace that matches nothing', () => {
    const biomes = ['^moors:fenn$', '#moors:dry', 'moors:f', '#moors:wet', 'other:fen'];
    const warningsOver = (...bases: TestFiles[]) =>
      projectWith({ biomes }, ...bases).problems.filter(({ code }) => code === 'unknown-biome');
    expect(warningsOver()).toEqual([]);
    expect(warningsOver(JAR).map(({ message }) => message)).toEqual([
      '"^moors:fenn$" matches no biome of base1. Did you mean "moors:fen"?',
      expect.stringContaining('"#moors:dry" matches no biome tag of base1.'),
    ]);
  });
});
