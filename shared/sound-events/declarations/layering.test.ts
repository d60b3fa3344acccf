import { expect, it } from 'vitest';
import { changedStack } from '#shared/pack/changed-stack.ts';
import { contentOf } from '#shared/pack/pack-file.ts';
import { Project } from '#shared/project/project.ts';
import { LayeredFile } from '#shared/schema/layered-file.ts';
import { testStack } from '#shared/testing/packs.ts';
import { appendItem, removeValue, setValue } from '#shared/text/json/edit.ts';

const PATH = 'assets/mod/sounds.json';
const BELL = { subtitle: 'ding', sounds: ['mod:a', 'mod:b'] };
const MINE = { mine: { replace: true, sounds: ['mod:m'] } };

function written(change, own = {}) {
  const stack = testStack(
    { 'pack.mcmeta': { pack: { pack_format: 34 } }, ...own },
    { [PATH]: { bell: BELL, door: BELL } },
  );
  const file = LayeredFile.in(stack, PATH, new Project(stack).documentTypeOf(PATH));
  return JSON.parse(contentOf(changedStack(stack, change(file)).own.files.get(PATH)).text);
}

it.each([
  ['a sound is added', (json) => appendItem(json, ['bell', 'sounds'], 'mod:c'), { sounds: ['mod:c'] }],
  [
    'a sound is removed',
    (json) => removeValue(json, ['bell', 'sounds', 0]),
    { ...BELL, sounds: ['mod:b'], replace: true },
  ],
  [
    'the subtitle changes',
    (json) => setValue(json, ['bell', 'subtitle'], 'x'),
    { ...BELL, subtitle: 'x', replace: true },
  ],
  ['the event is removed', (json) => removeValue(json, ['bell']), { sounds: [], replace: true }],
])('only that event is written when %s', (_, editor, bell) => {
  expect(written((file) => file.edit(editor), { [PATH]: MINE })).toEqual({ ...MINE, bell });
});

it('starts an override empty, since a whole copy would double every sound', () => {
  expect(written((file) => file.override)).toEqual({});
});
