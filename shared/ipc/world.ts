import * as z from 'zod';
import { ENCODINGS } from '#shared/text/encoding.ts';
import type { Volumes } from '#shared/tools/map/levels.ts';
import type { RouteStop } from '#shared/tools/map/route.ts';
import type { MapCell } from '#shared/tools/map/sound-map.ts';
import type { Land } from '#shared/world/place.ts';
import type { Start } from '#shared/world/save/saved-world.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import type { Assumption } from '#shared/world/scene/assumptions.ts';
import type { TerrainSection } from '#shared/world/scene/box-terrain.ts';
import { feetSchema, SCENE_LIMITS, type Point } from '#shared/world/scene/section.ts';
import { channel, fileAddress, nothing, packPath, payload } from './channel.ts';
import { baseline } from './compare.ts';
import type { GameOffer } from './game.ts';

/** Along each side of a piece of the map's picture. */
export const TILE_BLOCKS = 128;
export const MOST_CELLS_ASKED = 600;

export interface SaveOffer extends GameOffer {
  readonly version: string | undefined;
  readonly playedMs: number;
}

export interface WorldSummary {
  readonly name: string;
  readonly version: string | undefined;
  readonly dimensions: readonly string[];
  readonly sky: Land['sky'];
  readonly warnings: readonly string[];
}

export interface Outlook {
  readonly assumptions: readonly Assumption[];
  /** Among the chunks that were asked for since the save was opened. */
  readonly unreadableChunkCount: number;
  /** Why the first of them could not be read, as a clause. */
  readonly unreadableCause: string | undefined;
}

export interface ComparedCell extends MapCell {
  /** Present if the request gave a `proposal` to compare with. */
  readonly before?: Volumes;
}

const coordinate = z.int().min(-SCENE_LIMITS.coordinate).max(SCENE_LIMITS.coordinate);
const column = z.tuple([coordinate, coordinate]);
/** Without one, the listener stands on the ground. */
const floorY = z.int().min(SCENE_LIMITS.minY).max(SCENE_LIMITS.maxY).optional();
const encoding = z.enum(ENCODINGS);
const textEdit = z.object({ start: z.int(), end: z.int(), text: z.string() });

const fileChange = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('edit'), path: packPath, edits: z.array(textEdit).readonly() }),
  z.object({ kind: z.literal('encode'), path: packPath, encoding }),
  z.object({ kind: z.literal('create'), path: packPath, text: z.string(), encoding: encoding.optional() }),
  z.object({ kind: z.literal('copy'), path: packPath, from: fileAddress }),
  z.object({ kind: z.literal('move'), path: packPath, to: packPath }),
  z.object({ kind: z.literal('delete'), path: packPath }),
]);

export const worldChannels = {
  /** Those of the launchers, and those that were opened before. The last played comes first. */
  'world:list': channel(nothing, payload<SaveOffer[]>()),
  /** One from the list, or without a path one that a dialog asks for. False if cancelled. */
  'world:open': channel(z.object({ path: z.string().optional() }), payload<boolean>()),
  /** Forgets all that was read, to see what the game has saved since. */
  'world:reread': channel(nothing),
};

/** The `map:` requests are about the save or the scene of the present scenario, with its time and weather. */
export const worldEngineChannels = {
  /** Undefined if no save was chosen for this pack. */
  'world:describe': channel(nothing, payload<WorldSummary | undefined>()),
  /** `floorY` is that of the feet, if they are under a roof or the ground. */
  'world:start': channel(z.object({ dimension: z.string().optional() }), payload<Start & { floorY?: number }>()),
  /** Undefined unless the listener is in a save. */
  'world:outlook': channel(nothing, payload<Outlook | undefined>()),
  /** The blocks that the air-pocket view shows around a cell. */
  'world:surroundings': channel(z.object({ middle: feetSchema }), payload<TerrainSection | undefined>()),
  /** The same scenario with a scene in place of its `place`, to be kept in a file. */
  'world:cut-out': channel(z.object({ scenario: z.unknown() }), payload<Scenario>()),

  /** Red, green, blue and alpha, by the tile's north-west corner. Undefined where there is no land. */
  'map:tile': channel(z.object({ corner: column, floorY }), payload<Uint8ClampedArray<ArrayBuffer> | undefined>()),
  /** On the floor that the picture shows there or close by, or else on the nearest. Undefined if there is none. */
  'map:stand': channel(z.object({ column, floorY }), payload<Point | undefined>()),
  /** A step sideways follows the ground and stops at walls. One up or down goes to the next floor. */
  'map:walk': channel(z.object({ from: feetSchema, step: feetSchema }), payload<Point | undefined>()),
  'map:route': channel(z.object({ corners: z.array(column).min(2).max(200), floorY }), payload<RouteStop[]>()),
  /**
   * Answers for the first of the columns, as many as it gets done in a moment. Null where there is nowhere to stand on
   * that floor. With a `proposal` the cells are as they would be after it, and `before` is as they are.
   */
  'map:cells': channel(
    z.object({
      columns: z.array(column).min(1).max(MOST_CELLS_ASKED),
      floorY,
      /** On a floor, how far from its column a cell may look for somewhere to stand. */
      reach: z.int().min(0).max(1024),
      baseline: baseline.optional(),
      proposal: z.array(fileChange).readonly().optional(),
    }),
    payload<(ComparedCell | null)[]>(),
  ),
};
