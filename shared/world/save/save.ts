import type { Level } from './level.ts';

export type ChunkPosition = readonly [x: number, z: number];

/** The region files of one dimension. */
export interface ChunkStore {
  /** The unpacked NBT, or undefined if the slot is empty. Throws an `InputError`, whose message is a clause. */
  read(x: number, z: number): Uint8Array | undefined;
  /** Every slot that is in use, those in the middle of the most explored land first. It reads lazily. */
  positions(): Iterable<ChunkPosition>;
}

/** A save as it is on disk. */
export interface SaveFiles {
  readonly level: Level;
  /** Its name in the game, or else that of its folder. */
  readonly name: string;
  /** A sentence on each file that was there, but could not be read. */
  readonly warnings: readonly string[];
  /** By id, the overworld first. None is without chunks. */
  readonly dimensions: ReadonlyMap<string, ChunkStore>;
}
