import { withoutMinecraft } from '#shared/minecraft/ids.ts';
import { dropMinecraft, rewriteNames } from '../values/rewrites.ts';
import { conditionsIn, yesOrNo } from './condition.ts';

export const ITEM_KEYWORDS = {
  none: 'holding and wearing nothing',
  any: 'holding or wearing something',
  holding: 'holding something',
  wearing: 'wearing something',
};

export const ENTITY_CONDITIONS = conditionsIn('Entity', {
  name: {
    aliases: ['names'],
    label: 'Name',
    help: 'What its name tag says, or a player’s name. It never matches for an entity without a name.',
    kind: 'text',
    example: 'ipattern:*duck*',
    reads: ['name'],
    rewrite: rewriteNames,
  },
  baby: yesOrNo('baby', 'Baby', 'Whether the mob is young.'),
  health: {
    label: 'Health',
    help: 'In points, two to a heart, or in percent of its full health.',
    kind: 'decimals',
    example: '0-50%',
    min: 0,
    reads: ['health', 'maxHealth'],
  },
  maxHealth: {
    aliases: ['max_health'],
    label: 'Full health',
    help: 'Its health when unhurt, in points.',
    kind: 'decimals',
    example: '30-40',
    min: 0,
    reads: ['maxHealth'],
    isLocked: true,
  },
  speed: {
    aliases: ['maxSpeed', 'speeds'],
    label: 'Speed',
    help: 'How fast the mob is able to go, not how fast it goes now.',
    kind: 'decimals',
    example: '0.2-0.3',
    min: 0,
    reads: ['speed'],
    isLocked: true,
  },
  moving: { ...yesOrNo('moving', 'Moving', 'Whether it moves sideways at all.'), aliases: ['is_moving'] },
  angry: {
    ...yesOrNo(
      'angry',
      'Angry',
      'For mobs that can be provoked, such as wolves, bees and endermen, and for blazes, guardians and most illagers.',
    ),
    aliases: ['isAngry', 'is_angry', 'aggressive', 'is_aggressive'],
  },
  items: {
    aliases: ['item'],
    label: 'Items',
    help: 'What it holds or wears. The keywords none, any, holding and wearing, used alone, test for items of any kind.',
    kind: 'items',
    example: 'holding',
    words: Object.keys(ITEM_KEYWORDS),
    isOpen: true,
    reads: ['heldItems', 'wornItems'],
    sense: ({ heldItems, wornItems }) =>
      (heldItems ?? wornItems) && [heldItems ?? [], wornItems ?? []].flat().map(withoutMinecraft),
    rewrite: dropMinecraft,
    isLowerCased: true,
  },
  teams: {
    aliases: ['team'],
    label: 'Team',
    help: 'Its team on the scoreboard.',
    kind: 'text',
    example: 'red',
    reads: ['team'],
  },
  isTeammate: {
    ...yesOrNo('teammate', 'Teammate', 'Whether it is on the side of the player who listens.'),
    aliases: ['teammate'],
  },
  isCreative: { ...yesOrNo('creative', 'In creative mode', 'For players only.'), aliases: ['creative'] },
  isClientPlayer: {
    ...yesOrNo('clientPlayer', 'Is the listener', 'Whether it is the player who listens.'),
    aliases: ['clientPlayer'],
    isLocked: true,
  },
  isSpawner: {
    ...yesOrNo('spawner', 'In a spawner', 'Whether it is the small mob that spins in a spawner.'),
    aliases: ['spawner'],
    isLocked: true,
  },
});

export const SPECIES_CONDITIONS = conditionsIn('Certain mobs', {
  colors: {
    aliases: ['collarColors'],
    label: 'Colour',
    help: 'The dye of a sheep, shulker or tropical fish, of a pet’s collar or of a llama’s carpet.',
    kind: 'text',
    example: 'red',
    words:
      'white orange magenta light_blue yellow lime pink gray light_gray cyan purple blue brown green red black'.split(
        ' ',
      ),
    reads: ['color'],
    isLowerCased: true,
  },
  professions: {
    label: 'Profession',
    help: 'The job of a villager or zombie villager. Part of a name is enough: smith matches toolsmith and weaponsmith.',
    kind: 'professions',
    example: 'farmer',
    words:
      'none armorer butcher cartographer cleric farmer fisherman fletcher leatherworker librarian mason nitwit shepherd toolsmith weaponsmith'.split(
        ' ',
      ),
    isOpen: true,
    reads: ['profession', 'professionLevel'],
  },
  sizes: {
    aliases: ['size'],
    label: 'Size',
    help: 'Slimes and magma cubes are 0, 1 or 3. Phantoms have sizes too, and all other mobs are 0.',
    kind: 'integers',
    example: '0',
    min: 0,
    max: 255,
    reads: ['size'],
  },
  variant: {
    aliases: ['variants'],
    label: 'Breed',
    help: 'The mob’s variant, such as tabby. From Minecraft 1.21.5 the mod sees only the kind of mob, such as cat.',
    kind: 'text',
    example: 'tabby',
    reads: ['variant'],
    isLocked: true,
  },
  jump: {
    aliases: ['jumpStrength', 'jumpHeight'],
    label: 'Jump strength',
    help: 'How high a horse, donkey or similar mob jumps.',
    kind: 'decimals',
    example: '0.5-1',
    min: 0,
    reads: ['jump'],
    isLocked: true,
  },
  creeperCharged: {
    ...yesOrNo('creeperCharged', 'Charged creeper', 'Whether lightning has struck the creeper.'),
    aliases: ['creeper_charged'],
  },
  screamingGoat: {
    ...yesOrNo('screamingGoat', 'Screaming goat', 'Whether the goat is one of the rare loud ones.'),
    aliases: ['screaming_goat'],
    isLocked: true,
  },
  playerCreated: {
    ...yesOrNo('playerCreated', 'Built golem', 'Whether a player made the iron golem.'),
    aliases: ['player_created'],
    isLocked: true,
  },
  hiddenGene: {
    aliases: ['gene'],
    label: 'Hidden gene',
    help: 'The gene that a panda carries without showing it.',
    kind: 'text',
    example: 'brown',
    words: ['normal', 'lazy', 'worried', 'playful', 'brown', 'weak', 'aggressive'],
    reads: ['hiddenGene'],
    isLowerCased: true,
    isLocked: true,
  },
  llamaInventory: {
    label: 'Llama’s chest',
    help: 'How many columns its chest has, or 0 for no chest.',
    kind: 'integers',
    example: '3-5',
    min: 0,
    max: 5,
    reads: ['llamaInventory'],
    isLocked: true,
  },
});

const data = { kind: 'nbt', example: 'exists:true' } as const;
const PATHS = 'Dots separate nested keys, and * stands for every item of a list.';

export const DATA_CONDITIONS = conditionsIn('Entity data', {
  nbt: {
    ...data,
    label: 'Data',
    help: `A value in the entity’s NBT, as far as the player’s game knows it. ${PATHS}`,
    subKey: { noun: 'path', example: 'Owner' },
    reads: ['nbt'],
  },
  nbtClient: {
    ...data,
    label: 'Listener’s data',
    help: `A value in the NBT of the player who listens. ${PATHS}`,
    subKey: { noun: 'path', example: 'SelectedItem' },
    reads: ['clientNbt'],
  },
  nbtVehicle: {
    ...data,
    label: 'Vehicle’s data',
    help: `A value in the NBT of what the entity rides. ${PATHS}`,
    subKey: { noun: 'path', example: 'Saddle' },
    reads: ['vehicleNbt'],
  },
});
