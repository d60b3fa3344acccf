import { expect, it } from 'vitest';
import { javaRegex } from './java-regex.ts';

it.each([
  ['a|b', 'b', 'ab'],
  [String.raw`\Qa.b\E`, 'a.b', 'axb'],
  ['(?i)oak', 'OAK', 'ash'],
  ['[a-z&&[^aeiou]]+', 'sky', 'sea'],
  [String.raw`\p{Alpha}++\_\d`, 'a_1', '1_a'],
  ['[_:/-]]', '-]', 'a]'],
])('%s matches all of %s but not %s', (source, match, other) => {
  const regex = javaRegex(source) as RegExp;
  expect([regex.test(match), regex.test(other)]).toEqual([true, false]);
});

it.each(['(a', 'a)(b', '[a', 'a{', '+a', '\\', String.raw`\y`, '[z-a]'])('refuses %s, as Java does', (source) => {
  expect(javaRegex(source)).toEqual({ error: expect.any(String) });
});

it.each([
  ['a++a', 'aaa', false],
  ['(?>ab|a)b', 'ab', false],
  [String.raw`x?+(a|b)\1`, 'bb', true],
  ['(?i)zoé', 'ZOé', true],
  ['(?i)zoé', 'ZOÉ', false],
  ['(?iu)zoé', 'ZOÉ', true],
  ['a(?i:b)c', 'aBc', true],
  ['a(?i:b)c', 'aBC', false],
  ['(?i)[^a-c]', 'B', false],
])('%s on %s is %s, as in Java', (source, text, matches) => {
  expect((javaRegex(source) as RegExp).test(text)).toBe(matches);
});
