import fc from 'fast-check';
import { expect, test } from 'vitest';
import { attempt, InputError } from '#shared/basics/input-error.ts';
import { changedStack } from '#shared/pack/changed-stack.ts';
import { contentOf } from '#shared/pack/pack-file.ts';
import { LayeredFile } from '#shared/schema/layered-file.ts';
import { fieldAt, fieldFor, initialValueOf, offeredFields } from '#shared/schema/navigate.ts';
import { testStack } from '#shared/testing/packs.ts';
import { insertItem, removeValue, setValue, swapEntries } from '#shared/text/json/edit.ts';
import { nodeAt } from '#shared/text/json/tree.ts';
import { applyEdits } from '#shared/text/text-edit.ts';
import { documentIn } from '../documents.ts';
import { placeOf } from '../load/layout.ts';
import { loadModel } from '../load/load.ts';
import { ENGINE, enginePack, inEngine, simulated, sound } from '../testing/engines.ts';

const SOUNDS = [
  sound('a', { volume: 0.9, pitch: 1.2 }),
  sound('b', { pitch: null, variants: [{ day: 0.5 }] }),
  sound('c', { night: 0.3 }),
];
const WOOD = {
  volume: 0.8,
  day: 0.7,
  night: 0.6,
  pitch: 1.5,
  biomes: ['forest', 'taiga'],
  'bad-biomes': ['dark'],
  features: ['rock'],
};
const ROCK = { groups: ['rock'], 'low-count': 1, 'high-count': 50 };
const WORLD = { 'dimension-names': ['overworld'], 'biome-selector': { always: true } };

const FILES = {
  6: {
    'regions/wood.json': { ...WOOD, time: { 0: 0.2, 11.5: 1, 20: 0.5 }, 'sound-collections': ['wind'], sounds: SOUNDS },
    'dimensions/world.json': {
      ...WORLD,
      regions: [{ name: 'low', volume: 0.5, sounds: [sound('d', { category: 'bird' })] }],
    },
    'dimensions/end.json': { 'dimension-names': ['end'], mute: true, regions: [{ name: 'hum', sounds: [sound('e')] }] },
    'features/rock.json': ROCK,
    'blockgroups/rock.json': ['stone'],
    'sound_collections/wind.json': { sounds: [sound('gust', { volume: 0.4 })] },
    'sound_categories/bird.json': { volume: 0.6, night: 0.2 },
  },
  5: {
    'regions.json': [
      { name: 'wood', ...WOOD, 'mute-resistant': true },
      { name: 'all', night: 0.5 },
    ],
    'sounds/wood.json': SOUNDS,
    'sounds/all.json': [sound('e', { mute: 0.5 })],
    'dimensions.json': [{ name: 'world', ...WORLD }],
    'dimension_regions/world.json': [{ name: 'low', volume: 0.5 }],
    'sounds/world.low.json': [sound('d')],
    'features.json': [{ name: 'rock', ...ROCK }],
    'blockgroups/rock.json': ['stone'],
  },
};
/** Another pack's patch, between the mod and the opened pack. */
const MIDDLE = {
  6: { 'regions/wood.json': { stack: 'add', day: 0.4, biomes: ['swamp'], sounds: [sound('c', { day: 0.5 })] } },
  5: { 'regions.json': [{ name: 'wood', stack: 'add', day: 0.4, biomes: ['swamp'] }] },
};

const SCENARIOS = [
  ...['forest', 'dark_forest', 'taiga', 'swamp', 'plains'].flatMap((id) =>
    [10, 23].map((hour) => ({ hour, biomes: [{ id }] })),
  ),
  { dimension: 'the_end' },
].map((readings) => ({
  ambientsounds: {
    blocks: [
      { id: 'stone', count: 20 },
      { id: 'sand', count: 9 },
    ],
    ...readings,
  },
}));

const heardIn = (stack) => SCENARIOS.map((scenario) => simulated(loadModel(stack), scenario).sounds);

