import { expect, it } from 'vitest';
import { changedStack } from '#shared/pack/changed-stack.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { Project } from '#shared/project/project.ts';
import { ENGINE_PATH } from '../names.ts';
import { engine2, engine3, meta, region, sound, stackOf } from '../testing/engines.ts';

// Most regions here have no condition, which has a test of its own.
const problemsIn = (stack: PackStack) =>
  new Project(stack).problems.filter(({ file, code }) => file === ENGINE_PATH && code !== 'plays-everywhere');
const found = (stack: PackStack) => problemsIn(stack).map(({ severity, code }) => `${severity} ${code}`);

const withRegion = (more: object) => engine3([region('r', more)]);
const withSound = (more: object) => withRegion({ sounds: [sound(more)] });
const withSelector = (selector: unknown) =>
  engine2([{ source: 'demo:s', selector }], { regions: [{ name: 'ocean', biomes: ['ocean'] }] });

it.each<[string, unknown]>([
  ['error json-syntax', `${JSON.stringify(engine3([]))} // the end`],
  ['error missing-key', { regions: [] }],
  ['error invalid-value', engine3([], { 'sound-tick-time': 0 })],
  ['error duplicate-region', engine3([region('r'), region('r')])],
  ['error duplicate-sound', withRegion({ sounds: [{ files: ['a:b'] }, { files: ['a:b'] }] })],
  ['warning unknown-sound-event', withSound({ files: ['weather.rian'] })],
  ['error empty-list', withSound({ files: [] })],
  ['error null-value', withRegion({ biomes: ['forest', null] })],
  ['warning null-value', withRegion({ blocks: { materials: ['rock', null] } })],
  ['error unnamed-region', engine3([{ volume: 1 }])],
  ['warning out-of-range', withSound({ volume: -3 })],
  ['warning out-of-range', engine3([], { 'block-scan-distance': -3 })],
  ['error unknown-region', withRegion({ regions: ['nowhere'] })],
  ['error region-cycle', withRegion({ variants: [{ regions: ['r'] }] })],
  ['error invalid-pattern', withRegion({ biomes: ['('] })],
  ['error empty-range', withRegion({ light: { min: 2, fade: -1 } })],
  ['error bad-materials-alone', withRegion({ blocks: { 'bad-materials': ['wood'] } })],
  ['error never-fades-in', withRegion({ 'fade-volume': 0 })],
  ['error crashes-on-sound', withSound({ blocks: { materials: ['rock'] } })],
  ['error biome-in-selector', engine3([], { dimensions: [{ name: 'd', 'biome-selector': { biomes: ['a'] } }] })],
  ['warning unmatchable-biome', withRegion({ biomes: ['forest', 'ice_plains', String.raw`\Sea`, '[A-z]ill'] })],
  ['warning unused-key', withSound({ 'fade-volume': 0.1 })],
  ['warning wiped-by-variant', withRegion({ mute: 0.5, variants: [{}] })],
  ['warning bad-region-without-sounds', engine3([{ name: 'a' }, region('b', { 'bad-regions': ['a'] })])],
  ['warning no-catch-all-dimension', engine3([], { dimensions: [{ name: 'd', id: 0 }] })],
  ['warning dimension-hidden', engine3([], { dimensions: [{ name: 'a' }, { name: 'b', id: 1 }] })],
  ['error wrong-type', withSelector([{}, 'forest'])],
  ['error empty-list', withSelector([])],
  ['error region-cycle', engine2([], { regions: [{ name: 'a', 'bad-regions': ['a'] }] })],
  ['warning unused-key', withSelector({ volume: 0.5 })],
  ['warning no-pause', engine2([{ source: 'demo:s', minPause: 50, maxPause: 50 }])],
  ['warning duplicate-region', engine2([], { regions: [{ name: 'a' }, { name: 'a' }] })],
])('finds just an %s (case %#)', (expected, engine) => {
  expect(found(stackOf(engine))).toEqual([expected]);
});

it.each<[string, unknown]>([
  ['unmatchable-biome', withRegion({ biomes: ['Birch_Forest'] })],
  ['unknown-material', withRegion({ blocks: { materials: ['rocks'] } })],
  ['unknown-sound-event', withSound({ files: ['animals.owl'] })],
  ['invalid-value', withSelector({ temperature: '>0.5 && =<2' })],
  ['unknown-region', withSelector({ regions: ['ocaen'] })],
  ['bad-regions-last', withSelector({ biomes: ['forest'], 'bad-regions': ['ocean'] })],
  ['not-a-dimension-constant', withSelector({ dimensions: ['the_nether'] })],
  ['capitals-in-location', engine2([], { dimensions: [{ name: 'd', location: 'Omothol' }] })],
  ['wrong-type', engine2([], { dimensions: [{ name: 'd', id: '-1' }] })],
])('fixes %s with its quick fix', (code, engine) => {
  const stack = stackOf(engine);
  const [problem] = problemsIn(stack);
  expect(problem?.code).toBe(code);
  expect(found(changedStack(stack, problem!.fix!.files))).toEqual([]);
});

it('judges ids by the rules of 1.16 only in a pack for it', () => {
  const engine = engine3([region('r', { sounds: [sound({ files: ['Demo:Loud'] })] })], {
    dimensions: [{ name: 'a', id: 1 }],
  });
  expect(found(stackOf(engine))).toEqual(['warning no-catch-all-dimension']);
  expect(found(stackOf(engine, meta(6)))).toEqual(['warning other-version-key', 'error invalid-value']);
});

it('knows the mod’s own events, and is sure of a missing one only where the pack defines the namespace', () => {
  const engine = withSound({ files: ['ambientsounds:animals.owl', 'ambientsounds:mine', 'other:thing'] });
  expect(found(stackOf(engine))).toEqual(['warning unknown-sound-event']);
  expect(found(stackOf(engine, { 'assets/ambientsounds/sounds.json': {} }))).toEqual(['error unknown-sound-event']);
});

it('notes a region that plays everywhere', () => {
  const notesOn = (more: object) =>
    new Project(stackOf(withRegion(more))).problems.filter(({ code }) => code === 'plays-everywhere');
  expect(notesOn({ volume: 0.5 })).toMatchObject([{ severity: 'info' }]);
  expect(notesOn({ outside: true })).toEqual([]);
});

it('finds a number among the files', () => {
  expect(found(stackOf(withSound({ files: [5] })))).toContain('error wrong-type');
});
