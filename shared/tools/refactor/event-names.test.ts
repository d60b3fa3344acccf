import { expect, it } from 'vitest';
import { changedStack } from '#shared/pack/changed-stack.ts';
import { contentOf } from '#shared/pack/pack-file.ts';
import { SOUND_EVENT } from '#shared/pack/symbols.ts';
import { Project } from '#shared/project/project.ts';
import { testStack } from '#shared/testing/packs.ts';
import { respellChange } from './rename-at.ts';
import { renameChange } from './rename.ts';

const SOUNDS = 'assets/minecraft/sounds.json';
const EVENT = { sounds: [] };
const stackWith = (key, format) =>
  testStack(
    { 'pack.mcmeta': { pack: { pack_format: format, description: '' } }, [SOUNDS]: { [key]: EVENT } },
    { [SOUNDS]: { 'music_disc.cat': EVENT, 'music_disc.far': EVENT } },
  );
const keysAfter = (stack, change) =>
  Object.keys(JSON.parse(contentOf(changedStack(stack, change.files).own.files.get(SOUNDS)!).text));

it.each([
  ['record.cat', 'music_disc.cat', 34],
  ['music_disc.far', 'music_disc.cat', 34],
  ['record.cat', 'minecraft:music_disc.cat', 34],
  ['record.cat', 'minecraft:music_disc.cat', 3],
])("renames %s to the game's %s in format %s", (key, typed, format) => {
  const stack = stackWith(key, format);
  const change = renameChange(stack, new Project(stack), { kind: SOUND_EVENT, name: `minecraft:${key}` }, typed);
  expect(keysAfter(stack, change)).toEqual(['music_disc.cat']);
});

it("leaves the file's own namespace out of a key that is renamed in the form, and refuses another", () => {
  const stack = stackWith('music_disc.far', 3);
  const respell = (typed) =>
    respellChange(stack, new Project(stack), { path: SOUNDS, jsonPath: ['music_disc.far'], part: 'key' }, typed);
  expect(keysAfter(stack, respell('minecraft:music_disc.cat'))).toEqual(['music_disc.cat']);
  expect(() => respell('mod:horn')).toThrow('Leave out the namespace');
});
