import { withNamespace } from '#shared/pack/paths.ts';
import type { NameLists, SymbolKind } from '#shared/pack/symbols.ts';
import biomeTable from './data/biomes.json';
import blockTagTable from './data/block-tags.json';
import { currentBiomeIdOf } from './old-biomes.ts';

// Facts of Minecraft Java 26.3, with the `c:` tags as NeoForge defines them. docs/game.md says how to add a release.

export const BIOME: SymbolKind = 'biome';
/** Names of this kind, and of `BLOCK_TAG`, start with `#`. */
export const BIOME_TAG: SymbolKind = 'biome-tag';
export const BLOCK: SymbolKind = 'block';
export const BLOCK_TAG: SymbolKind = 'block-tag';
export const DIMENSION: SymbolKind = 'dimension';

export const OVERWORLD = 'minecraft:overworld';
export const NETHER = 'minecraft:the_nether';
export const END = 'minecraft:the_end';

export interface BiomeFacts {
  readonly temperature: number;
  readonly downfall: number;
  readonly precipitation: boolean;
  readonly tags: readonly string[];
  /** The kind of place that the author says it is. */
  readonly place?: string | undefined;
}

const biomes: ReadonlyMap<string, BiomeFacts> = new Map(Object.entries(biomeTable));
const MODDED_BIOME: BiomeFacts = { temperature: 0.7, downfall: 0.5, precipitation: true, tags: [] };
const SNOW_BELOW_TEMPERATURE = 0.15;

export const BIOME_IDS: readonly string[] = [...biomes.keys()];

/**
 * One of an older release is like its successor. A biome that the game never had is taken as temperate and untagged.
 */
export function biomeFacts(id: string): BiomeFacts {
  return biomes.get(withNamespace(id)) ?? biomes.get(currentBiomeIdOf(id)) ?? MODDED_BIOME;
}

export const isSnowy = ({ temperature }: BiomeFacts): boolean => temperature < SNOW_BELOW_TEMPERATURE;

export function precipitationOf(facts: BiomeFacts): 'rain' | 'snow' | 'none' {
  if (!facts.precipitation) return 'none';
  return isSnowy(facts) ? 'snow' : 'rain';
}

let tagsByBlock: Map<string, string[]> | undefined;

function blockIndex(): Map<string, string[]> {
  if (tagsByBlock) return tagsByBlock;
  tagsByBlock = new Map();
  for (const [tag, blocks] of Object.entries<string[]>(blockTagTable)) {
    for (const id of blocks.map(withNamespace)) tagsByBlock.set(id, [...(tagsByBlock.get(id) ?? []), tag]);
  }
  return tagsByBlock;
}

export function blockTagsOf(id: string): readonly string[] {
  return blockIndex().get(withNamespace(id)) ?? [];
}

/** The game's own names, for pickers and completion. */
export function gameNames(): NameLists {
  const biomeTags = new Set([...biomes.values()].flatMap(({ tags }) => tags));
  return {
    [BIOME]: BIOME_IDS,
    [BIOME_TAG]: [...biomeTags].sort().map((tag) => `#${tag}`),
    [BLOCK]: [...new Set([...blockIndex().keys(), 'minecraft:water', 'minecraft:lava'])].sort(),
    [BLOCK_TAG]: Object.keys(blockTagTable).map((tag) => `#${tag}`),
    [DIMENSION]: [OVERWORLD, NETHER, END],
  };
}
