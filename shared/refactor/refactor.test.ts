import { describe, expect, test } from 'vitest';
import { ENGINE, enginePack, inEngine, region } from '../formats/ambientsounds/testing/engines.ts';
import { changedStack } from '../pack/changed-stack.ts';
import { contentOf } from '../pack/pack-file.ts';
import type { PackStack } from '../pack/pack-stack.ts';
import { Project } from '../project/project.ts';
import { testScenarios } from '../scenarios/expectations.ts';
import { finish } from '../scenarios/work.ts';
import { testStack } from '../testing/packs.ts';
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
  'assets/minecraft/sounds/night/owl.ogg': '',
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

  test("follows a feature into a scenario's pins", () => {
    expect(passesItsTests(renamed({ path: `${ENGINE}features/tree.json` }, 'timber'))).toBe(true);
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
    [{ path: GLADE }, 'wood', /already a region/],
    [{ path: GLADE }, 'Big Glade', /small letters/],
    [{ path: GLADE }, '../up', /small letters/],
    [{ path: SOUNDS, jsonPath: ['owl'] }, 'Big Owl', /would break the pack/],
  ])('of %j to %j is refused', (place, name, cause) => {
    expect(() => renamed(place, name)).toThrow(cause);
  });

  test('is refused while a base pack or a broken file has the name', () => {
    const place = { path: `${ENGINE}regions/wood.json` };
    const base = inEngine({ 'regions/far.json': { regions: ['wood'] } });
    expect(() => renamed(place, 'grove', testStack(FILES, base))).toThrow('base pack base1');
    expect(() => renamed(place, 'grove', testStack({ ...FILES, [GLADE]: '{ "a" "regions": ["wood"] }' }))).toThrow(
      'Mend the syntax',
    );
  });
});

test('a search takes its text as it is, and finds audio by its path', () => {
  const found = (text: string) => finish(search(testStack(FILES), text)).hits;
  expect(found("['wood']")).toMatchObject([{ path: GLADE, line: 2, before: 'regions: ' }]);
  expect(found('night/').map(({ path }) => path)).toEqual([SOUNDS, 'assets/minecraft/sounds/night/owl.ogg']);
  expect(found('Wood')).toEqual([]);
});
