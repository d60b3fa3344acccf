import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Scene } from '#shared/world/scene/scene.ts';
import type { Box, SceneSection } from '#shared/world/scene/section.ts';
import { ambientSoundsFormat } from '../index.ts';
import { modelOf, region, simulated } from '../testing/engines.ts';
import { reportOf } from './report.ts';

const GROUPS = [5, 5, 5, 10].map((distance, index) => ({ distance, weight: [10, 5, 2, 1][index] }));
const LATER = { 'air-distance': 60, 'air-min': 0.01, 'air-max': 0.07, 'sky-min-count': 20, water: ['water'] };
const palette: SceneSection['palette'] = {
  stone: {},
  glass: { kind: 'glass' },
  door: { kind: 'door' },
  water: { kind: 'liquid' },
  torch: { kind: 'plant', light: 14 },
};
const GROUND: Box = { block: 'stone', y: [null, 63] };
const room = (block = 'air'): Box[] => [{ block: 'stone' }, { block, x: [-2, 2], y: [64, 66], z: [-2, 2] }];

const packWith = (settings: object, files = {}, version = 6) =>
  modelOf({ 'engine.json': { name: 'own', 'air-pocket-groups': GROUPS, ...settings }, ...files }, version);

function scanned(boxes: Box[], settings: object = LATER, more: SceneSection = {}, version = 6) {
  return reportOf(packWith(settings, {}, version).engines[0]!, new Scene({ palette, boxes, ...more }));
}

/** The flood without its sky stop, written as plainly as can be. */
function plainFlood(scene: Scene, budget: number) {
  const steps = [
    [0, -1, 0],
    [0, 1, 0],
    [0, 0, -1],
    [0, 0, 1],
    [-1, 0, 0],
    [1, 0, 0],
  ];
  const distanceOf = (offset: number[]) => offset.reduce((sum, part) => sum + Math.abs(part), 0);
  const isWall = (offset: number[]) =>
    scene.blockAt(...(offset.map((part, axis) => part + scene.eyeCell[axis]!) as [number, number, number])).isFullCube;
  const cells = new Map([['0,0,0', [0, 0, 0]]]);
  let [links, faces] = [0, isWall([0, 0, 0]) ? 6 : 0];
  for (const cell of cells.values()) {
    for (const step of isWall(cell) ? [] : steps) {
      const next = cell.map((part, axis) => part + step[axis]!);
      if (distanceOf(next) < distanceOf(cell) || links > budget) continue;
      links++;
      faces += Number(isWall(next));
      cells.set(String(next), next);
    }
  }
  return { cells: cells.size, links, faces, reach: Math.max(...[...cells.values()].map(distanceOf)) };
}

describe('the flood', () => {
  it('visits what a plain breadth-first search does', () => {
    const engine = packWith({ 'air-pocket-count': 1500 }).engines[0]!;
    const span = fc
      .tuple(fc.integer({ min: -7, max: 7 }), fc.nat(4))
      .map(([low, more]): [number, number] => [low, low + more]);
    const box = fc.record({ block: fc.constantFrom('stone', 'air', 'water'), x: span, y: span, z: span });
    const agrees = (boxes: Box[]) => {
      const scene = new Scene({ palette, boxes, hasSky: false, listener: [-0.2, 0, 0.5] });
      expect(reportOf(engine, scene)).toMatchObject(plainFlood(scene, 1500));
    };
    fc.assert(fc.property(fc.array(box, { maxLength: 40, size: 'max' }), agrees), { seed: 3, numRuns: 40 });
  });

  it('weighs flat ground by the groups, and is held low by the sky', () => {
    const scan = scanned([GROUND]);
    expect(scan).toMatchObject({ groupBlocks: [13, 100, 200, 700], totalWeight: 1730, links: 50_001, reach: 51 });
    expect(scan).toMatchObject({ air: 1, sky: 1, skyCount: 4580, light: 15, averageHeight: 63 });
    expect(scan.relativeHeight).toBeCloseTo(2.62);
  });

  it('follows a tunnel for thousands of blocks, and grows its tables on the way', () => {
    const tunnel: Box[] = [{ block: 'stone' }, { block: 'air', y: [64, 65], z: 0 }];
    expect(scanned(tunnel)).toMatchObject({ reach: 2779, sky: 0, light: 0 });
  });

  it('stops at a door only if solids list it', () => {
    const hall: Box[] = [...room(), { block: 'air', x: [3, 9], y: 65, z: 0 }, { block: 'door', x: 3, y: 65, z: 0 }];
    expect([scanned(hall, { solids: ['#doors'] }).reach, scanned(hall, {}).reach]).toEqual([6, 10]);
  });
});

