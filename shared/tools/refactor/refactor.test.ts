import { describe, expect, test } from 'vitest';
import { finish } from '#shared/basics/work.ts';
import { ENGINE_PATH } from '#shared/formats/ambientsounds-legacy/names.ts';
import { engine2, engine3 } from '#shared/formats/ambientsounds-legacy/testing/engines.ts';
import { ENGINE, enginePack, inEngine, region } from '#shared/formats/ambientsounds/testing/engines.ts';
import { changedStack } from '#shared/pack/changed-stack.ts';
import { contentOf } from '#shared/pack/pack-file.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { Project } from '#shared/project/project.ts';
import { testStack } from '#shared/testing/packs.ts';
import { oggTone } from '#shared/testing/tone.ts';
import { testScenarios } from '../scenarios/expectations.ts';
import { mentionAt, type Place } from './mentions.ts';
import { renameChange } from './rename.ts';
import { search } from './search.ts';

const GLADE = `${ENGINE}regions/glade.json`;
const SOUNDS = 'assets/minecraft/sounds.json';
const FILES = {
  ...enginePack({
    'regions/wood.json': region({ features: ['tree'] }, { files: ['minecraft:owl'] }),
    'regions/glade.json': `{ // near a wood\n regions: ['wood'], "sounds": [{ "name": "s", "files": ["owl"] }] }`,
    'features/tree.json': { groups: ['logs'] },
    'blockgroups/logs.json': ['minecraft:oak_log'],
  }),
  [SOUNDS]: { owl: { sounds: ['night/owl'] } },
  'assets/minecraft/sounds/night/owl.ogg': await oggTone({ seconds: 0.1 }),
  '.studio/scenarios/wood.json': {
    ambientsounds: { features: { tree: 1 } },
    expect: [{ sound: 'wood/s', is: 'playing' }],
  },
};

const textIn = (stack: PackStack, path: string) => contentOf(stack.top(path)!).text;

function renamed(place: Place, newName: string, stack = testStack(FILES)) {
  const project = new Project(stack);
  return changedStack(stack, renameChange(stack, project, mentionAt(project.symbols(), place)!, newName).files);
}

const passesItsTests = (stack: PackStack) => finish(testScenarios(new Project(stack))).every(({ passes }) => passes);

describe('a rename', () => {
  test('moves the file, changes only the uses, and keeps saved scenarios true', () => {
    const stack = renamed({ path: GLADE, offset: (FILES[GLADE] as string).lastIndexOf('wood') }, 'grove');
    expect(textIn(stack, GLADE)).toBe((FILES[GLADE] as string).replace("'wood'", '"grove"'));
    expect(stack.pathsUnder(`${ENGINE}regions/`)).toEqual([GLADE, `${ENGINE}regions/grove.json`]);
    expect(passesItsTests(stack)).toBe(true);
  });

  test.each([
    ['regions.json', 'sounds/wood.json', 'sounds/grove.json'],
    ['dimension_regions/world.json', 'sounds/world.wood.json', 'sounds/world.grove.json'],
  ])('takes the sounds of a version 5 region in %s along', (list, before, after) => {
    const regions = '[{ "name": "wood" }]';
    const files = enginePack({ [list]: regions, [before]: [{ name: 's', files: ['owl'] }] }, 5);
    const stack = renamed({ path: ENGINE + list, offset: regions.indexOf('wood') }, 'grove', testStack(files));
    expect(stack.pathsUnder(`${ENGINE}sounds/`)).toEqual([ENGINE + after]);
  });

  test("follows a feature into a scenario's pins", () => {
    expect(passesItsTests(renamed({ path: `${ENGINE}features/tree.json` }, 'timber'))).toBe(true);
  });

  test("follows a biome type into a dimension's selector", () => {
    const [path, dimension] = [`${ENGINE}engine.json`, `${ENGINE}dimensions/world.json`];
    const text = '{ "name": "basic", "version": "1", "biome-types": ["open"] }';
    const before = testStack({ ...FILES, [path]: text, [dimension]: '{ "open-selector": {} }' });
    const stack = renamed({ path, offset: text.indexOf('open') }, 'airy', before);
    expect(textIn(stack, dimension)).toBe('{ "airy-selector": {} }');
  });

  test('keeps each spelling of an event, with or without its namespace', () => {
    const stack = renamed({ path: SOUNDS, jsonPath: ['owl'] }, 'bird.owl');
    expect(textIn(stack, GLADE)).toContain('["bird.owl"]');
    expect(textIn(stack, `${ENGINE}regions/wood.json`)).toContain('"minecraft:bird.owl"');
    expect(Object.keys(JSON.parse(textIn(stack, SOUNDS)))).toEqual(['bird.owl']);
  });

  test('moves an audio file to another folder, from a row of a form', () => {
    const stack = renamed({ path: SOUNDS, jsonPath: ['owl', 'sounds', '0'] }, 'birds/hoot');
    expect(stack.pathsUnder('assets/minecraft/sounds/')).toEqual(['assets/minecraft/sounds/birds/hoot.ogg']);
    expect(textIn(stack, SOUNDS)).toContain('"birds/hoot"');
  });

  test.each([
    [{ path: GLADE }, 'wood', /The region "wood" already exists/],
    [{ path: GLADE }, 'Big Glade', /lowercase letters/],
    [{ path: GLADE }, '../up', /lowercase letters/],
    [{ path: GLADE }, 'con', /Windows reserves the name "con"/],
    [{ path: SOUNDS, jsonPath: ['owl'] }, 'Big Owl', /would break the pack/],
  ])('of %j to %j is refused', (place, name, cause) => {
    expect(() => renamed(place, name)).toThrow(cause);
  });

  test('is refused while a base pack or a broken file has the name', () => {
    const place = { path: `${ENGINE}regions/wood.json` };
    const base = inEngine({ 'regions/far.json': { regions: ['wood'] } });
    expect(() => renamed(place, 'grove', testStack(FILES, base))).toThrow('base pack base1');
    expect(() => renamed(place, 'grove', testStack({ ...FILES, [GLADE]: '{ "a" "regions": ["wood"] }' }))).toThrow(
      `Fix the syntax error in ${GLADE} first. Line 1: A colon is missing`,
    );
  });
});

