import { expect, test } from 'vitest';
import { parseJson } from '#shared/text/json/parse.ts';
import { summaryOf } from './summary.ts';

test.each([
  ['{"name": "owl", "volume": 0.50, "raining": false}', 'volume 0.50 · not raining'],
  ['{"biomes": ["#minecraft:is_forest", "swamp", "grove"]}', 'biomes: #is_forest, swamp +1'],
  ['{"sky-light": {"max": 7}, "pause": {"min": 1, "max": 2}}', 'sky light ≤ 7 · pause 1 to 2'],
  ['{"source": "inn:owl", "day": 0, "max_distance": null}', 'day 0'],
  ['{"variants": [{}, {}]}', 'variants: 2'],
])('%s reads as "%s"', (json, summary) => {
  expect(summaryOf(parseJson(json).root!)).toBe(summary);
});
