import { describe, expect, test } from 'vitest';
import { testStack } from '#shared/testing/packs.ts';
import type { JsonPath } from '#shared/text/json/tree.ts';
import { applyEdits } from '#shared/text/text-edit.ts';
import { entryActions, fileActions, overrideChange } from './outline-actions.ts';

describe('a file', () => {
  const stack = testStack({ 'own.json': '{} // mine' });
  const actionsOf = (path: string) =>
    fileActions(stack, stack.top(path)!, { noun: 'region', name: 'a', pathFor: (name) => `${name}.json` });

  test('of the opened pack is duplicated with its comments, or deleted', () => {
    expect(actionsOf('own.json').flatMap((action) => action.run('copy').files)).toEqual([
      { kind: 'create', path: 'copy.json', text: '{} // mine' },
      { kind: 'delete', path: 'own.json' },
    ]);
  });

  test.each(['assets/a/b.ogg', 'overlay/assets/a/b.ogg'])(
    'of a base pack at %s is overridden where the game reads',
    (path) => {
      const from = { path, basePack: 'base1' };
      expect(overrideChange(from).files).toEqual([{ kind: 'copy', path: 'assets/a/b.ogg', from }]);
    },
  );

  test.each([
    ['own', 'already exists'],
    ['', 'lowercase letters'],
    ['Big', 'lowercase letters'],
    ['a/b', 'lowercase letters'],
    ['..', 'lowercase letters'],
    ['aux', 'Windows reserves the name "aux"'],
    ['com1.old', 'Windows reserves the name "com1"'],
  ])('cannot be duplicated as %j', (name, cause) => {
    expect(() => actionsOf('own.json')[0]!.run(name)).toThrow(cause);
  });
});

describe('an entry', () => {
  function act(role: string, text: string, path: JsonPath, name = 'b') {
    const actions = entryActions(testStack({ 'a.json': text }).top('a.json')!, path, { noun: 'sound', name: 'a' });
    const { files } = actions.find((action) => action.role === role)!.run(name);
    return applyEdits(
      text,
      files.flatMap((file) => (file.kind === 'edit' ? file.edits : [])),
    );
  }

  test.each([
    ['duplicate', '[{name: a /* x */}, 1]', [0], '[{name: a /* x */}, {name: "b" /* x */}, 1]'],
    ['duplicate', '{"a": [1], "z": 2}', ['a'], '{"a": [1], "b": [1], "z": 2}'],
    ['delete', '{"a": [1], "z": 2}', ['a'], '{"z": 2}'],
  ])('%s in %s', (role, text, path, after) => {
    expect(act(role, text, path)).toBe(after);
  });

  test.each([
    ['[{name: a}, {name: b}]', [0], 'already one'],
    ['{a: 1, b: 2}', ['a'], 'already one'],
    ['[]', [0], 'no longer exists'],
    ['{a: 1 c: 2}', ['a'], 'syntax error'],
  ])('is not duplicated in %s', (text, path, cause) => {
    expect(() => act('duplicate', text, path)).toThrow(cause);
  });
});
