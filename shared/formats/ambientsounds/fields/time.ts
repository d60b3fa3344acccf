import { anyJson, map, text, union } from '#shared/schema/declare.ts';
import type { JsonObject } from '#shared/text/json/tree.ts';
import { ONLY_6 } from '../names.ts';
import { NAMED_CURVES, writtenCurveOf } from '../time-curve.ts';
import { texts } from './parts.ts';

const CURVE_NAME = {
  help: 'A preset curve.',
  choices: {
    day: 'Rises from 6:00 to 7:00 and falls from 17:00 to 18:00.',
    night: 'Starts at 19:00 and falls from 4:00 to 5:00.',
    sunrise: 'Rises from 5:00 to 6:00, then stops.',
    sunset: 'Rises from 18:00 to 19:00, then stops.',
    noon: 'Full from 11:00 to 13:00, with half an hour of fade on each side.',
    midnight: 'Full from 23:00 to 1:00, with half an hour of fade on each side.',
  },
  refuse: (name: string): string | undefined =>
    NAMED_CURVES.has(name) ? undefined : `"${name}" is not a time. Use one of ${[...NAMED_CURVES.keys()].join(', ')}.`,
};

function curveRefusal(node: JsonObject): string | undefined {
  const { points } = writtenCurveOf(node);
  if (points.length === 0) return 'A time curve needs at least one point, such as "12": 1.';
  return points.some(({ value }) => Number.isNaN(value)) ? 'Each point of a time curve needs a number.' : undefined;
}

export const TIME = union(
  [
    map(anyJson({ help: 'The volume at this hour.', initial: 1 }), {
      help: 'Hours from 0 to 24 in rising order, each with its volume. With "type": "angle" they are degrees of the sun.',
      refuse: curveRefusal,
    }),
    text(CURVE_NAME),
    texts(CURVE_NAME, { help: 'Several preset curves. The highest counts.' }),
  ],
  {
    help: 'The volume through the day, by the hours of the sun, which differ a little from the clock. Draw a curve of your own, or use presets such as "night".',
    label: 'Time of day',
    widget: 'time-curve',
    reading: 'hour',
    versions: ONLY_6,
    initial: { 5: 0, 7: 1, 17: 1, 19: 0 },
  },
);
