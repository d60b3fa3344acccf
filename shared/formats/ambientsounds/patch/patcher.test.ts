import { expect, it } from 'vitest';
import { changedStack } from '#shared/pack/changed-stack.ts';
import { asGameSees } from '#shared/pack/container/game-view.ts';
import { contentOf } from '#shared/pack/pack-file.ts';
import { testStack } from '#shared/testing/packs.ts';
import { appendItem, removeValue, setValue } from '#shared/text/json/edit.ts';
import { ENGINE, enginePack, inEngine, sound } from '../testing/engines.ts';
import { Patcher } from './patcher.ts';

const WOOD = { volume: 0.5, night: 1, biomes: ['forest'], 'bad-biomes': ['dark'], sounds: [sound('a'), sound('b')] };
const BASE = enginePack({ 'regions/wood.json': WOOD, 'blockgroups/rock.json': ['stone'] });
const PATH = `${ENGINE}regions/wood.json`;
const WOOD_REGION = { id: 'wood', name: 'wood' };

function edited(editor, own = {}) {
  const stack = testStack(inEngine(own), BASE);
  const patcher = new Patcher(stack, { name: 'own', version: '6' });
  const file = changedStack(stack, patcher.edit(patcher.region(WOOD_REGION), editor).files).own.files.get(PATH);
  return file && contentOf(file).text;
}

it.each([
  [
    'a new item is added',
    (json) => appendItem(json, ['biomes'], 'grove'),
    { stack: 'add', volume: 0.5, biomes: ['grove'] },
  ],
  ['a default is not repeated', (json) => removeValue(json, ['volume']), { stack: 'add' }],
  [
    'a shorter list is set',
    (json) => removeValue(json, ['sounds', 0]),
    { stack: 'set', volume: 0.5, sounds: [sound('b')] },
  ],
  [
    'an exclusion is emptied',
    (json) => removeValue(json, ['bad-biomes']),
    { stack: 'set', volume: 0.5, 'bad-biomes': [] },
  ],
  [
    'one sound is replaced',
    (json) => setValue(json, ['sounds', 1, 'day'], 0),
    { stack: 'add', volume: 0.5, sounds: [sound('b', { day: 0 })] },
  ],
  ['a condition goes only in a whole copy', (json) => removeValue(json, ['biomes']), { ...WOOD, biomes: undefined }],
])('%s', (_, editor, expected) => expect(JSON.parse(edited(editor))).toEqual(expected));

it('keeps the comments of a patch, and deletes one that no longer does anything', () => {
  const own = { 'regions/wood.json': '{\n  // Louder.\n  "stack": "set",\n  "volume": 0.8\n}' };
  expect(edited((json) => setValue(json, ['volume'], 0.9), own)).toBe(own['regions/wood.json'].replace('0.8', '0.9'));
  expect(edited((json) => setValue(json, ['volume'], 0.5), own)).toBeUndefined();
});

it('shrinks a whole copy that is no longer needed, and leaves one that the author chose', () => {
  const forced = { 'regions/wood.json': { ...WOOD, biomes: undefined, day: 0 } };
  const restored = edited((json) => setValue(json, ['biomes'], ['forest']), forced);
  expect(JSON.parse(restored)).toEqual({ stack: 'add', volume: 0.5, day: 0 });
  const chosen = edited((json) => setValue(json, ['day'], 0), { 'regions/wood.json': WOOD });
  expect(JSON.parse(chosen)).toEqual({ ...WOOD, day: 0 });
});

it('adds to a block group, makes a new feature, and says why a block cannot go', () => {
  const patcher = new Patcher(testStack({}, BASE), { name: 'own', version: '6' });
  const [rock, feature] = [patcher.definition('blockGroup', 'rock'), patcher.definition('feature', 'rocky')];
  patcher.edit(rock, (json) => appendItem(json, [], 'tuff'));
  patcher.edit(feature, (json) => setValue(json, feature.jsonPath, { groups: ['rock'] }));
  expect(patcher.files.map(({ path, text }) => [path, JSON.parse(text)])).toEqual([
    [`${ENGINE}blockgroups/rock.json`, ['tuff']],
    [`${ENGINE}features/rocky.json`, { groups: ['rock'] }],
  ]);
  expect(() => patcher.edit(rock, (json) => removeValue(json, [0])).files).toThrow('cannot take');
});

it('patches one region of version 5, and one of its sounds', () => {
  const regions = [{ name: 'sea' }, { name: 'wood', volume: 0.5 }];
  const base = enginePack({ 'regions.json': regions, 'sounds/wood.json': WOOD.sounds }, 5);
  const patcher = new Patcher(testStack({}, base), { name: 'own', version: '5' });
  for (const target of [patcher.region(WOOD_REGION), patcher.sound(WOOD_REGION, { name: 'b' })])
    patcher.edit(target, (json) => setValue(json, [...target.jsonPath, 'day'], 0));
  expect(patcher.files.map(({ text }) => JSON.parse(text))).toEqual([
    [{ name: 'wood', stack: 'add', volume: 0.5, day: 0 }],
    [sound('b', { day: 0 })],
  ]);
});

it('writes where the game reads, though the base keeps the file in an overlay', () => {
  const overlays = { entries: [{ directory: 'new', formats: [1, 999] }] };
  const meta = { pack: { pack_format: 34, description: '' } };
  const base = { ...enginePack({}), 'pack.mcmeta': { ...meta, overlays }, [`new/${PATH}`]: WOOD };
  const patcher = new Patcher(asGameSees(testStack({ 'pack.mcmeta': meta }, base)), { name: 'own', version: '6' });
  const [change] = patcher.edit(patcher.region(WOOD_REGION), (json) => setValue(json, ['day'], 0)).files;
  expect([change.path, JSON.parse(change.text)]).toEqual([PATH, { stack: 'add', volume: 0.5, day: 0 }]);
});

it('writes a new patch with a key to a line', () => {
  expect(edited((json) => setValue(json, ['volume'], 0.8))).toBe('{\n  "stack": "add",\n  "volume": 0.8\n}\n');
});
