import { expect, it } from 'vitest';
import { contentOf } from '#shared/pack/pack-file.ts';
import { problemsOf } from '#shared/pack/problem.ts';
import { Project } from '#shared/project/project.ts';
import { testStack } from '#shared/testing/packs.ts';
import { applyEdits } from '#shared/text/text-edit.ts';
import { loadModel } from '../load/load.ts';
import { enginePack, modelOf, region, simulated } from '../testing/engines.ts';
import { checkModel } from './check.ts';

// The events of the test engines are made up.
const codesOf = (model: ReturnType<typeof modelOf>) =>
  problemsOf(checkModel(model))
    .filter(({ message }) => !message.includes('"test.'))
    .map(({ severity, code }) => `${severity} ${code}`);

it.each([
  [[], true, 'regions/r.json', '// fine\n{ volume: "0.5" }'],
  [['error json-syntax'], true, 'regions/r.json', '{ "volume": 1, }'],
  [['error not-a-number'], false, 'regions/r.json', { volume: '0,5' }],
  [['error null-value'], false, 'regions/r.json', '{ "variants": [{},] }'],
  [['error no-files'], false, 'regions/r.json', { always: true, sounds: [{ name: 's' }] }],
  [['error invalid-value'], false, 'regions/r.json', { time: {} }],
  [['warning odd-number'], true, 'regions/r.json', { time: { 6: 'Infinity' } }],
  [['warning odd-number'], true, 'regions/r.json', { time: { 6: 0, NaN: 1 } }],
  [['error empty-range'], true, 'regions/r.json', { light: { min: 9, max: 3 } }],
  [['error invalid-pattern'], true, 'regions/r.json', { biomes: ['(forest'] }],
  [['error unknown-feature'], true, 'regions/r.json', { features: ['tree'] }],
  [['error unknown-sound-event'], true, 'regions/r.json', region({ always: true }, { files: ['ambientsounds:wind'] })],
  [['warning unknown-sound-event'], true, 'regions/r.json', region({ always: true }, { files: ['weather.rian'] })],
  [['warning path-for-event'], true, 'regions/r.json', region({ always: true }, { files: ['ambient/cave/cave2'] })],
  [['error region-cycle'], true, 'regions/r.json', { variants: [{ regions: ['r'] }] }],
  [['error invisible-file'], true, 'regions/Big.json', {}],
  [['error unknown-parent'], true, 'sound_categories/c.json', { parent: 'gone' }],
  [['error invalid-value'], false, 'blockgroups/g.json', ['t->logs']],
  [['warning pitch-not-inherited'], true, 'regions/r.json', region({ always: true, pitch: 2 })],
  [['warning out-of-range'], true, 'regions/r.json', { time: { 6: -3, 12: 1 } }],
  [['warning out-of-range'], true, 'regions/r.json', { time: { 6: 0, 12: 50 } }],
  [['warning out-of-range'], true, 'regions/r.json', { time: { 6: 0, 6000: 1 } }],
  [[], true, 'regions/r.json', { time: { type: 'angle', 90: 0, 350: 1 } }],
  [['warning out-of-range'], true, 'engine.json', { name: 'own', 'air-pocket-groups': [{ distance: -3, weight: 1 }] }],
  [['warning out-of-range'], true, 'engine.json', { name: 'own', 'air-pocket-groups': [{ distance: 3, weight: -1 }] }],
  [['warning out-of-range'], true, 'features/f.json', { groups: [], 'low-weight': 50 }],
  [['warning out-of-range'], true, 'regions/r.json', { pause: { min: -20 } }],
  [['warning out-of-range'], true, 'regions/r.json', { light: { min: 16 } }],
  [['warning out-of-range'], true, 'regions/r.json', { 'fade-volume': -0.1 }],
  [['warning zero-fade'], true, 'regions/r.json', { 'fade-in-volume': 0 }],
  [['warning zero-fade'], true, 'engine.json', { name: 'own', 'fade-volume': 0 }],
  [['error empty-range'], true, 'regions/r.json', { light: { min: 3, fade: -2 } }],
  [['info plays-everywhere'], true, 'regions/r.json', region({ volume: 0.5 }, { time: 'day' })],
  [[], true, 'regions/r.json', region({ always: true })],
  [[], true, 'regions/r.json', region({}, { biomes: ['forest'] })],
  [['warning hidden-dimension'], true, 'dimensions/zone.json', { 'dimension-names': ['zone'] }],
])('reports %j, and the engine loads: %s', (codes, loaded, path, content) => {
  const model = modelOf({ [path]: content });
  expect(codesOf(model)).toEqual(codes);
  expect(simulated(model).loaded).toBe(loaded);
});

it('fixes a misspelt name', () => {
  const [problem] = checkModel(modelOf({ 'regions/forest.json': {}, 'regions/r.json': '{"regions": ["forrest"]}' }));
  const [change] = problem!.fix!.files;
  expect(change?.kind === 'edit' && applyEdits(contentOf(problem!.location.file).text, change.edits)).toBe(
    '{"regions": ["forest"]}',
  );
});

it('gives a patch without its base one note', () => {
  const patch = region(
    { stack: 'add', regions: ['surface'], features: ['tree'] },
    { files: ['ambientsounds:wind', 'another_base:wind'], category: 'bird' },
  );
  expect(codesOf(loadModel(testStack({ 'assets/ambientsounds/basic/regions/r.json': patch })))).toEqual([
    'info base-not-linked',
  ]);
});

it('says once, as an error, that a whole engine lacks its audio', () => {
  const engine = enginePack({ 'regions/r.json': region({}, { files: ['inn:fire'] }) });
  const { problems } = new Project(
    testStack({ ...engine, 'assets/inn/sounds.json': { fire: { sounds: ['inn:fire'] } } }),
  );
  expect(problems.filter(({ code }) => code === 'missing-file')).toMatchObject([{ severity: 'error' }]);
});
