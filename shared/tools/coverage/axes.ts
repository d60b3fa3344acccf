import { BIOME_IDS, END, NETHER, OVERWORLD } from '#shared/minecraft/game-facts.ts';
import { withoutMinecraft } from '#shared/minecraft/ids.ts';
import { dimensionOfBiome } from '#shared/world/biome-places.ts';
import { clockText, ticksAtMinute } from '#shared/world/clock.ts';
import { typicalBiomeOf, type World } from '#shared/world/world.ts';

export interface Stop {
  readonly label: string;
  readonly world: Partial<World>;
}

export interface Axis {
  readonly title: string;
  readonly stops: readonly Stop[];
}

const series = (count: number, step: number): number[] => Array.from({ length: count }, (_, index) => index * step);

function numberAxis(title: string, key: keyof World, values: readonly number[]): Axis {
  return { title, stops: values.map((value) => ({ label: String(value), world: { [key]: value } })) };
}

/** What a heat map can run along. */
export const AXES = {
  biome: {
    title: 'Biome',
    stops: BIOME_IDS.map((biome) => ({
      label: withoutMinecraft(biome),
      world: { biome, dimension: dimensionOfBiome(biome) },
    })),
  },
  time: {
    title: 'Time',
    stops: series(12, 120)
      .map(ticksAtMinute)
      .map((time) => ({ label: clockText(time), world: { time } })),
  },
  height: numberAxis('Height', 'height', [-100, -64, -40, -20, -10, -4, 0, 8, 16, 32, 64, 128, 192]),
  light: numberAxis('Light', 'light', series(16, 1)),
  weather: {
    title: 'Weather',
    stops: [
      { label: 'clear', world: { rain: 0, thunder: false } },
      { label: 'drizzle', world: { rain: 0.3, thunder: false } },
      { label: 'rain', world: { rain: 1, thunder: false } },
      { label: 'thunder', world: { rain: 1, thunder: true } },
    ],
  },
  underwater: numberAxis('Under water', 'underwater', [0, 1, 2, 4, 8, 16, 32]),
  groundY: numberAxis('Ground level', 'groundY', series(9, 32)),
  dimension: {
    title: 'Dimension',
    stops: [OVERWORLD, NETHER, END].map((dimension) => ({
      label: withoutMinecraft(dimension),
      world: { dimension, biome: typicalBiomeOf(dimension) },
    })),
  },
} as const satisfies Record<string, Axis>;

export type AxisId = keyof typeof AXES;

const slidersOf = (id: AxisId): string[] => Object.keys(AXES[id].stops[0]?.world ?? {});

/** Two axes that move the same slider cannot be crossed. */
export const canCross = (a: AxisId, b: AxisId): boolean => !slidersOf(a).some((key) => slidersOf(b).includes(key));

/** The biomes of linked mods follow the game's. */
export function axisOf(id: AxisId, linkedBiomes: readonly Pick<World, 'biome' | 'dimension'>[]): Axis {
  if (id !== 'biome') return AXES[id];
  return {
    ...AXES.biome,
    stops: [...AXES.biome.stops, ...linkedBiomes.map((world) => ({ label: world.biome, world }))],
  };
}

/** Row by row. */
export function cellsOf(rows: Axis, columns: Axis): Partial<World>[] {
  return rows.stops.flatMap((row) => columns.stops.map((column) => ({ ...row.world, ...column.world })));
}
