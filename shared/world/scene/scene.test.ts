import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseScenario } from '#shared/project/project.ts';
import { decodeRuns, encodeRuns } from './runs.ts';
import { Scene, sceneOf } from './scene.ts';
import type { Box, SceneSection } from './section.ts';

const palette: SceneSection['palette'] = {
  stone: {},
  glass: { kind: 'glass' },
  water: { kind: 'liquid' },
  slab: { kind: 'slab' },
  torch: { kind: 'plant', light: 14 },
  lamp: { light: 15 },
};
const GROUND: Box = { block: 'stone', y: [null, 63] };
const sceneWith = (...boxes: Box[]) => new Scene({ palette, boxes: [GROUND, ...boxes] });

describe('a scene', () => {
  it('lets later boxes win, runs on for ever and is air outside its layers', () => {
    const scene = sceneWith({ block: 'water', x: [5, null], y: 63, z: -2 });
    expect(scene.blockAt(1_000_000, 63, -2)).toMatchObject({ id: 'minecraft:water', fluid: 'minecraft:water' });
    expect([scene.blockAt(4, 63, -2).name, scene.blockAt(0, -65, 0).name]).toEqual(['stone', 'air']);
    expect(scene.eyeCell).toEqual([0, 65, 0]);
  });

  it('lays out a mixed box along x, then z, then y', () => {
    const scene = sceneWith({ blocks: ['air', 'glass'], runs: '0 1 0*4 1 0', x: [0, 1], y: [64, 65], z: [0, 1] });
    const names = [scene.blockAt(1, 64, 0), scene.blockAt(0, 65, 1), scene.blockAt(0, 64, 1)].map(({ name }) => name);
    expect(names).toEqual(['glass', 'glass', 'air']);
  });

  it('finds the ground, the depth and whether rain gets through', () => {
    const roofed = { palette, raining: true, boxes: [GROUND, { block: 'glass', x: 0, y: 70 }] };
    expect(new Scene(roofed).highestAt(0, 0)).toBe(63);
    expect(new Scene(roofed).isRainOnHead).toBe(false);
    expect(new Scene({ ...roofed, listener: [1.5, 64, 0] }).isRainOnHead).toBe(true);
    expect(sceneWith({ block: 'water', y: [64, 68] }).depthUnder()).toBe(4);
  });

  it('takes the dimension and the weather from the sliders unless it has its own', () => {
    const world = { dimension: 'the_end', rain: 1 };
    expect(sceneOf({ world, scene: {} })).toMatchObject({ dimension: 'minecraft:the_end', hasWeather: true });
    expect(sceneOf({ world, scene: { raining: false } })?.hasWeather).toBe(false);
    expect(sceneOf({ world })).toBeUndefined();
  });

  it.each([
    [{ palette, boxes: [{ block: 'stoen' }] }, /Box 1 .* "stoen".* Did you mean "stone"/],
    [{ boxes: [{ x: 1 }] }, /needs a "block"/],
    [{ boxes: [{ block: 'air', x: 1.5 }] }, /scene\.boxes\.0\.x/],
    [{ boxes: [{ blocks: ['air'], runs: '0' }] }, /too large/],
    [{ boxes: [{ blocks: ['air'], runs: '0*3', x: [0, 1], y: 0, z: 0 }] }, /2 cells, but its runs fill 3/],
    [{ boxes: [{ blocks: ['air'], runs: '1', x: 0, y: 0, z: 0 }] }, /run "1"/],
    [{ minY: 5, maxY: 4 }, /"minY"/],
  ])('names what is wrong with %j', (scene, message) => {
    expect(() => sceneOf(parseScenario({ scene }))).toThrow(message);
  });

  it('reads back the runs that it writes', () => {
    const roundTrip = (cells: Uint16Array) => {
      expect(decodeRuns(encodeRuns(cells), [0, 1, 2], cells.length, 'It')).toEqual(cells);
    };
    fc.assert(fc.property(fc.uint16Array({ max: 2 }), roundTrip), { seed: 1 });
  });
});

describe('light', () => {
  it('dims in water, passes glass and stops at a slab', () => {
    const lake = sceneWith({ block: 'water', y: [60, 63] });
    expect([63, 62].map((y) => lake.skyLightAt(0, y, 0))).toEqual([14, 13]);
    expect(sceneWith({ block: 'glass', y: 70 }).skyLightAt(0, 64, 0)).toBe(15);
    const slabs = sceneWith({ block: 'slab', y: 70 });
    expect([70, 69].map((y) => slabs.skyLightAt(0, y, 0))).toEqual([15, 0]);
  });

  it('loses a level with each step under a roof, across chunks', () => {
    const scene = sceneWith({ block: 'stone', x: [25, null], y: 70 });
    expect([24, 25, 33, 38, 39, 5000].map((x) => scene.skyLightAt(x, 64, -900))).toEqual([15, 14, 6, 1, 0, 0]);
  });

  it('goes round a wall, and comes out of an opaque lamp', () => {
    const scene = sceneWith({ block: 'torch', x: -1, y: 64, z: 0 }, { block: 'stone', x: 0, y: [64, 65] });
    expect([-1, 0, 1].map((x) => scene.blockLightAt(x, 64, 0))).toEqual([14, 0, 8]);
    expect(sceneWith({ block: 'lamp', x: 0, y: 63, z: 0 }).blockLightAt(0, 64, 0)).toBe(14);
  });
});
