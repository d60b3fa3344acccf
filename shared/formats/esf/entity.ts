import * as z from 'zod';
import { attempt, InputError } from '#shared/basics/input-error.ts';
import { parseSnbt } from '#shared/text/snbt/snbt.ts';

// What the rules can ask of an entity and its world. Null means that it has no such attribute.

const entitySchema = z.lazy(() => {
  const text = z.string();
  const texts = z.array(text);
  const flag = z.boolean();
  const uuid = text.regex(
    /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i,
    'expected a UUID such as 123e4567-e89b-12d3-a456-426614174000',
  );
  const dateTime = z.iso.datetime({ local: true, error: 'expected a date and time such as 2026-01-01T12:00:00' });
  const snbt = text.superRefine((written, context) => {
    const tag = attempt(() => parseSnbt(written));
    if (tag instanceof InputError) context.addIssue(tag.message);
    else if (tag.kind !== 'compound') context.addIssue('expected entity data in { }');
  });
  return z.strictObject({
    hasEntity: flag,
    uuid: uuid.nullable(),
    vehicleUuid: uuid.nullable(),
    name: text.nullable(),
    team: text.nullable(),
    color: text.nullable(),
    variant: text.nullable(),
    hiddenGene: text.nullable(),
    profession: text.nullable(),
    professionLevel: z.int(),
    size: z.int().nullable(),
    health: z.number().nullable(),
    maxHealth: z.number().nullable(),
    speed: z.number().nullable(),
    baby: flag.nullable(),
    jump: z.number().nullable(),
    llamaInventory: z.int().nullable(),
    angry: flag.nullable(),
    creeperCharged: flag.nullable(),
    screamingGoat: flag.nullable(),
    playerCreated: flag.nullable(),
    creative: flag.nullable(),
    moving: flag.nullable(),
    teammate: flag.nullable(),
    clientPlayer: flag.nullable(),
    spawner: flag.nullable(),
    hardcore: flag.nullable(),
    heldItems: texts.nullable(),
    wornItems: texts.nullable(),
    nbt: snbt.nullable(),
    clientNbt: snbt.nullable(),
    vehicleNbt: snbt.nullable(),
    biome: text.nullable(),
    biomeTags: texts.nullable(),
    temperature: z.number().nullable(),
    dimension: text.nullable(),
    y: z.number().nullable(),
    light: z.int().nullable(),
    distance: z.number().nullable(),
    blockIn: text.nullable(),
    blockUnder: text.nullable(),
    blockBelow: text.nullable(),
    blockBelowSolid: text.nullable(),
    blockAbove: text.nullable(),
    blockAboveSolid: text.nullable(),
    dayTime: z.number(),
    moonPhase: z.int(),
    weather: z.enum(['clear', 'rain', 'thunder']),
    difficulty: z.int(),
    regionalDifficulty: z.number(),
    gameMode: z.int(),
    dateTime,
    language: text,
    minecraftVersion: text,
    mods: texts,
    playingSounds: texts,
    textureSuffix: z.int(),
    textureRule: z.int(),
    modelSuffix: z.int(),
    modelRule: z.int(),
    soundSuffix: z.int(),
    soundRule: z.int(),
    variables: z.record(text, z.union([z.number(), flag])),
  });
});

export type Entity = Readonly<z.output<typeof entitySchema>>;

export const sectionSchema = z.lazy(() =>
  entitySchema
    .unwrap()
    .partial()
    .extend({
      sound: z.string().optional(),
      /** What was different when the entity first played this event. */
      earlier: entitySchema.unwrap().partial().nullish(),
      /** Audio that is taken to exist beneath all packs. */
      extraFiles: z.array(z.string()).optional(),
    }),
);

export type Section = Readonly<z.output<typeof sectionSchema>>;

export const DEFAULT_EVENT = 'minecraft:entity.chicken.ambient';

export const DEFAULT_ENTITY: Entity = {
  hasEntity: true,
  uuid: null,
  vehicleUuid: null,
  name: null,
  team: null,
  color: null,
  variant: null,
  hiddenGene: null,
  profession: null,
  professionLevel: 1,
  size: 0,
  health: 20,
  maxHealth: 20,
  speed: 0,
  baby: false,
  jump: null,
  llamaInventory: null,
  angry: null,
  creeperCharged: null,
  screamingGoat: null,
  playerCreated: null,
  creative: null,
  moving: false,
  teammate: false,
  clientPlayer: false,
  spawner: false,
  hardcore: false,
  heldItems: [],
  wornItems: [],
  nbt: '{OnGround:1b}',
  clientNbt: '{OnGround:1b}',
  vehicleNbt: null,
  biome: 'minecraft:plains',
  biomeTags: [],
  temperature: 0.8,
  dimension: 'minecraft:overworld',
  y: 64,
  light: 15,
  distance: 4,
  blockIn: 'minecraft:air',
  blockUnder: 'minecraft:grass_block',
  blockBelow: 'minecraft:grass_block',
  blockBelowSolid: 'minecraft:grass_block',
  blockAbove: null,
  blockAboveSolid: null,
  dayTime: 6000,
  moonPhase: 0,
  weather: 'clear',
  difficulty: 2,
  regionalDifficulty: 1.5,
  gameMode: 0,
  dateTime: '2026-01-01T12:00:00',
  language: 'en_us',
  minecraftVersion: '1.21.5',
  mods: ['minecraft'],
  playingSounds: [],
  textureSuffix: 0,
  textureRule: 0,
  modelSuffix: 0,
  modelRule: 0,
  soundSuffix: 0,
  soundRule: 0,
  variables: {},
};

/** The wall clock has no time zone, so it is read as UTC. */
export const dateOf = ({ dateTime }: Entity): Date => new Date(dateTime.replace(/Z?$/, 'Z'));
