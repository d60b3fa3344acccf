import { expect, it } from 'vitest';
import { BEDROCK, JAVA } from '#shared/testing/game-sounds.ts';
import { placeOf, titleOf } from './groups.ts';
import { matcherOf } from './matching.ts';

const [matchJava, matchBedrock] = [matcherOf(JAVA), matcherOf(BEDROCK)];

it.each([
  ['entity.creeper.primed.wav', ['entity.creeper.primed']],
  ['My takes/Creeper Primed (2).WAV', ['entity.creeper.primed']],
  ['entity/cow/ambient/take 3.mp3', ['entity.cow.ambient']],
  ['creeper/primed_01.m4a', ['entity.creeper.primed']],
  ['assets/minecraft/sounds/random/fuse.ogg', ['entity.creeper.primed', 'entity.tnt.primed']],
  ['mob/creeper/say9.ogg', ['entity.creeper.hurt']],
  ['records/13.ogg', ['music_disc.13']],
  ['music_disc.11.wav', ['music_disc.11']],
  ['hurt.wav', []],
  ['holiday fuse.wav', []],
  ['owl 13.wav', []],
])('matches %s', (path, events) => {
  expect(matchJava(path).events).toEqual(events.map((name) => `minecraft:${name}`));
});

it('matches every event by its own name', () => {
  for (const [sounds, match] of [
    [JAVA, matchJava],
    [BEDROCK, matchBedrock],
  ])
    for (const { id } of sounds) expect(match(`${id.replace('minecraft:', '')}.wav`).events, id).toContain(id);
});

it("takes Java's names on Bedrock", () => {
  expect(matchBedrock('entity.cow.ambient.wav').events).toEqual(['mob.cow.say']);
});

it.each([
  ['minecraft:entity.creeper.primed', 'Mobs: Creeper › Primed'],
  ['minecraft:block.wood.break', 'Blocks: Wood › Break'],
  ['minecraft:music_disc.cat', 'Music: Discs › Cat'],
  ['minecraft:weather.rain', 'Weather: Rain'],
  ['minecraft:entity.arrow.shoot', 'Items: Arrow › Shoot'],
  ['minecraft:ui.button.click', 'Interface: Button › Click'],
  ['dig.wood', 'Blocks: Wood › Dig'],
  ['random.click', 'Interface: Button › Click'],
  ['big_cogs:block.mill.turn', 'Big cogs: Mill › Turn'],
])('files %s under %s', (id, expected) => {
  const place = placeOf([...JAVA, ...BEDROCK].find((sound) => sound.id === id) ?? { id, aliases: [] });
  expect(`${place.group}: ${titleOf(place)}`).toBe(expected);
});

it('leaves few events without a group', () => {
  for (const sounds of [JAVA, BEDROCK])
    expect(sounds.filter((sound) => placeOf(sound).group === 'Other').length).toBeLessThan(sounds.length / 20);
});
