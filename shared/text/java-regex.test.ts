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
