import { expect, it } from 'vitest';
import { withoutMinecraft } from '#shared/minecraft/ids.ts';
import { BEDROCK, JAVA } from '#shared/testing/game-sounds.ts';
import { searchSounds } from './search.ts';

function find(sounds, search) {
  const { items, isPartial } = searchSounds(sounds, search, ({ id, aliases }) =>
    [withoutMinecraft(id), ...aliases].join(' '),
  );
  return { names: items.map(({ id }) => withoutMinecraft(id)), isPartial };
}

it.each([
  ['creeper hiss', 'entity.creeper.primed', 'random.fuse'],
  ["The Creeper's hissing sound", 'entity.creeper.primed', 'random.fuse'],
  ['moo', 'entity.cow.ambient', 'mob.cow.say'],
  ['dog barking', 'entity.wolf.ambient', 'mob.wolf.bark'],
  ['gravel footsteps', 'block.gravel.step', 'step.gravel'],
  ['creeper dies', 'entity.creeper.death', 'mob.creeper.death'],
  ['xp pickup', 'entity.experience_orb.pickup', 'random.orb'],
  ['chests opening', 'block.chest.open', 'random.chestopen'],
])('finds "%s" in both editions', (search, java, bedrock) => {
  expect(find(JAVA, search)).toEqual({ names: expect.arrayContaining([java]), isPartial: false });
  expect(find(BEDROCK, search)).toEqual({ names: expect.arrayContaining([bedrock]), isPartial: false });
});

it('finds no more than was asked for', () => {
  expect(find(JAVA, 'creeper hiss').names).toEqual(['entity.creeper.primed']);
  expect(find(JAVA, 'qqq')).toEqual({ names: [], isPartial: false });
});

it('falls back on the sounds with the most words, and says so', () => {
  expect(find(JAVA, 'creeper qqq')).toEqual({ names: find(JAVA, 'creeper').names, isPartial: true });
});

it('finds every tenth event by its own name', () => {
  for (const { id } of JAVA.filter((_, index) => index % 10 === 0))
    expect(find(JAVA, withoutMinecraft(id)).names).toContain(withoutMinecraft(id));
});
