import { InputError } from '#shared/basics/input-error.ts';
import { itemsIn, numberIn, tagsIn, textIn, type Tag, type Tags } from '#shared/minecraft/nbt-reader.ts';
import { bitsFor, unpackIndices } from './packed-indices.ts';
import { Fixed, type SavePalette } from './palette.ts';

export const SECTION_CELLS = 4096;
export const NIBBLE_BYTES = SECTION_CELLS / 2;
const FEWEST_BLOCK_BITS = 4;

export const nibbleAt = (nibbles: Uint8Array, cell: number): number =>
  ((nibbles[cell >> 1] as number) >> ((cell & 1) << 2)) & 15;

export const bytesIn = (tag: Tag | undefined, length: number): Uint8Array | undefined =>
  tag instanceof Uint8Array && tag.length === length ? tag : undefined;

/** The blocks of one section. `unpack` gives each cell's place in `states`, in an array that the next call reuses. */
export interface SectionBlocks {
  /** Indices into the save's palette. */
  readonly states: readonly number[];
  unpack(): Uint16Array;
}

const scratch = new Uint16Array(SECTION_CELLS);
/** As long as any index can be, so that a wrong one is found afterwards and not checked for in every cell. */
const stateScratch = new Uint16Array(0x10000);

/** `{Name, Properties}`, or from 26.3 `{id, properties}` or the bare id. */
export function nameOfEntry(entry: Tag): string {
  const tags = tagsIn(entry);
  // A list of both compounds and strings wraps each string in a compound, under the empty key.
  const name = textIn(entry) ?? textIn(tags.Name ?? tags.id ?? tags['']);
  if (name === undefined) throw new InputError('an entry of a palette has no name');
  return name;
}

function stateOfEntry(entry: Tag): string {
  const name = nameOfEntry(entry);
  const properties = tagsIn(tagsIn(entry).Properties ?? tagsIn(entry).properties);
  const pairs = Object.keys(properties).map((key) => `${key}=${textIn(properties[key]) ?? numberIn(properties[key])}`);
  const id = name.includes(':') ? name : `minecraft:${name}`;
  return pairs.length > 0 ? `${id}[${pairs.sort().join()}]` : id;
}

function namedBlocks(
  entries: readonly Tag[],
  data: Tag | undefined,
  isPadded: boolean,
  palette: SavePalette,
): SectionBlocks {
  if (entries.length > stateScratch.length) throw new InputError('a palette is too long');
  const states = entries.map((entry) => palette.indexOfState(stateOfEntry(entry)));
  return {
    states,
    unpack() {
      if (states.length === 1) return scratch.fill(0);
      unpackIndices(data, Math.max(FEWEST_BLOCK_BITS, bitsFor(states.length)), isPadded, scratch);
      return scratch;
    },
  };
}

function numericBlocks({ Blocks, Add, Data, Palette }: Tags, palette: SavePalette): SectionBlocks {
  const [numbers, high, variants] = [
    bytesIn(Blocks, SECTION_CELLS),
    bytesIn(Add, NIBBLE_BYTES),
    bytesIn(Data, NIBBLE_BYTES),
  ];
  if (!numbers || !variants) throw new InputError('a section has the wrong number of blocks');
  // With the mod JustEnoughIDs, the number and the variant together are an index into a palette.
  const extended = Palette instanceof Int32Array ? Palette : undefined;
  const places = new Map<number, number>();
  const states: number[] = [];
  const cells = new Uint16Array(SECTION_CELLS);
  for (let cell = 0, last = -1, place = 0; cell < SECTION_CELLS; cell++) {
    const stored =
      ((high && !extended ? nibbleAt(high, cell) : 0) << 12) |
      ((numbers[cell] as number) << 4) |
      nibbleAt(variants, cell);
    if (stored !== last) {
      place = places.get((last = stored)) ?? states.length;
      if (place === states.length) {
        const packed = extended ? extended[stored] : stored;
        if (packed === undefined) throw new InputError('a block is missing from its palette');
        places.set(stored, place);
        states.push(palette.indexOfNumeric(packed));
      }
    }
    cells[cell] = place;
  }
  return { states, unpack: () => cells };
}

/** Goes by the section's own shape. Undefined if it holds nothing but plain air. */
export function blocksOfSection(section: Tags, isPadded: boolean, palette: SavePalette): SectionBlocks | undefined {
  const modern = tagsIn(section.block_states);
  const entries = itemsIn(modern.palette ?? section.Palette);
  if (entries.length === 0 && section.Blocks === undefined) return undefined;
  const blocks =
    entries.length > 0
      ? namedBlocks(entries, modern.data ?? section.BlockStates, isPadded || modern.palette !== undefined, palette)
      : numericBlocks(section, palette);
  return blocks.states.some((state) => state !== 0) ? blocks : undefined;
}

/**
 * Writes a section into the columns of its chunk, whose cells lie `layerCount` apart. Returns whether any cell holds
 * more than air, which the palette cannot tell: it may have entries that no cell uses.
 */
export function writeSection(
  blocks: SectionBlocks,
  cells: Uint16Array,
  firstLayer: number,
  layerCount: number,
): boolean {
  const places = blocks.unpack();
  const { states } = blocks;
  const lastPlace = states.length - 1;
  // Two layers at a time, which halves the writes. Every processor that runs the studio is little-endian.
  const pairs = new Int32Array(cells.buffer);
  stateScratch.set(states);
  let overrun = 0;
  for (let column = 0; column < 256; column++) {
    let at = (column * layerCount + firstLayer) >> 1;
    for (let cell = column; cell < SECTION_CELLS; cell += 512) {
      const lower = places[cell] as number;
      const upper = places[cell + 256] as number;
      overrun |= (lastPlace - lower) | (lastPlace - upper);
      pairs[at++] = (stateScratch[lower] as number) | ((stateScratch[upper] as number) << 16);
    }
  }
  if (overrun < 0) throw new InputError('a block is missing from its palette');
  for (let cell = 0; cell < SECTION_CELLS; cell++)
    if ((states[places[cell] as number] as number) > Fixed.LastAir) return true;
  return false;
}
