import type { World } from '#shared/world/world.ts';
import { DEFAULT_BIOME, type Biome, type Readings } from '../readings/section.ts';

/** What one condition asks of the world, as a guess. The search combines those of several. */
export interface Lead {
  readonly pins: Partial<Readings>;
  readonly sliders?: readonly Partial<World>[];
}

/** A name that a pattern written as plain words would match. */
export const nameLike = (pattern: string): string => (pattern.split('|')[0] ?? '').replaceAll(/\.?\*|[\\^$]/g, '');

/** The biome that is here, with other traits and under a name that one of the patterns matches. */
export function biomeLeads(
  { biomes: [here = DEFAULT_BIOME] }: Readings,
  traits: Partial<Biome>,
  patterns?: readonly string[],
): Lead[] {
  const names = patterns ? patterns.slice(0, 2).map(nameLike) : [here.name];
  return names.map((name) => ({
    pins: { biomes: [{ ...here, ...traits, name }] },
    sliders: patterns && [{ biome: `modded:${name.replaceAll(' ', '_')}` }],
  }));
}

/** The mod measures from the top block of the ground, and the slider from the feet upon it. */
export function heightLead(
  now: Readings,
  world: World,
  wanted: { readonly y?: number; readonly aboveGround?: number },
): Lead {
  const { aboveGround = now.y - now.averageHeight, y = now.averageHeight + aboveGround } = wanted;
  const rise = y - now.y;
  return {
    pins: { y, averageHeight: y - aboveGround },
    sliders: [Math.floor(rise), Math.ceil(rise)].flatMap((blocks) => [
      { height: world.height + blocks },
      ...(wanted.y !== undefined && world.groundY + blocks >= 0 ? [{ groundY: world.groundY + blocks }] : []),
    ]),
  };
}
