import { expect, test } from 'vitest';
import { eventsPlaying, gameEventsOf } from '#shared/minecraft/sounds/java.ts';
import { testStack, type TestFiles } from '#shared/testing/packs.ts';
import { oggTone } from '#shared/testing/tone.ts';
import { converted } from '../testing/convert.ts';

const [LOW, HIGH] = [await oggTone({ seconds: 0.1 }), await oggTone({ seconds: 0.1, hertz: 880 })];
const SOUNDS = 'assets/minecraft/sounds.json';
const at = (path: string) => `assets/minecraft/sounds/${path}.ogg`;
const MINE = { replace: true, sounds: ['mine'] };

function updated(format: number, minecraft: string, files: TestFiles) {
  const stack = testStack({ 'pack.mcmeta': { pack: { pack_format: format, description: 'Inn' } }, ...files });
  return converted(stack, 'java', { minecraft });
}

test('renames events, files and entries, and leaves every other byte alone', () => {
  const before = `{\r\n\t"record.cat" : {"replace":true, "sounds":["mine", "mob/zombiepig/zpig1", {"name":"block.note.harp","type":"event"}]},\r\n\t"jingle":{"sounds":["music/game/calm1"]}\r\n}`;
  const files = {
    [SOUNDS]: before,
    [at('mine')]: LOW,
    [at('music/game/calm1')]: LOW,
    'assets/inn/textures/a.png': 'x',
  };
  const { text, json, paths, problems, codesOf } = updated(3, '1.21.1', files);
  expect(text(SOUNDS)).toBe(
    before
      .replace('record.cat', 'music_disc.cat')
      .replace('zombiepig', 'zombified_piglin')
      .replace('note.', 'note_block.')
      .replace('calm1', 'minecraft'),
  );
  expect(json('pack.mcmeta')).toEqual({ pack: { pack_format: 34, description: 'Inn' } });
  expect(paths).toEqual(['assets/inn/textures/a.png', SOUNDS, at('mine'), at('music/game/minecraft'), 'pack.mcmeta']);
  expect(codesOf('minecraft:record.cat')).toEqual(['event-renamed', 'entry-renamed']);
  expect(problems()).toEqual([]);
});

test('gives each part of a split event the sounds, and reports what was removed', () => {
  const events = { 'dig.cloth': { category: 'block', ...MINE }, 'mob.wolf.howl': { sounds: ['howl'] } };
  const { json, paths, codesOf, problems } = updated(1, '1.21.8', {
    [SOUNDS]: events,
    [at('mine')]: LOW,
    [at('howl')]: LOW,
  });
  expect(json(SOUNDS)).toEqual({ 'block.wool.break': MINE, 'block.wool.place': MINE });
  expect(codesOf('minecraft:dig.cloth')).toEqual(['event-split', 'category']);
  expect([codesOf('minecraft:mob.wolf.howl'), codesOf(at('howl'))]).toEqual([['event-removed'], ['file-unneeded']]);
  expect(paths).not.toContain(at('howl'));
  expect(problems()).toEqual([]);
});

test('moves files that change places at once', () => {
  const [open2, open4] = [at('block/wooden_door/open2'), at('block/wooden_door/open4')];
  const { stack } = updated(9, '1.19.3', { [at('block/wooden_door/open3')]: LOW, [open4]: HIGH });
  expect(stack.own.files.get(at('block/wooden_door/open1')).read()).toEqual(LOW);
  expect(stack.own.files.get(open2).read()).toEqual(HIGH);
  expect(stack.own.files.has(open4)).toBe(false);
});

test('says which events no longer play a file', () => {
  expect(updated(1, '1.12.2', { [at('random/chestopen')]: LOW }).codesOf(at('random/chestopen'))).toEqual([
    'file-reach-changed',
  ]);
});

test('keeps the newer of two names, also where pack.mcmeta was raised by hand', () => {
  const events = { 'record.cat': { sounds: ['mine'] }, 'music_disc.cat': MINE, 'record.far': MINE };
  const { json, codesOf } = updated(34, '1.21.1', { [SOUNDS]: events, [at('mine')]: LOW });
  expect(json(SOUNDS)).toEqual({ 'music_disc.cat': MINE, 'music_disc.far': MINE });
  expect(codesOf('minecraft:record.cat')).toEqual(['event-superseded']);
});

test('makes a pack for 1.8 one that a new release loads', () => {
  const { json, paths, problems } = updated(1, '26.2', {
    'assets/inn/sounds.json':
      '// By Ann\n{ Door: { "category": "block", "subtitle": "inn.door", "sounds": ["Old Door"] } }',
    'assets/inn/sounds/Old Door.ogg': LOW,
    'assets/inn/lang/en_US.lang': 'inn.door=Door creaks',
  });
  expect(json('assets/inn/sounds.json')).toEqual({ door: { subtitle: 'inn.door', sounds: ['inn:old_door'] } });
  expect(paths).toContain('assets/inn/sounds/old_door.ogg');
  expect(json('assets/inn/lang/en_us.json')).toEqual({ 'inn.door': 'Door creaks' });
  expect(problems().filter(({ file }) => !file.endsWith('.lang'))).toEqual([]);
});

test("follows a rename into a mod's files", () => {
  const stem = 'assets/minecraft/esf/entity/wolf/ambient';
  const files = { [`${stem}.properties`]: 'sounds.1=2', [`${stem}2.json`]: { sounds: ['mob/wolf/bark1'] } };
  expect(updated(34, '1.21.8', files).json(`${stem}2.json`)).toEqual({ sounds: ['mob/wolf/classic/bark1'] });
});

test('reports what it could not fix, and does not go back', () => {
  const files = { [SOUNDS]: { 'entity.creeper.hiss': MINE }, [at('mine')]: LOW };
  expect(updated(15, '1.21.1', files).codesOf(SOUNDS)).toEqual(['needs-attention']);
  expect(() => updated(15, '1.12.2', files)).toThrow('is for Minecraft 1.20 to 1.20.1, and an update cannot go back');
});

test.each([
  ['1.8.9', 1],
  ['1.12.2', 3],
  ['1.19.2', 9],
])('a pack that replaces every event and file of %s has no problem on 26.2', (release, format) => {
  const events = gameEventsOf(release);
  const { problems, paths } = updated(format, '26.2', {
    [SOUNDS]: Object.fromEntries(events.map(({ name, entries }) => [name, { replace: true, sounds: entries }])),
    ...Object.fromEntries(events.flatMap(({ files }) => files.map((path) => [at(path), LOW]))),
  });
  expect(problems().flatMap(({ code, message }) => (/out-of-range|unused-key/.test(code) ? [] : message))).toEqual([]);
  const audio = paths.flatMap((path) => /sounds\/(.*)\.ogg$/.exec(path)?.[1] ?? []);
  expect(audio.filter((path) => eventsPlaying('26.2', path).length > 0).length / audio.length).toBeGreaterThan(0.98);
});
