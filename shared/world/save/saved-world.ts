import { InputError } from '#shared/basics/input-error.ts';
import { memoize } from '#shared/basics/memoize.ts';
import { blockTagsOf } from '#shared/minecraft/game-facts.ts';
import { biomeFactsIn, biomesIn } from '#shared/minecraft/linked-biomes.ts';
import { blockTagFilesIn, blockTagsWith } from '#shared/minecraft/linked-block-tags.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import type { Land, Place } from '../place.ts';
import { cellOf, standingAt } from '../scene/walking.ts';
import { ChunkReader, type UnreadableChunk } from './chunk-reader.ts';
import { SavePalette } from './palette.ts';
import { SaveBiomes } from './save-biomes.ts';
import { SaveTerrain } from './save-terrain.ts';
import type { ChunkStore, SaveFiles } from './save.ts';

/** In a void world most chunks have nowhere to stand. */
const MOST_CHUNKS_SEARCHED = 400;

export interface Start {
  readonly place: Place & { readonly dimension: string };
  readonly from: 'player' | 'spawn' | 'middle';
}

/** A save, with its blocks and biomes as the packs of a stack describe them. */
export class SavedWorld implements Land {
  private readonly palette: SavePalette;
  private readonly biomes: SaveBiomes;
  private readonly terrains = new Map<string, SaveTerrain>();

  constructor(
    readonly files: SaveFiles,
    stack: PackStack,
  ) {
    const tagFiles = blockTagFilesIn(stack);
    const tags = tagFiles.length > 0 ? blockTagsWith(tagFiles) : undefined;
    this.palette = new SavePalette(files.level.registries.blocks, tags ? (id) => tags.get(id) ?? [] : blockTagsOf);
    this.biomes = new SaveBiomes(files.level.registries, (id) => biomeFactsIn(stack, id));
  }

  get sky(): Land['sky'] {
    return this.files.level.sky;
  }

  /** Of those that have been asked for so far. */
  get unreadableChunks(): (UnreadableChunk & { readonly dimension: string })[] {
    return [...this.terrains].flatMap(([dimension, { reader }]) =>
      reader.unreadable.map((chunk) => ({ dimension, ...chunk })),
    );
  }

  dimensionNamed(wanted?: string): string {
    const ids = [...this.files.dimensions.keys()];
    const found = ids.find((id) => wanted === undefined || withNamespace(id) === withNamespace(wanted));
    if (found === undefined) throw new InputError(`The save has no dimension "${wanted}". It has ${ids.join(', ')}.`);
    return found;
  }

  terrainOf(dimension: string): SaveTerrain {
    let terrain = this.terrains.get(dimension);
    if (!terrain) {
      const reader = new ChunkReader(this.files.dimensions.get(dimension) as ChunkStore, this.palette);
      this.terrains.set(dimension, (terrain = new SaveTerrain(dimension, reader, this.palette, this.biomes)));
    }
    return terrain;
  }

  /** Where the player last stood, or else on the ground at the spawn, or else in the middle of the explored land. */
  startIn(wanted?: string): Start {
    const { player, spawn } = this.files.level;
    const chosen = this.dimensionNamed(wanted);
    const terrainAt = (place: typeof player): SaveTerrain | undefined =>
      place && this.files.dimensions.has(place.dimension) && (wanted === undefined || place.dimension === chosen)
        ? this.terrainOf(place.dimension)
        : undefined;
    const [x, , z] = cellOf(player?.feet ?? [0, 0, 0]);
    if (player && terrainAt(player)?.columnAt(x, z).isUnexplored === false) return { place: player, from: 'player' };
    const atSpawn = terrainAt(spawn);
    const feet = spawn && atSpawn && standingAt(atSpawn, Math.floor(spawn.feet[0]), Math.floor(spawn.feet[2]));
    if (feet) return { place: { dimension: spawn.dimension, feet: [...feet] }, from: 'spawn' };
    return { place: { dimension: chosen, feet: this.middleOf(this.terrainOf(chosen)) }, from: 'middle' };
  }

  private middleOf(terrain: SaveTerrain): Place['feet'] {
    let aloft: Place['feet'] | undefined;
    let searched = 0;
    for (const [chunkX, chunkZ] of terrain.reader.store.positions()) {
      if (!terrain.chunkAt(chunkX, chunkZ)) continue;
      const [x, z] = [16 * chunkX + 8, 16 * chunkZ + 8];
      const feet = standingAt(terrain, x, z);
      if (feet) return [...feet];
      aloft ??= [x + 0.5, Math.max(0, terrain.columnAt(x, z).topY + 1), z + 0.5];
      if (++searched >= MOST_CHUNKS_SEARCHED) break;
    }
    if (aloft) return aloft;
    const [first] = terrain.reader.unreadable;
    const cause = first
      ? `Chunk ${first.chunk.join(', ')} cannot be read: ${first.cause}.`
      : 'Play in it and save first.';
    throw new InputError(`${terrain.dimension} has no finished chunk that the studio can read. ${cause}`);
  }
}

const latestOf = memoize((_files: SaveFiles): { inputs?: readonly unknown[]; world?: SavedWorld } => ({}));

/** It stays the same object, with its chunks and its scans, until an edit changes a biome or a block tag. */
export function savedWorldOf(files: SaveFiles, stack: PackStack): SavedWorld {
  const latest = latestOf(files);
  const inputs = [biomesIn(stack), ...blockTagFilesIn(stack).map(({ file }) => file)];
  const isSame =
    latest.inputs?.length === inputs.length && latest.inputs.every((input, index) => input === inputs[index]);
  if (!latest.world || !isSame) Object.assign(latest, { inputs, world: new SavedWorld(files, stack) });
  return latest.world as SavedWorld;
}
