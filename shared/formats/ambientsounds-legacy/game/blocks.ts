import { BLOCKS_1_12 } from '#shared/minecraft/blocks-1-12.ts';

/** Whether Minecraft 1.12 lacks this block. One of a mod gets the benefit of the doubt. */
export function isUnknownBlock(id: string): boolean {
  return id.startsWith('minecraft:') && !BLOCKS_1_12.has(id.slice('minecraft:'.length));
}

export const TOP_BLOCK_CHOICES = {
  '1.12': {
    grass: 'Most biomes',
    sand: 'Deserts, mesas and beaches',
    snow: 'Ice spikes',
    mycelium: 'Mushroom islands',
  },
  '1.16': {
    grass_block: 'Most biomes',
    sand: 'Deserts and beaches',
    red_sand: 'Badlands',
    snow_block: 'Ice spikes',
    mycelium: 'Mushroom fields',
  },
};
