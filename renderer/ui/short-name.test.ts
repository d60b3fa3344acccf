import { expect, test } from 'vitest';
import { splitName } from './short-name.ts';

test.each([
  ['', 'forest'],
  ['animals.cricket.', 'cricket-jungle-night'],
  ['jungle/', 'cricket-jungle-night'],
  ['forest/', 'night.crickets'],
  ['mypack:', 'horn'],
  ['', 'sounds.json'],
  ['', 'drips.ogg'],
  ['', 'Wind at 1.5'],
  ['', 'regions/'],
])('"%s" is the path of "%s"', (path, name) => expect(splitName(path + name)).toEqual({ path, name }));
