import { expect, test } from 'vitest';
import { audioPathOf } from '#shared/minecraft/ids.ts';
import { changedStack } from '#shared/pack/changed-stack.ts';
import { PackStack, packWith } from '#shared/pack/pack-stack.ts';
import { Project } from '#shared/project/project.ts';
import { moveChange } from '#shared/tools/refactor/rename-at.ts';
import { eventTarget } from '../audio-targets.ts';
import { loadModel } from '../model.ts';
import { soundOf } from '../sound-path.ts';
import { MAIN, stackOf } from '../testing/packs.ts';
import { chooseSound } from './add-sound.ts';

const EMPTY = stackOf({ event: { A: { path: [] }, B: { path: [] } }, machine: { M: { stream: {} } } });
const databaseOf = (stack) => loadModel(stack).expansions[0].database;

function withAudio(stack, id) {
  const [path, tone] = [audioPathOf(id), stack.top('assets/minecraft/sounds/sky/rain.ogg')];
  const file = { ...tone, path, read: (start, end) => tone.read(start, end) };
  return new PackStack(packWith(stack.own, [[path, file]]), []);
}

function dropped(stack, event, name) {
  const { files } = eventTarget(stack, databaseOf(stack), event).wire([{ name, id: `minecraft:${name}`, seconds: 1 }]);
  return changedStack(withAudio(stack, `minecraft:${name}`), files);
}

function filesPlayedBy(stack, path) {
  const files = new Project(stack).library.entriesOf(soundOf(path)).map(({ file }) => file);
  for (const file of files) expect(stack.top(file)).toBeDefined();
  return files.map((file) => file.replace(/.*\/sounds\/|\.ogg/g, ''));
}

function heardIn(stack, event) {
  const paths = databaseOf(stack).value.event.get(event).path;
  for (const path of paths) expect(stack.top(`assets/minecraft/sounds/${path}`)).toBeDefined();
  return [...new Set(paths.flatMap((path) => filesPlayedBy(stack, path)))];
}

const renamed = (stack, name, to) => {
  const [path, newPath] = [name, to].map((key) => audioPathOf(`minecraft:${key}`));
  return changedStack(stack, moveChange(stack, new Project(stack), path, newPath).files);
};

const ONE = dropped(EMPTY, 'A', 'owl_hoot_1');

test('numbered takes that are dropped on two events play in one each', () => {
  const stack = dropped(dropped(ONE, 'B', 'owl_hoot_2'), 'A', 'owl_hoot_3');
  expect(heardIn(stack, 'A')).toEqual(['owl_hoot_1', 'owl_hoot_3']);
  expect(heardIn(stack, 'B')).toEqual(['owl_hoot_2_b']);
});

test('a renamed take leaves the sound event of its old name', () => {
  const stack = renamed(dropped(ONE, 'A', 'owl_hoot_2'), 'owl_hoot_2', 'barn_owl');
  expect(filesPlayedBy(stack, 'owl_hoot_1.ogg')).toEqual(['owl_hoot_1']);
  expect(heardIn(stack, 'A')).toEqual(['owl_hoot_1', 'barn_owl']);
  expect(new Project(renamed(ONE, 'owl_hoot_1', 'barn_owl')).library.entriesOf('minecraft:owl_hoot_')).toBeUndefined();
});

test('a new name that the mod cannot tell from another event’s is refused', () => {
  expect(() => renamed(dropped(ONE, 'B', 'crow'), 'crow', 'owl_hoot_2')).toThrow(/one sound with owl_hoot_1.ogg/);
});

test('audio of another namespace can be chosen for an event and for a stream', () => {
  const sound = { name: 'frog_2', id: 'pond:frog_2', seconds: 1 };
  const stack = changedStack(withAudio(EMPTY, sound.id), new Project(EMPTY).audioImport.wire([sound]).files);
  const chosen = (jsonPath) =>
    changedStack(stack, chooseSound(stack, { file: MAIN, jsonPath, path: 'pond:frog_2.ogg' }).files);
  const inEvent = chosen(['event', 'A', 'path', 0]);
  expect(heardIn(inEvent, 'A')).toEqual(['frog_2']);
  expect(new Project(inEvent).library.entriesOf('pond:frog_2')[0].file).toBe('assets/minecraft/sounds/frog_2.ogg');
  expect(filesPlayedBy(chosen(['machine', 'M', 'stream', 'path']), 'frog_2.ogg')).toEqual(['frog_2']);
});
