import { expect, test } from 'vitest';
import { changesToOriginals, originalPathOf as kept, originalsOf } from './originals.ts';

test('a converted recording finds its original under the old extension, the oldest first', () => {
  const paths = ['a.ogg', 'a.wav', 'a.b.ogg', kept('a.ogg'), kept('a.wav'), kept('a.b.ogg')];
  expect(originalsOf('a.ogg', paths)).toEqual([kept('a.wav'), kept('a.ogg')]);
  expect(originalsOf('a.wav', paths)).toEqual([]);
});

test('an original follows a rename, and one that was left under the new name goes', () => {
  const paths = ['a.ogg', kept('a.mp3'), kept('x/b.ogg')];
  expect(changesToOriginals([{ kind: 'move', path: 'a.ogg', to: 'x/b.ogg' }], paths)).toEqual([
    { kind: 'delete', path: kept('x/b.ogg') },
    { kind: 'move', path: kept('a.mp3'), to: kept('x/b.mp3') },
  ]);
});

test.each(['delete', 'place'])('no other recording inherits the original after a %s', (kind) => {
  expect(changesToOriginals([{ kind, path: 'a.ogg' }], ['a.ogg', kept('a.ogg'), kept('ab.ogg')])).toEqual([
    { kind: 'delete', path: kept('a.ogg') },
  ]);
});

test('a file of the same name that is no recording leaves the original alone', () => {
  const paths = ['a.ogg', 'a.txt', kept('a.wav')];
  expect(changesToOriginals([{ kind: 'delete', path: 'a.txt' }], paths)).toEqual([]);
});
