import { blockTagsOf } from '#shared/minecraft/game-facts.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import type { BlockKind, PaletteEntry } from './section.ts';

/** Clear and dim cells pass light on, but only clear ones let the sky through. Shade takes light and passes none on. */
export type LightClass = 'clear' | 'dim' | 'shade' | 'opaque';

export const AIR = 'air';
/** The name, and the id's path, of what lies past the edge of a save's land. */
export const UNEXPLORED = 'unexplored';
export const WATER = 'minecraft:water';

/** An entry of the palette with its defaults filled in. Ids and tags carry their namespace. */
export interface SceneBlock {
  /** Its name in the palette. */
  readonly name: string;
  readonly id: string;
  /** The same as `id`, unless it comes from a save of a release that called it something else. */
  readonly currentId: string;
  /** Only a block of 1.12 or earlier has one. */
  readonly variant: number | undefined;
  readonly kind: BlockKind;
  readonly tags: readonly string[];
  readonly properties: Readonly<Record<string, string>>;
  /** The light that it gives off. */
  readonly light: number;
  readonly fluid: string | undefined;
  readonly isAir: boolean;
  readonly isFullCube: boolean;
  readonly lightClass: LightClass;
  readonly isAssumed: boolean;
  readonly isUnexplored: boolean;
}

const KINDS: Readonly<Record<BlockKind, readonly [isFullCube: boolean, LightClass, tag?: string]>> = {
  air: [false, 'clear'],
  full: [true, 'opaque'],
  glass: [true, 'clear', 'minecraft:impermeable'],
  leaves: [true, 'dim', 'minecraft:leaves'],
  ice: [true, 'dim'],
  liquid: [false, 'dim'],
  plant: [false, 'clear'],
  door: [false, 'clear', 'minecraft:doors'],
  trapdoor: [false, 'clear', 'minecraft:trapdoors'],
  pane: [false, 'clear', 'c:glass_panes'],
  slab: [false, 'shade', 'minecraft:slabs'],
  stairs: [false, 'shade', 'minecraft:stairs'],
};

export function sceneBlockOf(name: string, entry: PaletteEntry): SceneBlock {
  const { kind = name === AIR ? 'air' : 'full', tags = [], properties = {}, light = 0 } = entry;
  const [isFullCube, lightClass, kindTag] = KINDS[kind];
  const ownTag = entry.kindTag === false ? undefined : kindTag;
  const id = withNamespace(entry.id ?? name);
  const fluid = entry.fluid ?? (kind === 'liquid' ? id : undefined);
  return {
    name,
    id,
    currentId: withNamespace(entry.currentId ?? id),
    variant: entry.variant,
    kind,
    tags: [
      ...new Set([...tags.map(withNamespace), ...(entry.gameTags ? blockTagsOf(id) : []), ...(ownTag ? [ownTag] : [])]),
    ],
    properties: Object.fromEntries(Object.entries(properties).map(([key, value]) => [key, String(value)])),
    light,
    fluid: fluid && withNamespace(fluid),
    isAir: kind === 'air',
    isFullCube: isFullCube && entry.wall !== false,
    lightClass: lightClass === 'clear' && fluid ? 'dim' : lightClass,
    isAssumed: entry.assumed === true,
    isUnexplored: entry.unexplored === true,
  };
}
