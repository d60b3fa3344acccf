import { airYardstick } from '#shared/formats/ambientsounds/scan/rules.ts';

/** What players have. The studio plays an engine of this version by the rules of the newest mod. */
export const ENGINE_VERSION_6 = '3.2.0';

/** Without it, today's mod is never under water. */
const WATER = ['minecraft:water', 'c:water', 'c:salt_water'];

/** The scan as the mod's own engine sets it up. */
export const USUAL_SCAN = {
  'air-distance': 60,
  'air-min': 0.01,
  'air-max': 0.07,
  'sky-min-count': 20,
  'air-pocket-groups': [
    { distance: 5, weight: 10 },
    { distance: 5, weight: 5 },
    { distance: 5, weight: 2 },
    { distance: 10, weight: 1 },
  ],
  solids: ['#minecraft:doors', '#minecraft:trapdoors', '#minecraft:impermeable', '#c:glass_panes'],
  water: WATER,
} as const;

/** Makes today's scan measure `air` as the older ones did: the share of a radius, and all of it near open sky. */
export const olderScanOf = (airRadius: number): Record<string, number | string[]> => ({
  'air-distance': airRadius,
  'air-sky-distance': airRadius,
  'air-sky-weight': airYardstick(airRadius),
  'air-min': 0,
  'air-max': 1,
  water: WATER,
});
