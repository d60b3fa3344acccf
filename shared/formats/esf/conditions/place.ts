import { BIOME, BIOME_TAG, BLOCK } from '#shared/minecraft/game-facts.ts';
import { withoutMinecraft } from '#shared/minecraft/ids.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import { TICKS_PER_DAY } from '#shared/world/world.ts';
import type { Entity } from '../entity.ts';
import { dropMinecraft, rewriteBiomes } from '../values/rewrites.ts';
import { conditionsIn, type Sensed } from './condition.ts';

const height = { reads: ['y'], isLocked: true, sense: ({ y }: Entity): Sensed => y && Math.floor(y) } as const;
const block = { kind: 'blocks', suggests: BLOCK, isLowerCased: true, rewrite: dropMinecraft } as const;

const atFeet = {
  ...block,
  reads: ['blockIn', 'blockUnder'],
  sense: ({ spawner, blockIn, blockUnder }: Entity): Sensed =>
    spawner ? ['spawner'] : [blockIn, blockUnder].filter((id) => id !== null),
} as const;

const both = (below: string | null, above: string | null): Sensed =>
  below === null || above === null ? null : [below, above];

const NEVER_READ = 'ETF 7.1 never reads this key, so the rule matches as if it were not there.';
const ROOF_TOO = 'By a bug in ETF 7.1 the block overhead must match too, so it never matches under the open sky.';

function dimensionName(id: string): string {
  if (withNamespace(id).endsWith(':overworld_caves')) return 'overworld';
  return withNamespace(id).replace(/^minecraft:(?=(?:overworld|the_nether|the_end)$)/, '');
}

export const PLACE_CONDITIONS = conditionsIn('Place', {
  biomes: {
    aliases: ['biome'],
    label: 'Biome',
    help: 'The biome that the entity stands in.',
    kind: 'text',
    example: 'swamp',
    suggests: BIOME,
    reads: ['biome'],
    sense: ({ biome }) => biome && withoutMinecraft(biome).replaceAll(/[^\w:-]/g, ''),
    rewrite: rewriteBiomes,
    isLowerCased: true,
    isLocked: true,
  },
  biomeTag: {
    aliases: ['biomeTags'],
    label: 'Biome tag',
    help: 'A family of biomes, such as all forests. Write it without #.',
    kind: 'ids',
    example: 'is_forest',
    suggests: BIOME_TAG,
    reads: ['biomeTags'],
    isLocked: true,
  },
  temperature: {
    label: 'Temperature',
    help: 'How warm the biome is at this height. Snow falls below 0.15, and a desert has 2.',
    kind: 'decimals',
    example: '-1-0.15',
    reads: ['temperature'],
    isLocked: true,
  },
  dimension: {
    label: 'Dimension',
    help: 'The dimension that the entity is in. The three of the game are written without minecraft:.',
    kind: 'text',
    example: 'the_nether',
    words: ['overworld', 'the_nether', 'the_end'],
    isOpen: true,
    reads: ['dimension'],
    sense: ({ dimension }) => dimension && dimensionName(dimension),
    isLocked: true,
  },
  heights: {
    ...height,
    aliases: ['height'],
    label: 'Height',
    help: 'The Y of the entity’s feet.',
    kind: 'integers',
    example: '-64-40',
  },
  minHeight: {
    ...height,
    label: 'Lowest height',
    help: 'The entity is at this Y or above, up to 319. It is ignored in a rule that has "heights".',
    kind: 'integer',
    example: '100',
  },
  maxHeight: {
    ...height,
    label: 'Highest height',
    help: 'The entity is at this Y or below, down to -64. It is ignored in a rule that has "heights".',
    kind: 'integer',
    example: '40',
  },
  light: {
    label: 'Light',
    help: 'How bright it is where the entity stands, from the sky or from blocks.',
    kind: 'integers',
    example: '0-7',
    min: 0,
    max: 15,
    reads: ['light'],
  },
  distance: {
    aliases: ['distanceFromPlayer'],
    label: 'Distance',
    help: 'How far the entity is from the player who listens.',
    kind: 'decimals',
    example: '0-8',
    min: 0,
    unit: 'blocks',
    reads: ['distance'],
  },
  blocks: {
    ...atFeet,
    aliases: ['block'],
    label: 'Block',
    help: 'The block that the entity stands in or on. A state can follow it, as in oak_slab:type=top.',
    example: 'sand',
  },
  blockSpawned: {
    ...atFeet,
    label: 'First block',
    help: 'The block that the entity stood in or on when it was first heard.',
    example: 'mycelium',
    isLocked: true,
  },
  blockBelow: {
    ...block,
    label: 'Block below',
    help: `The first block downwards that is not air. ${ROOF_TOO}`,
    example: 'stone',
    reads: ['blockBelow', 'blockAbove'],
    sense: (entity) => both(entity.blockBelow, entity.blockAbove),
    needsAll: true,
  },
  blockBelowSolid: {
    ...block,
    label: 'Solid block below',
    help: `The first full, opaque block downwards. ${ROOF_TOO}`,
    example: 'deepslate',
    reads: ['blockBelowSolid', 'blockAboveSolid'],
    sense: (entity) => both(entity.blockBelowSolid, entity.blockAboveSolid),
    needsAll: true,
  },
  blockAbove: {
    ...block,
    label: 'Block above',
    help: 'Meant for the first block upwards.',
    example: 'stone',
    reads: [],
    unused: NEVER_READ,
  },
  blockAboveSolid: {
    ...block,
    label: 'Solid block above',
    help: 'Meant for the first full block upwards.',
    example: 'stone',
    reads: [],
    unused: NEVER_READ,
  },
});

export const SKY_CONDITIONS = conditionsIn('Time and weather', {
  weather: {
    label: 'Weather',
    help: 'The weather of the whole world, even where no rain falls. A thunderstorm counts as rain too.',
    kind: 'text',
    example: 'rain',
    words: ['clear', 'rain', 'thunder'],
    reads: ['weather'],
    isLowerCased: true,
    isLocked: true,
  },
  dayTime: {
    label: 'Time of day',
    help: '0 is sunrise, 6000 noon, 12000 sunset and 18000 midnight. A stretch across sunrise takes two ranges.',
    kind: 'ticks',
    example: '13000-23000',
    min: 0,
    max: TICKS_PER_DAY - 1,
    unit: 'ticks',
    reads: ['dayTime'],
    sense: ({ dayTime }) => Math.floor(dayTime) % TICKS_PER_DAY,
  },
  moonPhase: {
    label: 'Moon',
    help: 'The phase of the moon, which moves on each night.',
    kind: 'integers',
    example: '0',
    min: 0,
    max: 7,
    numberNames: [
      'full',
      'waning gibbous',
      'last quarter',
      'waning crescent',
      'new',
      'waxing crescent',
      'first quarter',
      'waxing gibbous',
    ],
    reads: ['moonPhase'],
    isLocked: true,
  },
});
