import { InputError } from '#shared/basics/input-error.ts';
import { biomeFacts, precipitationOf } from '#shared/minecraft/game-facts.ts';
import { paletteEntryOf } from './block-facts.ts';
import { AIR } from './block.ts';
import { AXES, boundsOf, extentOf, type Bounds, type Extent } from './bounds.ts';
import { SCENE_LIMITS, type BiomeBox, type Box, type SceneSection } from './section.ts';

/** A new box hides those that lie wholly inside it, so they need not be kept. */
function laidOver<Item extends Extent>(items: readonly Item[], added: Item, limit: number): Item[] {
  const outer = boundsOf(added);
  const isHidden = ({ low, high }: Bounds): boolean =>
    AXES.every((axis) => low[axis] >= outer.low[axis] && high[axis] <= outer.high[axis]);
  const kept = items.filter((item) => !isHidden(boundsOf(item)));
  if (kept.length >= limit) throw new InputError(`The scene is full: it holds ${limit} boxes. Fill larger areas.`);
  return [...kept, added];
}

/** The palette for these boxes: known entries as they are, new names as the game has them, and none that is unused. */
export function withBoxes(section: SceneSection, boxes: Box[]): SceneSection {
  const known = new Map(Object.entries(section.palette ?? {}));
  const names = new Set(boxes.flatMap(({ block, blocks = [] }) => block ?? blocks));
  if (!known.has(AIR)) names.delete(AIR);
  if (names.size > SCENE_LIMITS.paletteBlocks) {
    throw new InputError(`A scene can hold ${SCENE_LIMITS.paletteBlocks} kinds of block, not ${names.size}.`);
  }
  const palette = Object.fromEntries(Array.from(names, (name) => [name, known.get(name) ?? paletteEntryOf(name)]));
  return { ...section, palette, boxes };
}

/** `block` is a name in the palette, or else a block's id, with or without its states. */
export function withBlock(section: SceneSection, bounds: Bounds, block: string): SceneSection {
  // The light that came from a save no longer fits, so from now on it is worked out.
  const boxes = (section.boxes ?? []).map(({ light: _light, ...box }) => box);
  return withBoxes(section, laidOver(boxes, { block, ...extentOf(bounds) }, SCENE_LIMITS.boxes));
}

export function biomeBoxOf(id: string, extent: Extent = {}): BiomeBox {
  const precipitation = precipitationOf(biomeFacts(id));
  return { id, ...(precipitation !== 'rain' && { precipitation }), ...extent };
}

export function withBiome(section: SceneSection, bounds: Bounds, id: string): SceneSection {
  const added = biomeBoxOf(id, extentOf(bounds));
  return { ...section, biomes: laidOver(section.biomes ?? [], added, SCENE_LIMITS.biomeBoxes) };
}
