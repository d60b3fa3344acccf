import { expect, test } from 'vitest';
import { parseJson } from '#shared/text/json/parse.ts';
import { filterPatternOf } from './filter.ts';

test.each([
  ['music', 'sounds/music/a.ogg', true],
  ['^music', 'sounds/music/a.ogg', false],
  ['(?i)MUSIC', 'sounds/music/a.ogg', true],
  ['sounds/(?i)MUSIC', 'sounds/music/a.ogg', true],
  ['sounds/.*+', 'sounds/a.ogg', true],
  [String.raw`\p{Digit}\.ogg\z`, 'sounds/step1.ogg', true],
  [String.raw`\Qa.ogg\E`, 'sounds/a.ogg', true],
  ['*.ogg', 'sounds/a.ogg', undefined],
  ['{music}', 'sounds/a.ogg', undefined],
])('the filter %s is read as Java reads it, for %s', (source, path, isHidden) => {
  expect(filterPatternOf(parseJson(JSON.stringify(source)).root)?.test(path)).toBe(isHidden);
});
