import type { Tags } from '#shared/minecraft/nbt-reader.ts';
import { FULL_LIGHT } from '../scene/light.ts';
import { bytesIn, NIBBLE_BYTES, nibbleAt } from './section-blocks.ts';

/** Starlight's mark on a section that it has found to be dark. */
const STARLIGHT_DARK = 1;

/** A copy, so that the chunk's whole NBT can be freed. */
function nibblesOf(section: Tags | undefined, key: string): Uint8Array | undefined {
  const stored = bytesIn(section?.[key], NIBBLE_BYTES);
  return stored && new Uint8Array(stored);
}

/** The light that the game stored in a chunk. `column` is 16 × z + x within it. */
export class ChunkLight {
  private readonly sky: readonly (Uint8Array | undefined)[];
  private readonly block: readonly (Uint8Array | undefined)[];
  /**
   * For a section without sky light of its own: one level for all of it, or the nibbles to read the bottom layer of.
   */
  private readonly skyFromAbove: (Uint8Array | number)[] = [];

  /** `sections` and `holdsBlocks` go from `minY` up. */
  constructor(
    sections: readonly (Tags | undefined)[],
    holdsBlocks: readonly boolean[],
    private readonly minY: number,
  ) {
    this.sky = sections.map((section) => nibblesOf(section, 'SkyLight'));
    this.block = sections.map((section) => nibblesOf(section, 'BlockLight'));
    let above: Uint8Array | number = FULL_LIGHT;
    for (let index = sections.length - 1; index >= 0; index--) {
      // The game leaves out arrays that were never lit. Passing over those would flood the caves with daylight.
      const isDark = holdsBlocks[index] || sections[index]?.['starlight.skylight_state'] === STARLIGHT_DARK;
      this.skyFromAbove[index] = above = this.sky[index] ?? (isDark ? 0 : above);
    }
  }

  /** Above this y, nothing is stored. */
  get maxY(): number {
    return this.minY + 16 * this.sky.length - 1;
  }

  get hasSkyLight(): boolean {
    return this.sky.some((nibbles) => nibbles?.some((pair) => pair !== 0));
  }

  get sizeBytes(): number {
    return [...this.sky, ...this.block].filter(Boolean).length * NIBBLE_BYTES;
  }

  /** Undefined where the section has no array. */
  storedSkyAt(column: number, y: number): number | undefined {
    const nibbles = y < this.minY ? undefined : this.sky[(y - this.minY) >> 4];
    return nibbles && nibbleAt(nibbles, ((y & 15) << 8) | column);
  }

  /** What the game takes from 1.14 on, where the section has no array. */
  impliedSkyAt(column: number, y: number): number {
    const above = this.skyFromAbove[Math.max(0, (y - this.minY) >> 4)] ?? FULL_LIGHT;
    return typeof above === 'number' ? above : nibbleAt(above, column);
  }

  blockAt(column: number, y: number): number {
    const nibbles = y < this.minY ? undefined : this.block[(y - this.minY) >> 4];
    return nibbles ? nibbleAt(nibbles, ((y & 15) << 8) | column) : 0;
  }
}
