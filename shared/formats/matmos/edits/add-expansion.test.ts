import { expect, test } from 'vitest';
import { changedStack } from '#shared/pack/changed-stack.ts';
import { testStack } from '#shared/testing/packs.ts';
import { loadModel } from '../model.ts';
import { EXPANSIONS_PATH, FOLDER, PACK_INFO_PATH } from '../names.ts';
import { outlineOf } from '../outline.ts';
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

test.each([
  ['wood', ['a', 'b', 'lost'], ['shared']],
  ['a', ['wood', 'b', 'lost'], ['wood', 'shared']],
  ['lost', ['wood', 'a', 'b'], ['wood', 'shared']],
])('deleting the expansion %s removes its entry, and a database that only it uses', (name, listed, databases) => {
  const pointers = Object.entries({ wood: 'wood.json', a: 'shared.json', b: 'shared.json', lost: 'lost.json' });
  const stack = testStack({
    [PACK_INFO_PATH]: {},
    [EXPANSIONS_PATH]: { expansions: pointers.map(([uniquename, pointer]) => ({ uniquename, pointer })) },
    [`${FOLDER}wood.json`]: {},
    [`${FOLDER}shared.json`]: {},
  });
  const item = outlineOf(loadModel(stack))
    .at(-1)
    .children.find(({ key }) => key === name);
  const after = changedStack(stack, item.actions.find(({ role }) => role === 'delete').run('').files);
  expect(loadModel(after).listings.map((listing) => listing.name)).toEqual(listed);
  expect(['wood', 'shared'].filter((stem) => after.own.files.has(`${FOLDER}${stem}.json`))).toEqual(databases);
});