function pathsIn(node, path = []) {
  const children =
    node.kind === 'array' ? node.items.entries() : (node.members ?? []).map(({ key, value }) => [key.value, value]);
  return [path, ...[...children].flatMap(([step, child]) => pathsIn(child, [...path, step]))];
}

/** What a form can do at one place: change or remove the value, add a setting, or add or move an item. */
function formEdit(json, type, [place, act, choice]) {
  const pick = (items) => items[choice % items.length];
  const paths = pathsIn(json.root);
  // The top of a file is where stacking differs from copying, so half of the edits are there.
  const near = place % 2 ? paths : paths.filter(({ length }) => length <= (json.root.kind === 'array' ? 2 : 1));
  const path = near[(place >> 1) % near.length];
  const [node, declared] = [nodeAt(json.root, path), fieldAt(type.root, json.root, path)];
  const field = declared && fieldFor(declared, node);
  if (!field || ['name', 'files'].some((key) => path.includes(key))) return [];
  if (act === 0 && path.length > 0) return removeValue(json, path);
  const word = pick(['forest', 'plains', 'dark', 'rock', 'sand', 'wind', 'end']);
  if (node.kind === 'number') return setValue(json, path, pick([0, 0.25, 0.8, 1]));
  if (node.kind === 'boolean') return setValue(json, path, !node.value);
  if (node.kind === 'string') return field.choices ? [] : setValue(json, path, word);
  if (field.kind === 'object') {
    const offered = offeredFields(field, type.version).filter(([key]) => !['stack', 'name', 'files'].includes(key));
    const [key, member] = pick(offered);
    return setValue(json, [...path, key], initialValueOf(member, type.version));
  }
  if (field.kind !== 'list') return [];
  if (act === 1) return swapEntries(json, path, 0, node.items.length - 1);
  const initial = initialValueOf(field.item, type.version);
  const item = typeof initial === 'string' ? word : initial.name ? { ...initial, name: `new${choice}` } : initial;
  return insertItem(json, path, act === 2 ? 0 : Infinity, item);
}

const edits = fc.array(fc.tuple(fc.noBias(fc.nat(999)), fc.noBias(fc.nat(3)), fc.noBias(fc.nat(999))), {
  minLength: 1,
  maxLength: 5,
});

test.each([6, 5])(
  'in version %i, a patch written by any form edit simulates as the fully edited copy would',
  (version) => {
    const names = Object.keys(FILES[version]);
    const mod = enginePack(FILES[version], version);
    const seen = { add: 0, set: 0, whole: 0, refused: 0, audible: 0 };
    const name = fc.oneof(fc.constant(names[0]), fc.constantFrom(...names));
    const property = fc.property(name, fc.boolean(), edits, (name, hasMiddle, steps) => {
      const path = ENGINE + name;
      const type = documentIn(placeOf(path).slot, `${version}`);
      const middle = hasMiddle ? inEngine(MIDDLE[version]) : {};
      const { [path]: _, ...restOfMiddle } = middle;
      let stack = testStack({}, mod, middle);
      let heard = heardIn(stack);
      for (const step of steps) {
        const file = LayeredFile.in(stack, path, type);
        const edit = formEdit(file.json, type, step);
        const changes = attempt(() => file.edit(() => edit));
        if (changes instanceof InputError) {
          // Version 6 lets a pack do anything but take a block out of a group.
          if (version === 6) expect(name).toBe('blockgroups/rock.json');
          seen.refused++;
          continue;
        }
        stack = changedStack(stack, changes);
        const expected = heardIn(testStack({}, { ...mod, [path]: applyEdits(file.json.text, edit) }, restOfMiddle));
        expect(heardIn(stack)).toEqual(expected);
        if (JSON.stringify(expected) !== JSON.stringify(heard)) seen.audible++;
        heard = expected;
        const own = stack.own.files.get(path);
        if (own) seen[/"stack": "(\w+)"/.exec(contentOf(own).text)?.[1] ?? 'whole']++;
      }
    });
    fc.assert(property, { seed: 20, numRuns: 100 });
    for (const [outcome, count] of Object.entries(seen)) expect(count, outcome).toBeGreaterThan(2);
  },
);
