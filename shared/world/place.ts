import * as z from 'zod';
import { InputError } from '#shared/basics/input-error.ts';
import { END, NETHER } from '#shared/minecraft/game-facts.ts';
import { feetSchema, scannerSchema, type SceneSection } from './scene/section.ts';
import type { Terrain } from './scene/terrain.ts';
import type { World } from './world.ts';

/** Where the listener stands in a save. It replaces a scene. */
export const placeSchema = z.lazy(() =>
  z.strictObject({ dimension: z.string().optional(), feet: feetSchema, scanner: scannerSchema.optional() }),
);

export type Place = Readonly<z.output<typeof placeSchema>>;

/** What a place needs of a save. */
export interface Land {
  /** When the save was last written. */
  readonly sky: Pick<World, 'time' | 'rain' | 'thunder'>;
  /** The id as the save spells it. Without one it is the first. Throws an `InputError` for one that it lacks. */
  dimensionNamed(wanted?: string): string;
  terrainOf(dimension: string): Terrain;
}

/** A symbol, so that the save goes along with every copy of a scenario, but never into a file or to another process. */
const LAND = Symbol('land');

/** The scenario, with its `place` in that save. */
export const standingIn = <Scenario extends object>(land: Land | undefined, scenario: Scenario): Scenario =>
  land ? { ...scenario, [LAND]: land } : scenario;

export const landOf = (scenario: object): Land | undefined => (scenario as { [LAND]?: Land })[LAND];

const NO_SAVE = 'The scenario has a "place", which needs a save. Open a world, or give --save on the command line.';

/** The terrain of a place, and the rest of what a scene's section would say. */
export function groundOfPlace(scenario: object, place: Place): { section: SceneSection; terrain: Terrain } {
  const land = landOf(scenario);
  if (!land) throw new InputError(NO_SAVE);
  const dimension = land.dimensionNamed(place.dimension);
  const terrain = land.terrainOf(dimension);
  const isDry = !terrain.hasSky || dimension === NETHER || dimension === END;
  const { feet: listener, scanner } = place;
  return { terrain, section: { listener, dimension, ...(isDry && { raining: false }), ...(scanner && { scanner }) } };
}
