import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempFolder } from '../testing/folders.ts';
import { readByteRange } from './byte-range.ts';

test('a buffer that is read into again shows nothing of the file before', () => {
  const folder = tempFolder({ long: 'abcdefgh', short: 'xyz' });
  const buffer = new Uint8Array(16).subarray(4);
  expect(readByteRange(join(folder, 'long'), 1, 7, { buffer }).toString()).toBe('bcdefg');
  expect(readByteRange(join(folder, 'short'), 0, 7, { buffer }).toString()).toBe('xyz');
  expect(buffer[0]).toBe('x'.charCodeAt(0));
});
