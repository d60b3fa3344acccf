import { attempt, InputError } from '#shared/basics/input-error.ts';
import { readChunk, type Chunk } from './chunk.ts';
import type { SavePalette } from './palette.ts';
import type { ChunkPosition, ChunkStore } from './save.ts';

export interface UnreadableChunk {
  readonly chunk: ChunkPosition;
  /** A clause: "its data is cut short". */
  readonly cause: string;
}

export const keyOfChunk = (x: number, z: number): number => x * 2 ** 22 + z;

/** Reads the chunks of one dimension, and notes those that it has to skip. */
export class ChunkReader {
  private readonly skipped = new Map<number, UnreadableChunk>();

  constructor(
    readonly store: ChunkStore,
    private readonly palette: SavePalette,
  ) {}

  get unreadable(): UnreadableChunk[] {
    return [...this.skipped.values()];
  }

  causeAgainst(x: number, z: number): string | undefined {
    return this.skipped.get(keyOfChunk(x, z))?.cause;
  }

  /** Undefined if there is none, or it is unfinished or unreadable. */
  read(x: number, z: number, floorY: number): Chunk | undefined {
    const readOnce = (): Chunk | undefined => {
      const nbt = this.store.read(x, z);
      return nbt && readChunk(nbt, x, z, this.palette, floorY);
    };
    let chunk = attempt(readOnce);
    // A running game may have been halfway through writing it.
    if (chunk instanceof InputError) chunk = attempt(readOnce);
    this.skipped.delete(keyOfChunk(x, z));
    if (!(chunk instanceof InputError)) return chunk;
    this.skipped.set(keyOfChunk(x, z), { chunk: [x, z], cause: chunk.message });
    return undefined;
  }
}
