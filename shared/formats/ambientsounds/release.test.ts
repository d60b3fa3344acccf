import { describe, expect, it } from 'vitest';
import { changedStack } from '#shared/pack/changed-stack.ts';
import { asGameSees } from '#shared/pack/container/game-view.ts';
import { testStack } from '#shared/testing/packs.ts';
import { checkModel } from './check/check.ts';
import { loadModel } from './load/load.ts';
import { enginePack, modelOf, region, simulated } from './testing/engines.ts';

const engineJson = (keys: object) => ({ 'engine.json': { name: 'own', ...keys } });
const LATER = engineJson({ version: '3.2.0' });
const codesOf = (model) => checkModel(model).map(({ code }) => code);

describe('the rules of 6.3', () => {
  const overBed = (keys: object, section: object = {}) =>
    simulated(modelOf({ ...LATER, 'regions/bed.json': region(), 'regions/r.json': region({}, keys) }), {
      ambientsounds: section,
    });
  const volumesOf = ({ samples }, id: string) => samples.map(({ sounds }) => +sounds[id].volume.toFixed(3));

  it.each([
    [{}, 'as6-early'],
    [{ version: '3.1.9' }, 'as6-early'],
    [{ version: '3.2' }, 'as6'],
    [{ version: '3.10.0-beta' }, 'as6'],
    [{ version: '3.1.0', 'sky-distance': 20 }, 'as6'],
  ])('are chosen by engine.json: %j', (keys, rules) => {
    expect(simulated(modelOf(engineJson(keys))).rules).toBe(rules);
  });

  it('let a sound’s own conditions weaken its mute, unless the scenario asks for 6.1.3', () => {
    const keys = { mute: 0.6, air: { min: 0, fade: 1 } };
    expect(overBed(keys, { air: 0.5 }).sounds['bed/s'].volume).toBeCloseTo(0.7);
    expect(overBed(keys, { air: 0.5, rules: 'as6-early' }).sounds['bed/s'].volume).toBeCloseTo(0.4);
  });

  it('let a sound of no volume mute', () => {
    expect(overBed({ always: true, volume: 0, mute: 0.25 }).sounds['bed/s'].volume).toBe(0.75);
  });

  it('fade a mute out, for longer than a quiet sound is heard', () => {
    const keys = { volume: 0.1, mute: 1, 'fade-volume': 0.01, raining: false };
    const result = overBed(keys, { steps: [{ tick: 300, raining: true }], sampleTicks: [300, 350] });
    expect(volumesOf(result, 'bed/s')).toEqual([0, 0.5]);
    expect(volumesOf(result, 'r/s')).toEqual([0.1, 0]);
  });

  it('cut a burst off where 6.1.3 fades it', () => {
    const keys = { volume: 0.5, 'fade-in-volume': 1, 'fade-out-volume': 0.025, length: { min: 100 } };
    const sampleTicks = [55, 70, 92];
    expect(volumesOf(overBed(keys, { sampleTicks }), 'r/s')).toEqual([0.5, 0, 0]);
    expect(volumesOf(overBed(keys, { sampleTicks, rules: 'as6-early' }), 'r/s')).toEqual([0.5, 0.5, 0.25]);
  });

  it.each(['{"always": false, "biomes": ["(forest"]}', '{"bad-biomes": ["forest",]}'])('fail to load %s', (text) => {
    const model = modelOf({ ...LATER, 'regions/r.json': text });
    expect(checkModel(model).filter(({ severity }) => severity === 'error')).toMatchObject([
      { message: expect.stringContaining('fails to load') },
    ]);
    expect(simulated(model).loaded).toBe(false);
    expect(simulated(model, { ambientsounds: { rules: 'as6-early' } }).loaded).toBe(true);
  });

  it('warn of a burst that is cut off whole, with a fix', () => {
    const short = { files: ['ambient.cave'], length: { min: 60, max: 200 } };
    const model = modelOf({ ...LATER, 'regions/r.json': region({ always: true }, short) });
    expect(codesOf(model)).toEqual(['burst-cut-off']);
    expect(codesOf(loadModel(changedStack(model.stack, checkModel(model)[0].fix.files)))).toEqual([]);
    expect(codesOf(modelOf({ 'regions/r.json': region({ always: true }, short) }))).toEqual([]);
    const inherited = {
      'regions/r.json': region({ always: true }, { ...short, category: 'child' }),
      'sound_categories/child.json': { parent: 'quick' },
      'sound_categories/quick.json': { 'fade-volume': 0.1 },
    };
    expect(codesOf(modelOf({ ...LATER, ...inherited }))).toEqual([]);
  });
});

describe('version 5 on older games', () => {
  const modelOn = (game: string, files: object) => loadModel(asGameSees(testStack(files), game));

  it('loads the default engine without a list, up to 1.18', () => {
    const files = {
      ...enginePack({ 'dimensions.json': [{ name: 'world', 'surface-selector': { always: true } }] }, 5),
      'assets/ambientsounds/config.json': { 'default-engine': 'own' },
    };
    expect(codesOf(modelOn('1.18.2', files))).toEqual([]);
    expect(simulated(modelOn('1.18.2', files))).toMatchObject({ loaded: true, engine: 'own' });
    expect(codesOf(modelOn('1.19.2', files))).toContain('no-engines');
  });

  it('matches materials, up to 1.19', () => {
    const files = enginePack(
      {
        'features.json': [{ name: 'green', groups: ['green'], 'high-count': 10 }],
        'blockgroups/green.json': ['m->leaves', 'm->wood'],
      },
      5,
    );
    const scenario = { ambientsounds: { blocks: [{ id: 'oak_leaves' }, { id: 'stone', count: 4 }] } };
    expect(simulated(modelOn('1.19.4', files), scenario).features).toEqual({ green: 0.1 });
    expect(codesOf(modelOn('1.19.4', files))).toEqual([]);
    expect(simulated(modelOn('1.20.1', files), scenario).features).toEqual({ green: 0.5 });
    expect(codesOf(modelOn('1.20.1', files))).toEqual(['filter-matches-all', 'filter-matches-all']);
  });
});
