import { expect, it } from 'vitest';
import { contentOf } from '../../../pack/pack-file.ts';
import { problemsOf } from '../../../pack/problem.ts';
import { Project } from '../../../project/project.ts';
import { testStack } from '../../../testing/packs.ts';
import { applyEdits } from '../../../text/text-edit.ts';
import { loadModel } from '../load/load.ts';
import { enginePack, modelOf, region, simulated } from '../testing/engines.ts';
import { checkModel } from './check.ts';

const codesOf = (model: ReturnType<typeof modelOf>) =>
  problemsOf(checkModel(model)).map(({ severity, code }) => `${severity} ${code}`);

it.each([
  [[], true, 'regions/r.json', '// fine\n{ volume: "0.5" }'],
  [['error json-syntax'], true, 'regions/r.json', '{ "volume": 1, }'],
  [['error not-a-number'], false, 'regions/r.json', { volume: '0,5' }],
  [['error null-value'], false, 'regions/r.json', '{ "variants": [{},] }'],
  [['error no-files'], false, 'regions/r.json', { sounds: [{ name: 's' }] }],
  [['error invalid-value'], false, 'regions/r.json', { time: {} }],
  [['warning odd-number'], true, 'regions/r.json', { time: { 6: 'Infinity' } }],
  [['warning odd-number'], true, 'regions/r.json', { time: { 6: 0, NaN: 1 } }],
  [['error empty-range'], true, 'regions/r.json', { light: { min: 9, max: 3 } }],
  [['error invalid-pattern'], true, 'regions/r.json', { biomes: ['(forest'] }],
  [['error unknown-feature'], true, 'regions/r.json', { features: ['tree'] }],
  [['error unknown-sound-event'], true, 'regions/r.json', region({}, { files: ['ambientsounds:wind'] })],
  [['error region-cycle'], true, 'regions/r.json', { variants: [{ regions: ['r'] }] }],
  [['error invisible-file'], true, 'regions/Big.json', {}],
  [['error unknown-parent'], true, 'sound_categories/c.json', { parent: 'gone' }],
  [['error invalid-value'], false, 'blockgroups/g.json', ['t->logs']],
  [['warning pitch-not-inherited'], true, 'regions/r.json', region({ pitch: 2 })],
  [['warning hidden-dimension'], true, 'dimensions/zone.json', { 'dimension-names': ['zone'] }],
])('reports %j, and the engine loads: %s', (codes, loaded, path, content) => {
  const model = modelOf({ [path]: content });
  expect(codesOf(model)).toEqual(codes);
  expect(simulated(model).loaded).toBe(loaded);
});

it('mends a misspelt name', () => {
  const [finding] = checkModel(modelOf({ 'regions/forest.json': {}, 'regions/r.json': '{"regions": ["forrest"]}' }));
  const [change] = finding!.fix!.files;
  expect(change?.kind === 'edit' && applyEdits(contentOf(finding!.location.file).text, change.edits)).toBe(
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
