import * as z from 'zod';

/** How large a scene may be. The world itself is endless: a box may run on for ever along any axis. */
export const SCENE_LIMITS = {
  boxes: 20_000,
  biomeBoxes: 2000,
  paletteBlocks: 4000,
  /** The cells of all mixed boxes together. */
  mixedCells: 8_000_000,
  /** Of an imported build, which may be mixed far more finely than land is. */
  buildCells: 128 ** 3,
  /** The game's world border. */
  coordinate: 30_000_000,
  /** The lowest and highest layer that a data pack can give a dimension. */
  minY: -2032,
  maxY: 2031,
} as const;

export const BLOCK_KINDS = [
  'air',
  'full',
  'glass',
  'leaves',
  'ice',
  'liquid',
  'plant',
  'door',
  'trapdoor',
  'pane',
  'slab',
  'stairs',
] as const;

const position = z.lazy(() => z.number().min(-SCENE_LIMITS.coordinate).max(SCENE_LIMITS.coordinate));
export const feetSchema = z.lazy(() => z.tuple([position, position, position]));
export const scannerSchema = z.lazy(() => z.enum(['as6', 'as6-early']));
const coordinate = z.lazy(() => position.unwrap().int());
const layer = z.lazy(() => z.int().min(SCENE_LIMITS.minY).max(SCENE_LIMITS.maxY));
const span = z.lazy(() =>
  z.union([coordinate, z.tuple([coordinate.nullable(), coordinate.nullable()])], {
    error: 'expected a whole number, or [low, high] with null for no limit',
  }),
);
const extent = { x: span.optional(), y: span.optional(), z: span.optional() };

const blockSchema = z.lazy(() =>
  z.strictObject({
    id: z.string().optional(),
    kind: z.enum(BLOCK_KINDS).optional(),
    tags: z.array(z.string()).optional(),
    /** It also has the tags that the game gives its id. */
    gameTags: z.boolean().optional(),
    properties: z.record(z.string(), z.union([z.string(), z.number(), z.boolean()])).optional(),
    light: z.int().min(0).max(15).optional(),
    fluid: z.string().optional(),
    /** False leaves out the tag that goes with its kind. */
    kindTag: z.boolean().optional(),
    /** False for a full block that is not a wall, such as mud. */
    wall: z.boolean().optional(),
    /** What the game calls it today, for a block of an older save. */
    currentId: z.string().optional(),
    /** For a block of 1.12 or earlier. */
    variant: z.int().min(0).max(15).optional(),
    /** Its kind is a guess. */
    assumed: z.boolean().optional(),
    /** It stands for land that a save does not have: a wall that is not counted. */
    unexplored: z.boolean().optional(),
  }),
);

/** A box is filled with one `block`, or is mixed: `runs` then lays out its `blocks` cell by cell. */
const boxSchema = z.lazy(() =>
  z.strictObject({
    block: z.string().optional(),
    blocks: z.array(z.string()).optional(),
    runs: z.string().optional(),
    /** More runs, with the light that a save had stored. */
    light: z.string().optional(),
    ...extent,
  }),
);

const biomeBoxSchema = z.lazy(() =>
  z.strictObject({
    id: z.string(),
    precipitation: z.enum(['rain', 'snow', 'none']).optional(),
    temperature: z.number().optional(),
    assumed: z.boolean().optional(),
    ...extent,
  }),
);

/** Fills in no defaults, so that a scene is stored as compactly as it was written. */
export const sceneSchema = z.lazy(() =>
  z.strictObject({
    /** The feet. */
    listener: feetSchema.optional(),
    eyeHeight: z.number().min(0).max(64).optional(),
    palette: z.record(z.string(), blockSchema).optional(),
    boxes: z.array(boxSchema).max(SCENE_LIMITS.boxes).optional(),
    biomes: z.array(biomeBoxSchema).max(SCENE_LIMITS.biomeBoxes).optional(),
    minY: layer.optional(),
    maxY: layer.optional(),
    hasSky: z.boolean().optional(),
    dimension: z.string().optional(),
    raining: z.boolean().optional(),
    scanner: scannerSchema.optional(),
  }),
);

export type SceneSection = Readonly<z.output<typeof sceneSchema>>;
export type PaletteEntry = z.output<typeof blockSchema>;
export type Box = z.output<typeof boxSchema>;
export type BiomeBox = z.output<typeof biomeBoxSchema>;
export type Span = z.output<typeof span>;
export type BlockKind = (typeof BLOCK_KINDS)[number];
export type Point = readonly [x: number, y: number, z: number];
