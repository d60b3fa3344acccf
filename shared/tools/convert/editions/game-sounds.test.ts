import { describe, expect, test } from 'vitest';
import { newManifestText } from '#shared/formats/bedrock/manifest.ts';
import { DEFINITIONS_PATH } from '#shared/formats/bedrock/names.ts';
import { gameEventNamesOf } from '#shared/minecraft/sounds/java.ts';
import { testStack, type TestFiles } from '#shared/testing/packs.ts';
import { oggTone } from '#shared/testing/tone.ts';
import { converted } from '../testing/convert.ts';

const MONO = await oggTone({ seconds: 0.1 });
const SOUNDS = 'assets/minecraft/sounds.json';
const MINE = { replace: true, sounds: ['inn:a'] };

function toBedrock(events: object, more: TestFiles = {}, format = 69) {
  const meta = { pack: { pack_format: format, description: 'Inn' } };
  const files = { 'pack.mcmeta': meta, [SOUNDS]: events, 'assets/inn/sounds/a.ogg': MONO, ...more };
  const result = converted(testStack(files), 'bedrock');
  return { ...result, events: result.json(DEFINITIONS_PATH).sound_definitions };
}

describe("the game's sounds, to Bedrock", () => {
  test('all but a few events have a match', () => {
    const names = gameEventNamesOf('1.21.10');
    const { codesOf } = toBedrock(Object.fromEntries(names.map((name) => [name, MINE])));
    const unmatched = names.filter((name) => codesOf(`minecraft:${name}`).includes('vanilla-event-unknown'));
    expect(names.length - unmatched.length).toBeGreaterThanOrEqual(1700);
    expect(unmatched).toContain('block.bell.resonate');
  });

  test("an event gets Bedrock's category, volume and distances", () => {
    const { events, problems, codesOf } = toBedrock({ 'weather.rain': MINE, 'music_disc.cat': MINE });
    expect(events).toEqual({
      'ambient.weather.rain': {
        category: 'weather',
        min_distance: 100,
        sounds: [{ name: 'sounds/inn/a', volume: 0.02 }],
      },
      'record.cat': {
        category: 'record',
        max_distance: 64,
        sounds: [{ name: 'sounds/inn/a', volume: 0.5, stream: true }],
      },
    });
    expect(codesOf('minecraft:weather.rain')).toContain('shared-event');
    expect(problems()).toEqual([]);
  });

  test('of events that share one, the nearest is taken; a guess is reported', () => {
    const { events, codesOf } = toBedrock({
      'block.metal.break': { replace: true, sounds: [] },
      'block.stone.break': MINE,
      'block.note_block.imitate.piglin': MINE,
    });
    expect(events['dig.stone'].sounds).toEqual(['sounds/inn/a']);
    expect(codesOf('minecraft:block.metal.break')).toEqual(['shared-event-taken']);
    expect(codesOf('minecraft:block.note_block.imitate.piglin')).toContain('vanilla-event-guessed');
  });

  test("an event that adds to the game's keeps its sounds, with no game linked and no audio copied", () => {
    const { events, paths, problems } = toBedrock({ 'entity.creeper.primed': { sounds: ['inn:a'] }, jingle: MINE });
    expect(events['random.fuse'].sounds).toEqual(['sounds/random/fuse', 'sounds/inn/a']);
    expect(paths.filter((path) => path.endsWith('.ogg'))).toEqual(['sounds/inn/a.ogg']);
    expect(problems()).toEqual([]);
  });

  test("an old pack's names and paths go through the renames", () => {
    const audio = ['music/game/calm1', 'ambient/cave/cave1'].map((path) => [
      `assets/minecraft/sounds/${path}.ogg`,
      MONO,
    ]);
    const { events, paths } = toBedrock({ 'block.note.harp': MINE }, Object.fromEntries(audio), 3);
    expect(Object.keys(events)).toEqual(['note.harp']);
    expect(paths).toEqual(expect.arrayContaining(['sounds/cave/cave1.ogg', 'sounds/music/game/minecraft.ogg']));
  });

  test("the pack's own file does not land on one of Bedrock's", () => {
    const { events } = toBedrock(
      { drip: { sounds: ['cave/cave1'] } },
      { 'assets/minecraft/sounds/cave/cave1.ogg': MONO },
    );
    expect(events.drip.sounds).toEqual(['sounds/cave/cave1_2']);
  });
});

describe("the game's sounds, to Java", () => {
  test('there and back, they are at the same level', () => {
    const quiet = { replace: true, sounds: [{ name: 'inn:a', volume: 0.5 }] };
    const there = toBedrock({ 'weather.rain': quiet }, { 'assets/minecraft/sounds/ambient/cave/cave1.ogg': MONO });
    const { json, paths, problems, codesOf } = converted(there.stack, 'java', { minecraft: '1.21.10' });
    expect(Object.keys(json(SOUNDS))).toEqual(['weather.rain', 'weather.rain.above']);
    expect(json(SOUNDS)['weather.rain']).toMatchObject({ replace: true, sounds: [{ volume: 0.5 }] });
    expect(paths).toContain('assets/minecraft/sounds/ambient/cave/cave1.ogg');
    expect(codesOf('ambient.weather.rain')).toEqual(['shared-event']);
    expect(problems()).toEqual([]);
  });

  test('they get the names of the chosen release', () => {
    const event = { sounds: ['sounds/mob/wolf/bark1'] };
    const stack = testStack({
      'manifest.json': newManifestText('Inn', '', ''),
      [DEFINITIONS_PATH]: { 'record.cat': event, 'note.harp': event, 'mob.warden.roar': event },
    });
    const { json, codesOf } = converted(stack, 'java', { minecraft: '1.12.2' });
    expect(Object.keys(json(SOUNDS))).toEqual(['record.cat', 'block.note.harp', 'mob.warden.roar']);
    expect(json(SOUNDS)['record.cat'].sounds).toEqual(['minecraft:mob/wolf/bark1']);
    expect(codesOf('mob.warden.roar')).toEqual(['vanilla-event-unknown']);
  });
});
