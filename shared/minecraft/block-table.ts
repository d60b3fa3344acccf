import blockTable from './data/blocks.json';
import colorTable from './data/map-colors.json';
import { withoutMinecraft } from './ids.ts';

/** What the game's data says of one of its blocks, in its default state. */
export interface BlockFacts {
  /** One of a scene's kinds of block. */
  readonly kind: string;
  /** The name of its colour on a map, or `none` if a map shows the block below. */
  readonly color: string;
  /** False for a block that fills its cell to the eye, but that a player sinks into. */
  readonly wall?: boolean;
  readonly fluid?: string;
  /** The light that it gives off, or that by its states: `lit=true,candles=2`. */
  readonly light?: number | Readonly<Record<string, number>>;
}

const blocks: ReadonlyMap<string, BlockFacts> = new Map(Object.entries<BlockFacts>(blockTable));
const colors: ReadonlyMap<string, string> = new Map(Object.entries(colorTable));

const RENAMED_SINCE_1_13: ReadonlyMap<string, string> = new Map([
  ['minecraft:grass', 'minecraft:short_grass'],
  ['minecraft:grass_path', 'minecraft:dirt_path'],
  ['minecraft:sign', 'minecraft:oak_sign'],
  ['minecraft:wall_sign', 'minecraft:oak_wall_sign'],
  ['minecraft:chain', 'minecraft:iron_chain'],
]);

/** For an id of 1.13 or later. */
export const currentBlockIdOf = (id: string): string => RENAMED_SINCE_1_13.get(id) ?? id;

/** By today's id. Undefined for a mod's block. */
export const blockFactsOf = (id: string): BlockFacts | undefined => blocks.get(withoutMinecraft(id));

export function lightGivenOff({ light = 0 }: BlockFacts, properties: Readonly<Record<string, string>>): number {
  if (typeof light === 'number') return light;
  const states = Object.entries(properties).map(([name, value]) => `${name}=${value}`);
  return Object.entries(light).find(([needed]) => needed.split(',').every((state) => states.includes(state)))?.[1] ?? 0;
}

/** As 0xRRGGBB. Undefined for `none`. */
export function mapColorNamed(name: string): number | undefined {
  const hex = colors.get(name);
  return hex === undefined ? undefined : Number.parseInt(hex.slice(1), 16);
}
