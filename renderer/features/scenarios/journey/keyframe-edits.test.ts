import { expect, test } from 'vitest';
import type { Keyframes } from '#shared/world/journey.ts';
import { withKeyframe, withKeyframeMoved, withoutKeyframe } from './keyframe-edits.ts';

const at = (atSeconds: number, seed: number) => ({ atSeconds, scenario: { seed } });
const THREE: Keyframes = [at(0, 1), at(10, 2), at(30, 3)];

test('a keyframe starts a journey, goes in its place, or replaces the one that is there', () => {
  expect(withKeyframe(undefined, at(7, 1))).toEqual([at(0, 1)]);
  expect(withKeyframe(THREE, at(20, 9))).toEqual([at(0, 1), at(10, 2), at(20, 9), at(30, 3)]);
  expect(withKeyframe(THREE, at(10, 9))).toEqual([at(0, 1), at(10, 9), at(30, 3)]);
});

test('without its start a journey begins at the next keyframe', () => {
  expect(withoutKeyframe(THREE, 0)).toEqual([at(0, 2), at(20, 3)]);
  expect(withoutKeyframe([at(0, 1)], 0)).toBeUndefined();
});

test('a keyframe may pass another, but not swallow it', () => {
  expect(withKeyframeMoved(THREE, 10, 40)).toEqual([at(0, 1), at(30, 3), at(40, 2)]);
  expect(withKeyframeMoved(THREE, 10, 30)).toBe(THREE);
});
