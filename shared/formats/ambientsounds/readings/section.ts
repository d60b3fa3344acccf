import * as z from 'zod';
import { once } from '#shared/basics/memoize.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import { sectionOf, type Scenario } from '#shared/world/scenario.ts';
import { BLOCK_KINDS } from '#shared/world/scene/section.ts';
import { FORMAT_ID } from '../names.ts';
import { RULE_SETS_OF_6 } from '../release.ts';
import { HOURS_PER_DAY } from '../time-curve.ts';

/** Thirty-six hours of play, which keeps a mistyped tick from running for ever. */
const LAST_TICK = 2_592_000;

const id = z.lazy(() => z.string().transform(withNamespace));
const ids = z.lazy(() => z.array(id).default([]));
const tick = z.lazy(() => z.int().min(0).max(LAST_TICK));

const biomeSchema = z.lazy(() =>
  z.strictObject({
    id,
    distance: z.number().min(0).default(0),
    tags: ids,
    precipitation: z.enum(['rain', 'snow', 'none']).default('rain'),
  }),
);

const blockSchema = z.lazy(() =>
  z.strictObject({
    id,
    kind: z.enum(BLOCK_KINDS).optional(),
    count: z.number().default(1),
    tags: ids,
    properties: z.record(z.string(), z.string()).default({}),
  }),
);

/** Placed relative to the eyes. */
const entitySchema = z.lazy(() =>
  z.strictObject({
    type: id.default('minecraft:pig'),
    x: z.number().default(0),
    y: z.number().default(0),
    z: z.number().default(0),
    name: z.string().optional(),
    uuid: z.string().optional(),
    tags: z.array(z.string()).default([]),
    team: z.string().optional(),
    living: z.boolean().default(true),
    xRotation: z.number().default(0),
    yRotation: z.number().default(0),
  }),
);

const readingsSchema = z.lazy(() =>
  z.strictObject({
    dimension: id,
    hour: z.number().min(0).max(HOURS_PER_DAY),
    raining: z.boolean(),
    snowing: z.boolean(),
    thundering: z.boolean(),
    worldRaining: z.boolean(),
    eyeY: z.number(),
    averageHeight: z.number(),
    minHeight: z.number(),
    maxHeight: z.number(),
    underwater: z.number(),
    temperature: z.number(),
    light: z.number(),
    blockLight: z.number(),
    skyLight: z.number(),
    air: z.number(),
    sky: z.number(),
    biomes: z.array(biomeSchema),
    blocks: z.array(blockSchema).optional(),
    features: z.record(z.string(), z.number()),
    entities: z.array(entitySchema),
  }),
);

const sectionSchema = z.lazy(() =>
  readingsSchema
    .unwrap()
    .partial()
    .extend({
      version: z.literal([5, 6]).optional(),
      engine: z.string().optional(),
      rules: z.enum(RULE_SETS_OF_6).optional(),
      sampleTicks: z.array(tick).optional(),
      steps: z.array(readingsSchema.unwrap().partial().extend({ tick })).default([]),
      draw: z.number().min(0).max(1).default(0.5),
      fileTicks: z.int().min(2).optional(),
    }),
);

/** What the world tells the mod at one moment. */
export type Readings = Readonly<z.output<typeof readingsSchema>>;
export type NearbyBiome = z.output<typeof biomeSchema>;
export type Entity = z.output<typeof entitySchema>;
export type Section = z.output<typeof sectionSchema>;

const emptySection = once((): Section => sectionOf({}, FORMAT_ID, sectionSchema));

export const ambientSectionOf = (scenario: Scenario): Section =>
  scenario[FORMAT_ID] === undefined ? emptySection() : sectionOf(scenario, FORMAT_ID, sectionSchema);
