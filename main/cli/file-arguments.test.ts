import { join } from 'node:path';
import { expect, test } from 'vitest';
import { isAudioPath } from '#shared/pack/paths.ts';
import { tempFolder } from '../testing/folders.ts';
import { filesNamedBy } from './file-arguments.ts';

const NAMES = ['a.wav', 'B.WAV', '._a.wav', 'notes.txt', 'take (1).mp3', 'birds/owl.wav', 'birds/far/jay.flac'];

test.each([
  ['*.wav', ['B.WAV', 'a.wav']],
  ['take (?).*', ['take (1).mp3']],
  ['*/owl.wav', ['birds/owl.wav']],
  ['birds', ['birds/far/jay.flac', 'birds/owl.wav']],
  ['.', ['B.WAV', 'a.wav', 'birds/far/jay.flac', 'birds/owl.wav', 'take (1).mp3']],
  ['notes.txt', ['notes.txt']],
  ['*.opus', ['*.opus']],
  ['gone/*.wav', ['gone/*.wav']],
])('%s names %j', (operand, expected) => {
  const folder = tempFolder(Object.fromEntries(NAMES.map((name) => [name, ''])));
  expect(filesNamedBy([join(folder, operand)], isAudioPath)).toEqual(expected.map((name) => join(folder, name)));
});
