import { expect, test } from 'vitest';
import { changedStack } from '#shared/pack/changed-stack.ts';
import { testStack } from '#shared/testing/packs.ts';
import { loadModel } from '../model.ts';
import { EXPANSIONS_PATH, FOLDER, PACK_INFO_PATH } from '../names.ts';
import { overrideExpansion } from './add-expansion.ts';

test('an overridden expansion is the one that the mod reads', () => {
  const base = {
    [PACK_INFO_PATH]: { uniquename: 'base', prettyname: 'Base' },
    [EXPANSIONS_PATH]: { expansions: [{ uniquename: 'wood', friendlyname: 'Wood', pointer: 'db/wood.json' }] },
    [`${FOLDER}db/wood.json`]: {},
  };
  const model = loadModel(testStack({}, base));
  const { expansions } = loadModel(changedStack(model.stack, overrideExpansion(model, model.expansions[0]).files));
  expect(expansions.map(({ title, database }) => [title, database.file.basePack])).toEqual([['Wood', undefined]]);
});
