import * as z from 'zod';
import { sectionOf, type Scenario } from '#shared/world/scenario.ts';
import { sectionNameOf, type Version } from '../names.ts';
import { lowerCaseId } from '../patterns.ts';

/** Thirty-six hours of play, which keeps a mistyped tick from running for ever. */
const LAST_TICK = 2_592_000;

const tick = z.lazy(() => z.int().min(0).max(LAST_TICK));

export const DEFAULT_BIOME = {
  name: 'Plains',
  distance: 0,
  temperature: 0.8,
  topBlock: 'minecraft:grass',
  treesPerChunk: 0,
  waterlilyPerChunk: 0,
  flowersPerChunk: 0,
  grassPerChunk: 0,
  deadbushPerChunk: 0,
  mushroomsPerChunk: 0,
  reedsPerChunk: 0,
  cactiPerChunk: 0,
};

const biomeSchema = z.lazy(() => {
  const perChunk = z.number().default(0);
  return z.strictObject({
    name: z.string().default(DEFAULT_BIOME.name),
    distance: z.number().min(0).default(DEFAULT_BIOME.distance),
    temperature: z.number().default(DEFAULT_BIOME.temperature),
    topBlock: z.string().transform(lowerCaseId).default(DEFAULT_BIOME.topBlock),
    treesPerChunk: perChunk,
    waterlilyPerChunk: perChunk,
    flowersPerChunk: perChunk,
    grassPerChunk: perChunk,
    deadbushPerChunk: perChunk,
    mushroomsPerChunk: perChunk,
    reedsPerChunk: perChunk,
    cactiPerChunk: perChunk,
  });
});

/** Both versions take the same keys, and each looks at those that it senses. */
const readingsSchema = z.lazy(() =>
  z.strictObject({
    minecraft: z.enum(['1.12', '1.16']),
    dimensionId: z.int(),
    dimensionName: z.string(),
    dimensionConstant: z.string(),
    night: z.boolean(),
    raining: z.boolean(),
    storming: z.boolean(),
    snowing: z.boolean(),
    overallRaining: z.boolean(),
    y: z.number(),
    averageHeight: z.number(),
    minHeight: z.number(),
    maxHeight: z.number(),
    underwater: z.number(),
    light: z.number(),
    outside: z.number(),
    materials: z.array(z.string()),
    biomes: z.array(biomeSchema),
  }),
);

const timelineSchema = z.lazy(() =>
  z.strictObject({
    steps: z.array(readingsSchema.unwrap().partial().extend({ tick })).default([]),
    samples: z.array(tick).default([]),
    fileTicks: z.int().min(1).optional(),
  }),
);

const sectionSchema = z.lazy(() => readingsSchema.unwrap().partial().extend({ timeline: timelineSchema.optional() }));

/** What the world tells the mod at one moment. */
export type Readings = Readonly<z.output<typeof readingsSchema>>;
export type Biome = Readonly<z.output<typeof biomeSchema>>;
export type Timeline = z.output<typeof timelineSchema>;
export type Section = z.output<typeof sectionSchema>;

/** A biome as a scan stores it. */
export interface NearBiome extends Biome {
  readonly volume: number;
}

export const legacySectionOf = (scenario: Scenario, version: Version): Section =>
  sectionOf(scenario, sectionNameOf(version), sectionSchema);
