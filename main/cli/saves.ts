import { countOf } from '#shared/basics/words.ts';
import type { SavedWorld } from '#shared/world/save/saved-world.ts';
import type { Flag } from './command.ts';

export const SAVE_FLAG: Flag = { help: 'a Minecraft save, for scenarios that have a "place"', value: 'SAVE' };
export const DIMENSION_FLAG: Flag = { help: 'a dimension of the save; the overworld if left out', value: 'ID' };

const MOST_CHUNKS_NAMED = 5;

/** Warnings about what had to be skipped so far. */
export function skippedLines(world: SavedWorld | undefined): string[] {
  const chunks = world?.unreadableChunks ?? [];
  const named = chunks
    .slice(0, MOST_CHUNKS_NAMED)
    .map(({ dimension, chunk, cause }) => `  ${dimension} ${chunk.join(', ')}: ${cause}`);
  const heading = `${countOf(chunks.length, 'chunk')} could not be read, and ${chunks.length === 1 ? 'was' : 'were'} skipped:`;
  return [...(world?.files.warnings ?? []), ...(chunks.length > 0 ? [heading, ...named] : [])];
}
