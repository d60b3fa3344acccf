import { InputError } from '#shared/basics/input-error.ts';
import { blockFactsOf, currentBlockIdOf, lightGivenOff } from '#shared/minecraft/block-table.ts';
import { BLOCKS_1_12 } from '#shared/minecraft/blocks-1-12.ts';
import { keyOf, namespaceOf } from '#shared/minecraft/ids.ts';
import { stateOfNumericBlock } from '#shared/minecraft/numeric-blocks.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import { paletteEntryOf, parseBlockState } from '../scene/block-facts.ts';
import { sceneBlockOf, UNEXPLORED, WATER, type SceneBlock } from '../scene/block.ts';
import type { BlockKind, PaletteEntry } from '../scene/section.ts';

/** The first indices of every palette, so that a number tells air from a block. */
export const enum Fixed {
  LastAir = 2,
  Unexplored = 3,
}

/** A cell is 16 bits. */
const MOST_STATES = 0x10000;
const VARIANT_COUNT = 16;

const KINDS_BY_TAG: readonly (readonly [tag: string, BlockKind])[] = [
  ['minecraft:leaves', 'leaves'],
  ['minecraft:slabs', 'slab'],
  ['minecraft:stairs', 'stairs'],
  ['minecraft:doors', 'door'],
  ['minecraft:trapdoors', 'trapdoor'],
  ['minecraft:impermeable', 'glass'],
  ['c:glass_panes', 'pane'],
  ...'flowers saplings crops replaceable climbable fences fence_gates walls buttons wool_carpets all_signs'
    .split(' ')
    .map((tag) => [`minecraft:${tag}`, 'plant'] as const),
];

const NAMES_BY_NUMBER = new Map(Array.from(BLOCKS_1_12, ([name, number]) => [number, withNamespace(name)]));

/** The block states that the chunks of a save have shown so far, each with one index. */
export class SavePalette {
  readonly blocks: SceneBlock[] = [];
  /** What a scene needs to have the same blocks. */
  readonly entries: PaletteEntry[] = [];
  private readonly indicesByName = new Map<string, number>();
  private readonly indicesByNumber = new Map<number, number>();

  constructor(
    /** Forge's block ids by number, for chunks of 1.12 and earlier. */
    private readonly registry: ReadonlyMap<number, string>,
    private readonly tagsOf: (id: string) => readonly string[],
  ) {
    for (const air of ['air', 'cave_air', 'void_air']) this.indexOfState(withNamespace(air));
    this.add(UNEXPLORED, { unexplored: true });
  }

  /** `minecraft:oak_log[axis=y]`. */
  indexOfState(state: string): number {
    const known = this.indicesByName.get(state);
    if (known !== undefined) return known;
    const { id, properties } = parseBlockState(state);
    return this.add(state, this.entryOf(id, currentBlockIdOf(id), properties));
  }

  /** A block's number times 16, plus its variant. */
  indexOfNumeric(packed: number): number {
    let index = this.indicesByNumber.get(packed);
    if (index === undefined) this.indicesByNumber.set(packed, (index = this.addNumeric(packed)));
    return index;
  }

  /** Whether it is a full cube only because nothing is known of it. */
  isGuessedCube(index: number): boolean {
    const { isAssumed, kind, properties } = this.blocks[index] as SceneBlock;
    return isAssumed && kind === 'full' && properties.type !== 'double';
  }

  /** The same block as something small, for a cell that light is seen to get into. */
  seeThrough(index: number): number {
    const name = `${this.blocks[index]?.name} (see-through)`;
    return this.indicesByName.get(name) ?? this.add(name, { ...this.entries[index], kind: 'plant' });
  }

  private addNumeric(packed: number): number {
    const [number, variant] = [Math.floor(packed / VARIANT_COUNT), packed & (VARIANT_COUNT - 1)];
    if (number === 0) return 0;
    const id = this.registry.get(number) ?? NAMES_BY_NUMBER.get(number) ?? `unknown:block_${number}`;
    const usualNumber = namespaceOf(id) === 'minecraft' ? BLOCKS_1_12.get(keyOf(id)) : undefined;
    const today = parseBlockState(stateOfNumericBlock(usualNumber ?? -1, variant) ?? id);
    const properties = { ...paletteEntryOf(today.id).properties, ...today.properties } as SceneBlock['properties'];
    return this.add(`${id}^${variant}`, this.entryOf(id, today.id, properties, variant));
  }

  private entryOf(id: string, currentId: string, properties: SceneBlock['properties'], variant?: number): PaletteEntry {
    const facts = blockFactsOf(currentId);
    const tags = [...new Set([...this.tagsOf(currentId), ...(variant === undefined ? this.tagsOf(id) : [])])];
    const named = {
      id,
      ...(currentId !== id && { currentId }),
      ...(variant !== undefined && { variant }),
      ...(tags.length > 0 && { tags }),
      ...(Object.keys(properties).length > 0 && { properties }),
    };
    const isDouble = properties.type === 'double';
    const isWaterlogged = properties.waterlogged === 'true';
    if (!facts) {
      // Old mods write their ids in any case and order: `BiomesOPlenty:leaves2`.
      const guess = paletteEntryOf(currentId.toLowerCase().replace(/_?\d+$/, ''));
      const kind = isDouble ? 'full' : (KINDS_BY_TAG.find(([tag]) => tags.includes(tag))?.[1] ?? guess.kind);
      const light = properties.lit === 'false' ? undefined : guess.light;
      const fluid = isWaterlogged ? WATER : guess.fluid;
      return { ...named, ...(kind && { kind }), ...(light && { light }), ...(fluid && { fluid }), assumed: true };
    }
    const isDeepSnow = currentId === 'minecraft:snow' && properties.layers === '8';
    const kind = isDouble || isDeepSnow ? 'full' : (facts.kind as BlockKind);
    const light = lightGivenOff(facts, properties);
    const fluid = isWaterlogged ? WATER : (facts.fluid ?? (kind === 'liquid' ? currentId : undefined));
    return {
      ...named,
      ...(kind !== 'full' && { kind, kindTag: false }),
      ...((facts.wall === false || isDeepSnow) && { wall: false }),
      ...(light > 0 && { light }),
      ...(fluid && { fluid }),
    };
  }

  private add(name: string, entry: PaletteEntry): number {
    const index = this.blocks.length;
    if (index >= MOST_STATES) throw new InputError(`the save has more than ${MOST_STATES} block states`);
    this.blocks.push(sceneBlockOf(name, entry));
    this.entries.push(entry);
    this.indicesByName.set(name, index);
    return index;
  }
}
