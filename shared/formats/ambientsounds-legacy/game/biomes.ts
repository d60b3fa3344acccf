import { grouped } from '#shared/basics/grouped.ts';
import { biomeFacts, BIOME_IDS } from '#shared/minecraft/game-facts.ts';
import { keyOf, withoutMinecraft } from '#shared/minecraft/ids.ts';
import { biomeOf1_12 } from '#shared/minecraft/old-biomes.ts';
import type { Game } from '../names.ts';
import type { Biome } from '../readings/section.ts';

// What the mod asks of the biomes of 1.12 and 1.16, beyond their names.

type Growth = Partial<Omit<Biome, 'name' | 'distance' | 'temperature' | 'topBlock'>>;

interface Family {
  /** All that the 1.16 build knows of a biome's name. */
  readonly category: string;
  readonly topBlock?: string;
  readonly growth?: Growth;
  /** Their numbers. */
  readonly members: readonly number[];
  /** By number, where it is not the family's. */
  readonly trees?: Readonly<Record<number, number>>;
}

const TREELESS = -999;

const FAMILIES: readonly Family[] = [
  {
    category: 'plains',
    growth: { flowersPerChunk: 4, grassPerChunk: 10 },
    members: [1, 129],
  },
  {
    category: 'forest',
    growth: { treesPerChunk: 10, grassPerChunk: 2 },
    members: [4, 132, 27, 155, 29, 18, 28, 156, 157],
    trees: { 132: 6, 29: TREELESS, 157: TREELESS },
  },
  {
    category: 'taiga',
    growth: { treesPerChunk: 10, mushroomsPerChunk: 1 },
    members: [5, 30, 31, 32, 160, 19, 33, 133, 158, 161],
  },
  {
    category: 'jungle',
    growth: { treesPerChunk: 50, grassPerChunk: 25, flowersPerChunk: 4 },
    members: [21, 23, 22, 149, 151],
    trees: { 23: 2, 151: 2 },
  },
  {
    category: 'swamp',
    growth: {
      treesPerChunk: 2,
      flowersPerChunk: 1,
      grassPerChunk: 5,
      deadbushPerChunk: 1,
      mushroomsPerChunk: 8,
      reedsPerChunk: 10,
      waterlilyPerChunk: 4,
    },
    members: [6, 134],
  },
  {
    category: 'savanna',
    growth: { treesPerChunk: 1, flowersPerChunk: 4, grassPerChunk: 20 },
    members: [35, 36, 163, 164],
    trees: { 163: 2, 164: 2 },
  },
  {
    category: 'desert',
    topBlock: 'sand',
    growth: { treesPerChunk: TREELESS, deadbushPerChunk: 2, reedsPerChunk: 50, cactiPerChunk: 10 },
    members: [2, 17, 130],
  },
  {
    category: 'mesa',
    topBlock: 'sand',
    growth: { treesPerChunk: TREELESS, flowersPerChunk: 0, deadbushPerChunk: 20, reedsPerChunk: 3, cactiPerChunk: 5 },
    members: [37, 38, 165, 39, 166, 167],
    trees: { 38: 5, 166: 5 },
  },
  {
    category: 'extreme_hills',
    members: [3, 34, 131, 20, 162],
    trees: { 34: 3, 20: 3 },
  },
  {
    category: 'icy',
    members: [12, 13],
  },
  { category: 'icy', topBlock: 'snow', members: [140] },
  {
    category: 'beach',
    topBlock: 'sand',
    growth: { treesPerChunk: TREELESS },
    members: [16, 26],
  },
  { category: 'none', topBlock: 'stone', members: [25], trees: { 25: TREELESS } },
  { category: 'river', members: [7, 11] },
  {
    category: 'ocean',
    members: [0, 10, 24],
  },
  { category: 'mushroom', topBlock: 'mycelium', members: [14, 15], trees: { 14: -100, 15: -100 } },
  {
    category: 'nether',
    members: [8],
  },
  {
    category: 'the_end',
    topBlock: 'dirt',
    members: [9],
  },
  { category: 'none', members: [127] },
];

const USUAL_GROWTH: Required<Growth> = {
  treesPerChunk: 0,
  waterlilyPerChunk: 0,
  flowersPerChunk: 2,
  grassPerChunk: 1,
  deadbushPerChunk: 0,
  mushroomsPerChunk: 0,
  reedsPerChunk: 0,
  cactiPerChunk: 0,
};

const TOP_BLOCKS_1_16: Readonly<Record<string, string>> = {
  mesa: 'red_sand',
  nether: 'netherrack',
  the_end: 'end_stone',
};
const RENAMED_TOP_BLOCKS: Readonly<Record<string, string>> = { grass: 'grass_block', snow: 'snow_block' };

const familyOf = (id: string): Family | undefined => {
  const number = biomeOf1_12(id)?.number ?? -1;
  return FAMILIES.find(({ members }) => members.includes(number));
};

/** Biomes were columns then, so no cave had a number. */
const IDS_BY_NUMBER = grouped(
  BIOME_IDS.filter((id) => !/_caves$|:deep_dark$/.test(id)).map((id) => [biomeOf1_12(id)?.number, id] as const),
);

/** Today's ids of the biomes that had a counterpart, family by family. */
export const BIOMES_WITH_A_PAST: readonly string[] = FAMILIES.flatMap(({ members }) => members).flatMap((number) =>
  (IDS_BY_NUMBER.get(number) ?? []).toSorted(
    (a, b) => Number(biomeOf1_12(b)?.now === keyOf(b)) - Number(biomeOf1_12(a)?.now === keyOf(a)),
  ),
);

/** A mod's biome goes by its own name. */
const oldNameOf = (id: string, game: Game): string =>
  (game === '1.12' ? biomeOf1_12(id)?.name : familyOf(id)?.category) ?? keyOf(id);

export function oldBiomeOf(id: string, game: Game, distance = 0): Biome {
  const [old, family] = [biomeOf1_12(id), familyOf(id)];
  const { category = keyOf(id), topBlock = 'grass', growth = {} } = family ?? {};
  const [{ temperature }, trees] = [old ?? biomeFacts(id), family?.trees?.[old?.number ?? -1]];
  const laterTopBlock = TOP_BLOCKS_1_16[category] ?? RENAMED_TOP_BLOCKS[topBlock] ?? topBlock;
  return {
    name: oldNameOf(id, game),
    distance,
    temperature,
    topBlock: `minecraft:${game === '1.12' ? topBlock : laterTopBlock}`,
    ...USUAL_GROWTH,
    ...growth,
    ...(trees === undefined ? {} : { treesPerChunk: trees }),
  };
}

function choicesIn(game: Game): Record<string, string> {
  const choices: Record<string, string> = {};
  for (const id of BIOMES_WITH_A_PAST) {
    const name = oldNameOf(id, game).toLowerCase();
    choices[name.replaceAll('_', ' ').replaceAll(/[()+]/g, '\\$&')] ??= `Such as today’s ${withoutMinecraft(id)}`;
  }
  return choices;
}

/** For pickers: each name as a pattern must spell it, with what it is called today. */
export const BIOME_CHOICES: Readonly<Record<Game, Record<string, string>>> = {
  '1.12': choicesIn('1.12'),
  '1.16': choicesIn('1.16'),
};
