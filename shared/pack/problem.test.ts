import { expect, test } from 'vitest';
import { testStack } from '#shared/testing/packs.ts';
import { locate } from './location.ts';
import { problemsOf, type Problem } from './problem.ts';

const stack = testStack({ 'a.json': '\ufeff{\r\n  x', 'b.json': '{}' }, { 'base.json': '{}' });

function problem(path: string, start: number): Problem {
  return {
    severity: 'error',
    code: 'test',
    message: 'Wrong.',
    location: locate(stack.top(path)!, { start, end: start }),
  };
}

test('problems are sorted, placed by line and column, said once, and never about a base pack', () => {
  const problems = [
    problem('b.json', 1),
    problem('a.json', 5),
    problem('base.json', 0),
    problem('a.json', 0),
    problem('a.json', 5),
  ];
  expect(problemsOf(problems).map(({ file, line, column }) => `${file}:${line}:${column}`)).toEqual([
    'a.json:1:1',
    'a.json:2:3',
    'b.json:1:2',
  ]);
});
