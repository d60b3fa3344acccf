import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempFolder } from '../testing/folders.ts';
import { requireOutsideSources } from './sources.ts';

test('a new folder may lie beside a source but not inside it, by whatever path', () => {
  const around = tempFolder({ 'pack/a.txt': '' });
  const source = join(around, 'pack');
  symlinkSync(source, join(around, 'link'), 'junction');
  for (const top of ['pack', 'link'])
    expect(() => requireOutsideSources(join(around, top, 'out', 'new'), [source])).toThrow('is inside the pack');
  expect(() => requireOutsideSources(join(around, 'pack-2'), [source])).not.toThrow();
});
