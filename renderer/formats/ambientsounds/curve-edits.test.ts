import fc from 'fast-check';
import { expect, test } from 'vitest';
import { curvesOf, NAMED_CURVES, timeFunction } from '#shared/formats/ambientsounds/time-curve.ts';
import type { JsonEditor } from '#shared/text/json/edit.ts';
import { parseJson } from '#shared/text/json/parse.ts';
import { printJsonFile } from '#shared/text/json/print.ts';
import { applyEdits } from '#shared/text/text-edit.ts';
import { addPoint, emptiestHour, movePoint, pointsFollowing, removePoint, retimePoint } from './curve-edits.ts';

const edited = (text: string, editor: JsonEditor) => applyEdits(text, editor(parseJson(text)));
const curvesIn = (text: string) => curvesOf(parseJson(text).root!);
const HOURS = '{ "6.0": 0, "12": 1.0, "18": 0 }';
const ANGLES = '{ "type": "angle", "90": 0, "180": 1 }';

test.each([
  ['a typed hour passes later points', HOURS, retimePoint([], 0, 20), '{ "12": 1.0, "18": 0, "20": 0 }'],
  ['a typed hour passes earlier points', HOURS, retimePoint([], 1, 4.5), '{ "4.5": 1, "6.0": 0, "18": 0 }'],
  [
    'moving up keeps the hour as written',
    HOURS,
    movePoint([], 0, { hour: 6, value: 0.5 }),
    '{ "6.0": 0.5, "12": 1.0, "18": 0 }',
  ],
  [
    'moving along keeps the value as written',
    HOURS,
    movePoint([], 1, { hour: 13, value: 1 }),
    '{ "6.0": 0, "13": 1.0, "18": 0 }',
  ],
  [
    'a point stops short of its neighbour',
    HOURS,
    movePoint([], 1, { hour: 23, value: 1 }),
    '{ "6.0": 0, "17.95": 1.0, "18": 0 }',
  ],
  [
    'a point is added in order',
    HOURS,
    addPoint([], { hour: 9, value: 0.2 }),
    '{ "6.0": 0, "9": 0.2, "12": 1.0, "18": 0 }',
  ],
  ['adding on a point moves it', HOURS, addPoint([], { hour: 6, value: 0.2 }), '{ "6.0": 0.2, "12": 1.0, "18": 0 }'],
  [
    'angles stay in degrees',
    ANGLES,
    movePoint([], 0, { hour: 7, value: 0 }),
    '{ "type": "angle", "105": 0, "180": 1 }',
  ],
  ['the type is no point', ANGLES, removePoint([], 0), '{ "type": "angle", "180": 1 }'],
  ['the last point stays', '{ "12": 1 }', removePoint([], 0), '{ "12": 1 }'],
])('%s', (_, before, editor, after) => {
  expect(edited(before, editor)).toBe(after);
});

test('any run of edits leaves a curve whose hours rise', () => {
  const point = fc.record({ hour: fc.nat(2400).map((n) => n / 100), value: fc.nat(20).map((n) => n / 20) });
  const editor = fc.oneof(
    point.map((added) => addPoint([], added)),
    fc.tuple(fc.nat(5), point).map(([index, to]) => movePoint([], index, to)),
    fc.nat(5).map((index) => removePoint([], index)),
  );
  const property = fc.property(fc.constantFrom(HOURS, ANGLES), fc.array(editor, { maxLength: 12 }), (text, editors) => {
    const hours = curvesIn(editors.reduce(edited, text))[0]!.points.map(({ hour }) => hour);
    expect(hours.length).toBeGreaterThan(0);
    expect(hours).toEqual([...new Set(hours)].sort((a, b) => a - b));
  });
  fc.assert(property, { seed: 1 });
});

test.each([...NAMED_CURVES])('the points drawn from "%s" play as it does', (_, curve) => {
  const [named, drawn] = [timeFunction([curve]), timeFunction(curvesIn(printJsonFile(pointsFollowing([curve]))))];
  for (let hour = 0.1; hour < 24; hour += 0.25) expect(drawn(hour), `at ${hour}`).toBeCloseTo(named(hour), 5);
});

test('a new point goes where there is most room', () => {
  expect(emptiestHour([2, 4, 20].map((hour) => ({ hour, value: 1 })))).toBe(12);
});
