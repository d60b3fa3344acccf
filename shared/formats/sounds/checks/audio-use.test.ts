import { describe, expect, test } from 'vitest';
import { changedStack } from '#shared/pack/changed-stack.ts';
import { contentOf } from '#shared/pack/pack-file.ts';
import { Project } from '#shared/project/project.ts';
import { testStack, type TestFiles } from '#shared/testing/packs.ts';
import { oggTone } from '#shared/testing/tone.ts';

const [mono, stereo] = [await oggTone({ seconds: 0.1 }), await oggTone({ seconds: 0.1, channels: 2 })];
const [minute, longer] = await Promise.all([60, 61].map((seconds) => oggTone({ seconds, sampleRate: 8000 })));
const [SOUNDS, A] = ['assets/inn/sounds.json', 'assets/inn/sounds/a.ogg'];

const stackOf = (files: TestFiles, ...bases: TestFiles[]) =>
  testStack({ 'pack.mcmeta': { pack: { description: 'Inn', pack_format: 34 } }, ...files }, ...bases);
const found = (code: string, files: TestFiles, ...bases: TestFiles[]) =>
  new Project(stackOf(files, ...bases)).problems.filter((problem) => problem.code === code);
const event = (key: string, ...sounds: unknown[]) => ({ [key]: { sounds } });

describe('stereo-at-position', () => {
  const notes = (files: TestFiles) => found('stereo-at-position', files);

  test('is on the entry, and offers to make the file mono', () => {
    expect(notes({ [SOUNDS]: event('block.door', 'inn:a'), [A]: stereo })).toMatchObject([
      { severity: 'info', file: SOUNDS, audioFix: { path: A, isMono: true } },
    ]);
  });

  test('is on a file that replaces one of the game’s by its path', () => {
    const path = 'assets/minecraft/sounds/mob/cow/say1.ogg';
    expect(notes({ [path]: stereo })).toMatchObject([{ file: path, message: expect.stringContaining('entity.cow') }]);
  });

  test('follows how the game plays its own events', () => {
    const inGame = (key: string) => notes({ 'assets/minecraft/sounds.json': event(key, 'inn:a'), [A]: stereo }).length;
    expect(['ambient.cave', 'music.menu', 'ui.button.click'].map(inGame)).toEqual([1, 0, 0]);
  });

  test('spares mono files, and events without a position', () => {
    expect(notes({ [SOUNDS]: event('block.door', 'inn:a'), [A]: mono })).toEqual([]);
    expect(notes({ [SOUNDS]: event('music.inn', 'inn:a'), [A]: stereo })).toEqual([]);
  });
});

describe('long-without-stream', () => {
  test.each([['inn:a'], [{ name: 'inn:a' }]])('streams the entry %j with its fix', (entry) => {
    const files = { [SOUNDS]: event('song', entry), [A]: longer };
    const [note] = found('long-without-stream', files);
    expect(note.message).toContain('61 s');
    const { text } = contentOf(changedStack(stackOf(files), note.fix.files).own.files.get(SOUNDS));
    expect(JSON.parse(text)).toEqual(event('song', { name: 'inn:a', stream: true }));
  });

  test('spares a file of one minute, and one that is streamed', () => {
    expect(found('long-without-stream', { [SOUNDS]: event('song', 'inn:a'), [A]: minute })).toEqual([]);
    const streamed = event('song', { name: 'inn:a', stream: true });
    expect(found('long-without-stream', { [SOUNDS]: streamed, [A]: longer })).toEqual([]);
  });
});

describe('unused-audio', () => {
  const B = 'assets/inn/sounds/b.ogg';
  const files = { [SOUNDS]: event('door', 'inn:a'), [A]: mono, [B]: mono };

  test('is a note on a file that no event names', () => {
    expect(found('unused-audio', files)).toMatchObject([{ severity: 'info', file: B }]);
  });

  test.each<[string, TestFiles, TestFiles]>([
    ['a base pack names it', {}, { 'assets/yard/sounds.json': event('gate', 'inn:b') }],
    ['a mob’s variant names it', { 'assets/minecraft/esf/entity/cow/ambient2.json': { sounds: ['inn:b'] } }, {}],
    ['sounds.json is broken', { [SOUNDS]: '{"door": ' }, {}],
    ['its namespace has no events', { [SOUNDS]: {} }, {}],
  ])('is not raised when %s', (_title, more, base) => {
    expect(found('unused-audio', { ...files, ...more }, base)).toEqual([]);
  });
});
