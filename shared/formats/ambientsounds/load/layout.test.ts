import { expect, test } from 'vitest';
import { LIMITS } from '../../../limits.ts';
import { fileFromBytes } from '../../../pack/pack-file.ts';
import { packOf, PackStack } from '../../../pack/pack-stack.ts';
import { Project } from '../../../project/project.ts';
import { pathOf } from './layout.ts';

test('a block group that is too large to read is a problem of that file, not of the whole pack', () => {
  const path = pathOf('basic', 'blockgroups/', 'huge');
  const pack = packOf('patch', [fileFromBytes(path, new Uint8Array(LIMITS.textFileBytes + 1))]);
  expect(new Project(new PackStack(pack)).problems).toContainEqual(
    expect.objectContaining({ file: path, severity: 'error' }),
  );
});
