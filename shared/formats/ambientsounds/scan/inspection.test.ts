import { expect, it } from 'vitest';
import { SCENE_PRESETS, type ScenePresetId } from '#shared/world/scene/presets.ts';
import { Scene } from '#shared/world/scene/scene.ts';
import { modelOf } from '../testing/engines.ts';
import { scanQuery } from './inspection.ts';
import { MARK, traceOf } from './trace.ts';

function inspected(preset: ScenePresetId, settings = {}) {
  const model = modelOf({
    'engine.json': { name: 'own', 'air-pocket-groups': [{ distance: 4, weight: 3 }], ...settings },
    'blockgroups/rock.json': ['#base_stone_overworld'],
    'features/rocky.json': { groups: ['rock'], 'high-count': 300, not: [{ groups: ['rock'], 'low-count': 1000 }] },
  });
  const scene = SCENE_PRESETS[preset].build();
  // Copied, as it is on its way to the window.
  const inspection = structuredClone(scanQuery.run(model, null, { scene }).inspection!);
  return { ...inspection, trace: traceOf(inspection.scanning, new Scene(scene)).cells };
}

const countMarked = (trace: Int8Array, bit: number) => trace.filter((value, at) => at % 4 === 3 && value & bit).length;

it('traces every cell that the scan visits, and marks the sky and the end of the budget', () => {
  const [room, flat] = [inspected('room'), inspected('flat', { 'air-pocket-count': 500 })];
  // The room is 5 × 5 × 3, and its walls have 110 faces.
  expect(Object.values(MARK).map((bit) => countMarked(room.trace, bit))).toEqual([75 + 110, 0, 0]);
  expect(countMarked(flat.trace, MARK.reached)).toBe(flat.report.cells);
  expect(countMarked(flat.trace, MARK.seesSky)).toBeGreaterThan(0);
  expect(countMarked(flat.trace, MARK.ranOut)).toBeGreaterThan(0);
});

it('counts blocks raw and weighted, and sets each feature beside its thresholds', () => {
  const { blocks, features } = inspected('room');
  // Within three steps are five blocks of the floor, five of the ceiling and one of each wall.
  expect(blocks[0]).toEqual({ id: 'minecraft:stone', cells: 110, count: 14 * 3, isAssumed: false });
  expect(features).toMatchObject([
    {
      label: 'rocky',
      strength: 42 / 300,
      thresholds: [{ of: 'count', value: 42, high: 300 }],
      parts: [{ label: 'but not', strength: 0 }],
    },
  ]);
});