describe('the three scanners', () => {
  it('are chosen by the keys and the version in engine.json', () => {
    const scannerOf = (settings: object, more = {}, version = 6) => scanned(room(), settings, more, version).scanner;
    expect([scannerOf({}), scannerOf({ version: '3.1.9', 'air-min': 0.1 })]).toEqual(['as6', 'as6']);
    expect([scannerOf({ version: '3.0.2' }), scannerOf({ 'air-pocket-distance': 25 })]).toEqual([
      'as6-early',
      'as6-early',
    ]);
    expect([scannerOf(LATER, { scanner: 'as6-early' }), scannerOf({}, { scanner: 'as6' }, 5)]).toEqual([
      'as6-early',
      'as5',
    ]);
  });

  it('differ over a glass roof', () => {
    const greenhouse: Box[] = [GROUND, { block: 'glass', y: 67 }];
    const older = { 'air-pocket-distance': 13 };
    expect(scanned(greenhouse, older, {}, 5)).toMatchObject({ air: 1, sky: null, blockLight: null });
    expect(scanned(greenhouse, older).air).toBeLessThan(0.3);
    expect(scanned(greenhouse)).toMatchObject({ sky: 0, skyLight: 15 });
  });

  it('differ over torch light and water', () => {
    const lit: Box[] = [...room(), { block: 'torch', x: 2, y: 65, z: 0 }];
    // The cells in front of the 110 faces are 466 steps from the torch in all.
    expect(scanned(lit).light).toBeCloseTo(14 - 466 / 110);
    expect(scanned(lit, {}, {}, 5).light).toBeCloseTo(14 / 110);
    expect([LATER, {}, { version: '3.1.0' }].map((keys) => scanned(room('water'), keys).underwater)).toEqual([2, 0, 2]);
  });
});

describe('the grids', () => {
  it('give a biome the volume of its nearest sample, and rain only where it falls', () => {
    const biomes: SceneSection['biomes'] = [
      { id: 'desert', precipitation: 'none' },
      { id: 'forest', x: [15, null] },
    ];
    expect(scanned([GROUND], LATER, { biomes, raining: true })).toMatchObject({
      biomes: { 'minecraft:desert': 1, 'minecraft:forest': 0.75 },
      rainVolume: 0.75,
    });
  });

  it('say so when an engine asks for more than the studio allows', () => {
    expect(scanned(room(), { 'biome-scan-count': 2_000_000_000 }).cutShort).toBe(true);
    expect(scanned(room())).not.toHaveProperty('cutShort');
  });
});

describe('a scene in a scenario', () => {
  const files = {
    'blockgroups/rock.json': ['stone'],
    'features/rocky.json': { groups: ['rock'], 'high-count': 3460 },
    'regions/field.json': region({ sky: { min: 0.5 }, features: ['rocky'] }),
    'regions/cave.json': region({ sky: { max: 0.1 } }),
  };
  const model = packWith(LATER, files);
  const field = { palette, boxes: [GROUND] };

  it('wins over the sliders and loses to a pin', () => {
    const world = { height: -40 };
    expect(simulated(model, { world, scene: field }).regionVolumes).toEqual({ field: 0.5 });
    expect(simulated(model, { scene: field, ambientsounds: { sky: 0 } }).activeRegions).toEqual(['cave']);
    const readings = ambientSoundsFormat.live.readings(model, { world, scene: field });
    const sources = Object.fromEntries(readings.map(({ key, source }) => [key, source]));
    expect(sources).toMatchObject({ sky: 'scene', 'features.rocky': 'scene', hour: 'world' });
  });

  it('keeps the rain off under a roof', () => {
    const isRaining = (boxes: Box[]) =>
      ambientSoundsFormat.live
        .readings(model, { world: { rain: 1 }, scene: { palette, boxes } })
        .find(({ key }) => key === 'raining')?.value;
    expect([isRaining([GROUND]), isRaining(room())]).toEqual([true, false]);
  });

  it('has no scan, and does not fail, without an engine.json', () => {
    const result = ambientSoundsFormat.simulate(modelOf({ 'engine.json': '{' }), { scene: field });
    expect(result).toEqual({ ambientsounds: expect.objectContaining({ loaded: false }) });
  });

  it('is stuck on the first readings when a feature kills the scan', () => {
    const broken = packWith(LATER, { ...files, 'features/bad.json': { 'low-count': 1 } });
    const { scan } = ambientSoundsFormat.simulate(broken, { scene: { palette, boxes: room() } });
    expect(scan).toMatchObject({ air: 1, sky: 1, light: 15 });
    expect(simulated(broken, { scene: field }).features).toEqual({});
  });
});