describe('a rename follows every use, and changes nothing else,', () => {
  const definitions = 'sounds/sound_definitions.json';
  const bedrockEvents = { oak: { sounds: ['sounds/birch', { name: 'sounds/birch' }] } };
  const bedrock = {
    'sounds/birch.wav': '',
    'sounds.json': { block_sounds: { wood: { events: { hit: 'oak', step: { sound: 'oak' } } } } },
    'sounds/music_definitions.json': { forest: { event_name: 'oak' } },
    'entity/ent.json': { 'minecraft:client_entity': { description: { sound_effects: { creak: 'oak' } } } },
  };
  const wrapped = { ...bedrock, [definitions]: { sound_definitions: bedrockEvents } };
  const java = {
    'assets/inn/sounds.json': { oak: { sounds: [] }, wood: { sounds: [{ name: 'inn:oak', type: 'event' }] } },
  };
  const three = engine3([{ name: 'oak' }, { name: 'a', regions: ['oak'], variants: [{ 'bad-regions': ['oak'] }] }], {
    dimensions: [{ name: 'any', 'biome-selector': { regions: ['oak'] } }],
  });
  const two = engine2([{ source: 'inn:wood', selector: [{ regions: ['oak'] }, { 'bad-regions': ['oak'] }] }], {
    regions: [{ name: 'oak' }, { name: 'a', regions: ['oak'] }],
  });
  const javaEvent = { path: 'assets/inn/sounds.json', jsonPath: ['oak'] };
  const legacyRegion = { path: ENGINE_PATH, jsonPath: ['regions', 0] };
  const playedByThree = engine3([{ name: 'a', sounds: [{ name: 's', files: ['inn:oak'] }] }]);

  test.each([
    ['of a Java event in AmbientSounds 3', { ...java, [ENGINE_PATH]: playedByThree }, javaEvent],
    ['of a Java event in AmbientSounds 2', { ...java, [ENGINE_PATH]: engine2([{ source: 'inn:oak' }]) }, javaEvent],
    ['of a Bedrock event', wrapped, { path: definitions, jsonPath: ['sound_definitions', 'oak'] }],
    ['in the old Bedrock form', { ...bedrock, [definitions]: bedrockEvents }, { path: definitions, jsonPath: ['oak'] }],
    ['of an AmbientSounds 3 region', { [ENGINE_PATH]: three }, legacyRegion],
    ['of an AmbientSounds 2 region', { [ENGINE_PATH]: two }, legacyRegion],
  ])('%s', (_, files, place) => {
    const before = testStack(files);
    const after = renamed(place, 'elm', before);
    for (const path of Object.keys(files))
      expect(textIn(after, path)).toBe(textIn(before, path).replaceAll('oak', 'elm'));
  });

  test("of Bedrock's audio, which keeps its extension", () => {
    const place = { path: definitions, jsonPath: ['sound_definitions', 'oak', 'sounds', 0] };
    const before = testStack(wrapped);
    const after = renamed(place, 'sounds/trees/ash', before);
    expect(after.pathsUnder('sounds/trees/')).toEqual(['sounds/trees/ash.wav']);
    expect(textIn(after, definitions)).toBe(textIn(before, definitions).replaceAll('birch', 'trees/ash'));
  });
});

test('a search takes its text as it is, and finds audio by its path', () => {
  const found = (text: string) => finish(search(testStack(FILES), text)).hits;
  expect(found("['wood']")).toMatchObject([{ path: GLADE, line: 2, before: 'regions: ' }]);
  expect(found('night/').map(({ path }) => path)).toEqual([SOUNDS, 'assets/minecraft/sounds/night/owl.ogg']);
  expect(found('Wood')).toEqual([]);
});
