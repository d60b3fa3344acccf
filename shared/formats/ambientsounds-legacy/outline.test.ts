import { expect, it } from 'vitest';
import { changedStack } from '#shared/pack/changed-stack.ts';
import type { OutlineItem } from '#shared/pack/outline.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { testStack } from '#shared/testing/packs.ts';
import { ambientSoundsLegacyFormat as format } from './index.ts';
import { ENGINE_PATH } from './names.ts';
import { engine2, engine3, region, stackOf } from './testing/engines.ts';

const outline = (stack: PackStack) => format.outline(format.load(stack));

function itemAt(stack: PackStack, ...labels: string[]) {
  const root = { children: outline(stack) } as unknown as OutlineItem;
  return labels.reduce((item, label) => item.children!.find((child) => child.label === label)!, root);
}

function after(stack: PackStack, labels: string[], role: string, name = '') {
  const action = itemAt(stack, ...labels).actions!.find((candidate) => candidate.role === role)!;
  return changedStack(stack, action.run(name).files);
}

const labelsUnder = (stack: PackStack, ...labels: string[]) =>
  itemAt(stack, ...labels).children!.map(({ label }) => label);

it('builds up a version 3 engine whose only note is that the new region has no condition', () => {
  let stack = after(stackOf(engine3([])), ['Regions'], 'add', 'lake');
  stack = after(stack, ['Regions', 'lake'], 'add', 'ducks');
  stack = after(stack, ['Dimensions'], 'add', 'moon');
  stack = after(stack, ['Dimensions', 'moon'], 'add', 'crater');
  expect(itemAt(stack, 'Regions', 'lake', 'ducks').soundId).toBe('lake.ducks');
  expect(labelsUnder(stack, 'Dimensions')).toEqual(['moon', 'any']);
  expect(format.check(format.load(stack))).toMatchObject([{ code: 'plays-everywhere', severity: 'info' }]);
  expect(() => after(stack, ['Regions'], 'add', 'crater')).toThrow('already a region');
});

it('lists the sounds of version 2 by their events, skipped ones too', () => {
  let stack = stackOf(engine2([{ source: 'demo:owl' }, { source: 'demo:bad', full: 1 }]));
  stack = after(stack, ['Sounds', 'owl'], 'duplicate');
  stack = after(stack, ['Sounds'], 'add', 'demo:frog');
  expect(labelsUnder(stack, 'Sounds')).toEqual(['owl', 'owl#2', 'bad', 'frog']);
  expect(itemAt(stack, 'Sounds', 'bad').soundId).toBeUndefined();
});

it('offers only to override a base pack’s engine', () => {
  const stack = testStack({}, { [ENGINE_PATH]: engine3([region('r')]) });
  expect(itemAt(stack, 'Regions', 'r').actions).toEqual([]);
  for (const labels of [['r'], ['r', 's']]) expect(itemAt(stack, 'Regions', ...labels).audioTarget).toBeUndefined();
  expect(after(stack, ['Engine'], 'override').own.files.has(ENGINE_PATH)).toBe(true);
});

it('knows which events loop', () => {
  const loopedIn = (engine: unknown) => format.live.loopedEvents(format.load(stackOf(engine)));
  expect(loopedIn(engine3([region('a'), region('b', { pause: { min: 9 } })]))).toEqual(['demo:s']);
  expect(loopedIn(engine2([{ source: 'demo:a' }, { source: 'demo:b', maxPause: 9 }]))).toEqual(['demo:a']);
});

it('knows where regions are defined and used', () => {
  const { definitions, references } = format.symbols(
    format.load(stackOf(engine3([{ name: 'a' }, region('b', { regions: ['a'] })]))),
  );
  expect(definitions.map(({ name }) => name)).toEqual(['a', 'b']);
  expect(references.map(({ name }) => name)).toEqual(['demo:s', 'a']);
});
