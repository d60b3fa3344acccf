import * as z from 'zod';
import { LIMITS } from '#shared/basics/limits.ts';
import { validated } from '#shared/basics/validate.ts';
import { expectationSchema } from './expectation.ts';
import { landOf, placeSchema } from './place.ts';
import { sceneSchema, type Point } from './scene/section.ts';
import { completeWorld, worldSchema, type World } from './world.ts';

/** Each entry is a time in seconds, and a merge patch on the scenario so far. */
const journeySchema = z.lazy(() =>
  z
    .array(z.looseObject({ at: z.number().positive().max(LIMITS.simulatedSeconds) }))
    .refine(
      (keyframes) => keyframes.every(({ at }, index) => at > (keyframes[index - 1]?.at ?? 0)),
      'each keyframe must come later than the one before',
    ),
);

// The schemas that a `Project` imports are lazy. Making them all would take a fifth of a short command's time.

/** The keys that all formats share. Every other key is a section, which its format checks. */
export const scenarioSchema = z.lazy(() =>
  z.looseObject({
    version: z.literal(1).optional(),
    seed: z.int().optional(),
    world: worldSchema.unwrap().partial().optional(),
    scene: sceneSchema.optional(),
    place: placeSchema.optional(),
    journey: journeySchema.optional(),
    expect: z.array(expectationSchema).optional(),
  }),
);

export type Scenario = Readonly<z.output<typeof scenarioSchema>>;

export const DEFAULT_SEED = 1;

/**
 * Undefined when the scenario has no `world`, so that a format's own section means exactly what it says. A `place`
 * always has one, since its save fills in the time and the weather.
 */
export function worldOf(scenario: Scenario): World | undefined {
  const { world, place } = scenario;
  const land = place && landOf(scenario);
  if (land) return completeWorld({ ...land.sky, ...world, dimension: land.dimensionNamed(place.dimension) });
  return world && completeWorld(world);
}

/** Whether real blocks take the place of what the sliders imply. */
export const hasBlocks = ({ scene, place }: Scenario): boolean => scene !== undefined || place !== undefined;

/** The same with the listener elsewhere in its scene or its save. */
export function withFeet(scenario: Scenario, [x, y, z]: Point): Scenario {
  const { scene, place } = scenario;
  return place
    ? { ...scenario, place: { ...place, feet: [x, y, z] } }
    : { ...scenario, scene: { ...scene, listener: [x, y, z] } };
}

/** A format's own section, checked. An absent one is empty. */
export function sectionOf<Schema extends z.ZodType>(
  scenario: Scenario,
  name: string,
  schema: Schema,
): z.output<Schema> {
  return validated(schema, scenario[name] ?? {}, `The scenario's "${name}" section`);
}
