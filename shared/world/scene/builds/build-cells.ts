import { InputError } from '#shared/basics/input-error.ts';
import { LIMITS } from '#shared/basics/limits.ts';
import { compoundOf, damaged } from '#shared/minecraft/nbt.ts';
import { SCENE_LIMITS, type Point } from '../section.ts';

/** What every kind of build file is read into. */
export interface Build {
  readonly size: Point;
  /** Block states, such as `minecraft:oak_log[axis=y]`, by the numbers in `cells`. */
  readonly states: ReadonlyMap<number, string>;
  /** Along x, then z, then y. */
  readonly cells: Int32Array;
  readonly biome?: string | undefined;
}

export function cellCountFor(size: Point): number {
  if (!size.every((length) => Number.isInteger(length) && length > 0)) throw damaged('its size is invalid');
  const cellCount = size[0] * size[1] * size[2];
  if (cellCount <= SCENE_LIMITS.buildCells && Math.max(...size) <= LIMITS.sceneEdgeBlocks) return cellCount;
  const limit = `${SCENE_LIMITS.buildCells.toLocaleString('en')} blocks, and ${LIMITS.sceneEdgeBlocks} along an edge`;
  throw new InputError(`The build is too large: ${size.join(' × ')}, where the limit is ${limit}. Save a part of it.`);
}

/** A palette's entry: `{Name, Properties}`, or from 26.3 `{id, properties}` or the bare id. */
export function stateOf(entry: unknown): string {
  if (typeof entry === 'string') return entry;
  const compound = compoundOf(entry);
  // A list of both compounds and strings wraps each string in a compound, under the empty key.
  const name = compound.Name ?? compound.id ?? compound[''];
  if (typeof name !== 'string') throw damaged('a block in its palette has no name');
  const properties = Object.entries(compoundOf(compound.Properties ?? compound.properties));
  return properties.length > 0
    ? `${name}[${properties.map(([key, value]) => `${key}=${String(value)}`).join(',')}]`
    : name;
}
