import { expect, test } from 'vitest';
import { MACHINE } from '#shared/formats/matmos/fields/machine.ts';
import { anyJson } from '#shared/schema/declare.ts';
import { parseJson } from '#shared/text/json/parse.ts';
import { summaryOf } from './summary.ts';

test.each([
  ['{"name": "owl", "volume": 0.50, "raining": false}', 'volume 0.50 · not raining'],
  ['{"biomes": ["#minecraft:is_forest", "swamp", "grove"]}', 'biomes: #is_forest, swamp +1'],
  ['{"sky-light": {"max": 7}, "pause": {"min": 1, "max": 2}}', 'sky light ≤ 7 · pause 1 to 2'],
  ['{"source": "inn:owl", "day": 0, "max_distance": null}', 'day 0'],
  ['{"variants": [{}, {}]}', 'variants: 2'],
])('%s reads as "%s"', (json, summary) => {
  expect(summaryOf(parseJson(json).root!, anyJson({ help: '' }))).toBe(summary);
});

test.each([
  ['{"allow": ["Woods"], "fadein": 3}', 'any of: Woods · fade in 3 s'],
  ['{"restrict": [], "fadein": 0.0, "play_deep_indoors": false, "event": [{}]}', 'timers: 1'],
  ['{"stream": {"path": "hum.ogg", "vol": 1, "looping": true}}', 'streams (sound hum.ogg · looping)'],
  ['{"stream_pair": {}, "odd-key": 0}', 'stream pair · odd key 0'],
])('the machine %s reads as "%s"', (json, summary) => {
  expect(summaryOf(parseJson(json).root!, MACHINE)).toBe(summary);
});
