import { expect, it } from 'vitest';
import { changedStack } from '#shared/pack/changed-stack.ts';
import type { OutlineItem } from '#shared/pack/outline.ts';
import { contentOf } from '#shared/pack/pack-file.ts';
import { testStack, type TestFiles } from '#shared/testing/packs.ts';
import { applyEdits } from '#shared/text/text-edit.ts';
import { loadModel } from './load/load.ts';
import { outlineOf } from './outline.ts';
import { enginePack, modelOf, region, simulated } from './testing/engines.ts';

const itemAt = (items: readonly OutlineItem[], [label, ...rest]: string[]): OutlineItem => {
  const item = items.find((candidate) => candidate.label === label)!;
  return rest.length > 0 ? itemAt(item.children!, rest) : item;
};

function afterAdding(own: TestFiles, base: TestFiles, labels: string[], name: string): TestFiles {
  const stack = testStack(own, base);
  const action = itemAt(outlineOf(loadModel(stack)), labels).actions!.find(({ role }) => role === 'add')!;
  const files = { ...own };
  for (const change of action.run(name).files) {
    if (change.kind === 'create') files[change.path] = change.text;
    if (change.kind === 'edit') files[change.path] = applyEdits(contentOf(stack.top(change.path)!).text, change.edits);
  }
  return files;
}

it.each([6, 5])('adds a region and a sound that play, in version %i', (version) => {
  const files = afterAdding(
    afterAdding(enginePack({}, version), {}, ['Regions'], 'glade'),
    {},
    ['Regions', 'glade'],
    'hum',
  );
  const model = loadModel(testStack(files));
  expect(Object.keys(simulated(model).sounds)).toEqual(['glade/hum']);
  expect(itemAt(outlineOf(model), ['Regions', 'glade', 'hum']).soundId).toBe('glade/hum');
});

it('adds a sound to a base pack’s region without resetting its volume', () => {
  const base = enginePack({ 'regions/r.json': region({ volume: 0.5 }) });
  const { sounds } = simulated(loadModel(testStack(afterAdding({}, base, ['Regions', 'r'], 'hum'), base)));
  expect(sounds).toEqual({ 'r/s': { volume: 0.5, pitch: 1 }, 'r/hum': { volume: 0.5, pitch: 1 } });
});

it('keeps a file that the game skips within reach', () => {
  expect(itemAt(outlineOf(modelOf({ 'regions/r.json': '{' })), ['Regions', 'r']).target?.path).toMatch(
    /regions\/r\.json$/,
  );
});

it('adds to, deletes and reverts a base pack’s sounds, also in a dimension', () => {
  const low = { name: 'low', ...region() };
  const base = enginePack({
    'regions/r.json': region({ pitch: 2 }, { pitch: null }),
    'dimensions/world.json': { regions: [low] },
  });
  let stack = testStack({}, base);
  const run = (labels, role, name = '') => {
    const change = itemAt(outlineOf(loadModel(stack)), labels)
      .actions.find((action) => action.role === role)
      .run(name);
    stack = changedStack(stack, change.files);
    return Object.entries(simulated(loadModel(stack)).sounds)
      .map(([id, { pitch }]) => `${id} ${pitch}`)
      .sort();
  };
  expect(run(['Regions', 'r', 's'], 'duplicate', 't')).toEqual(['r/s 2', 'r/t 2', 'world.low/s 1']);
  expect(run(['Regions', 'r', 's'], 'delete')).toEqual(['r/t 2', 'world.low/s 1']);
  expect(run(['Dimensions', 'world', 'low'], 'add', 'hum')).toEqual(['r/t 2', 'world.low/hum 1', 'world.low/s 1']);
  run(['Dimensions', 'world', 'low'], 'revert');
  expect(run(['Regions', 'r'], 'revert')).toEqual(['r/s 2', 'world.low/s 1']);
  expect(stack.own.files.size).toBe(0);
});
