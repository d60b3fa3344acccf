import { expect, test } from 'vitest';
import { LIMITS } from '#shared/basics/limits.ts';
import { fileFromBytes } from '#shared/pack/pack-file.ts';
import { packOf, PackStack } from '#shared/pack/pack-stack.ts';
import { Project } from '#shared/project/project.ts';
import { pathOf } from './layout.ts';

test('a block group that is too large to read is a problem of that file, not of the whole pack', () => {
  const path = pathOf('basic', 'blockgroups/', 'huge');
  const pack = packOf('patch', [fileFromBytes(path, new Uint8Array(LIMITS.textFileBytes + 1))]);
  expect(new Project(new PackStack(pack)).problems).toContainEqual(
    expect.objectContaining({ file: path, severity: 'error' }),
  );
});
