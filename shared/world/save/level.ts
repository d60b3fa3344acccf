import { modulo } from '#shared/basics/numbers.ts';
import { END, NETHER, OVERWORLD } from '#shared/minecraft/game-facts.ts';
import { itemsIn, numberIn, tagsIn, textIn, type Tag, type Tags, type Wanted } from '#shared/minecraft/nbt-reader.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import type { Place } from '../place.ts';
import { SCENE_LIMITS } from '../scene/section.ts';
import { TICKS_PER_DAY, type World } from '../world.ts';

/** Forge's ids by number, which differ from save to save. */
export interface Registries {
  readonly blocks: ReadonlyMap<number, string>;
  /** For chunks of 1.12 and earlier, and for later ones. */
  readonly oldBiomes: ReadonlyMap<number, string>;
  readonly biomes: ReadonlyMap<number, string>;
}

/** What level.dat and the files beside it say. */
export interface Level {
  readonly name: string | undefined;
  readonly version: string | undefined;
  readonly sky: Pick<World, 'time' | 'rain' | 'thunder'>;
  readonly player: Required<Pick<Place, 'dimension' | 'feet'>> | undefined;
  readonly spawn: Required<Pick<Place, 'dimension' | 'feet'>> | undefined;
  readonly registries: Registries;
}

/** The `.dat` files of a save. One that is missing or damaged reads as empty. */
export interface LevelFiles {
  read(path: string, wanted: Wanted): Tags;
  /** The path of the file in that folder that was written last. */
  newestIn(folder: string): string | undefined;
}

const PLAYER: Wanted = { Pos: true, Dimension: true };
const WEATHER = { raining: true, thundering: true } as const;
const IDS: Wanted = { ids: true };
const FORGE: Wanted = {
  ItemData: true,
  Registries: {
    'minecraft:blocks': IDS,
    'minecraft:biomes': IDS,
    'minecraft:biome': IDS,
    'minecraft:worldgen/biome': IDS,
  },
};

export const LEVEL_DAT: Wanted = {
  Data: {
    ...WEATHER,
    LevelName: true,
    Version: { Name: true },
    DayTime: true,
    SpawnX: true,
    SpawnY: true,
    SpawnZ: true,
    spawn: true,
    Player: PLAYER,
    singleplayer_uuid: true,
  },
  FML: FORGE,
  fml: FORGE,
};

/** Forge for 1.7 lists blocks and items together, and starts the id of a block with this. */
const BLOCK_MARK = '\u0001';
const NOON_TICKS = 6000;
const NUMBERED_DIMENSIONS = new Map([
  [0, OVERWORLD],
  [-1, NETHER],
  [1, END],
]);

function numbered(list: Tag | undefined, prefix = ''): [number, string][] {
  return itemsIn(list).flatMap((item): [number, string][] => {
    const [id, number] = [textIn(tagsIn(item).K), numberIn(tagsIn(item).V)];
    return id?.startsWith(prefix) && number !== undefined ? [[number, withNamespace(id.slice(prefix.length))]] : [];
  });
}

function registriesOf({ FML, fml }: Tags): Registries {
  const idsOf = (forge: Tag | undefined, name: string): [number, string][] =>
    numbered(tagsIn(tagsIn(tagsIn(forge).Registries)[name]).ids);
  return {
    blocks: new Map([...numbered(tagsIn(FML).ItemData, BLOCK_MARK), ...idsOf(FML, 'minecraft:blocks')]),
    oldBiomes: new Map(idsOf(FML, 'minecraft:biomes')),
    biomes: new Map(
      ['minecraft:biomes', 'minecraft:biome', 'minecraft:worldgen/biome'].flatMap((name) => idsOf(fml, name)),
    ),
  };
}

function placeOf(position: readonly (Tag | undefined)[], dimension: Tag | undefined): Level['player'] {
  const [x = NaN, y = NaN, z = NaN] = position.map(numberIn);
  if (![x, y, z].every((blocks) => Math.abs(blocks) <= SCENE_LIMITS.coordinate)) return undefined;
  const number = numberIn(dimension) ?? 0;
  return { dimension: textIn(dimension) ?? NUMBERED_DIMENSIONS.get(number) ?? `DIM${number}`, feet: [x, y, z] };
}

function uuidOf(ints: Int32Array): string {
  const hex = Array.from(ints, (int) => (int >>> 0).toString(16).padStart(8, '0')).join('');
  return hex.replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

/** The single player, or on a server whoever played last. */
function playerOf({ Player, singleplayer_uuid: uuid }: Tags, files: LevelFiles): Tags {
  if (Player) return tagsIn(Player);
  const own = uuid instanceof Int32Array ? files.read(`players/data/${uuidOf(uuid)}.dat`, PLAYER) : {};
  const path = own.Pos ? undefined : (files.newestIn('players/data') ?? files.newestIn('playerdata'));
  return path === undefined ? own : files.read(path, PLAYER);
}

/** `root` is level.dat, read with `LEVEL_DAT`. */
export function levelOf(root: Tags, files: LevelFiles): Level {
  const data = tagsIn(root.Data);
  const clocks = tagsIn(files.read('data/minecraft/world_clocks.dat', { data: { [OVERWORLD]: true } }).data);
  const ticks = numberIn(tagsIn(clocks[OVERWORLD]).total_ticks ?? data.DayTime);
  const weather = { ...data, ...tagsIn(files.read('data/minecraft/weather.dat', { data: WEATHER }).data) };
  const [player, spawn] = [playerOf(data, files), tagsIn(data.spawn)];
  const isRaining = weather.raining === 1;
  return {
    name: textIn(data.LevelName),
    version: textIn(tagsIn(data.Version).Name),
    sky: {
      time: Number.isFinite(ticks) ? modulo(ticks as number, TICKS_PER_DAY) : NOON_TICKS,
      rain: Number(isRaining),
      // The flag can be set in dry weather.
      thunder: isRaining && weather.thundering === 1,
    },
    player: placeOf(itemsIn(player.Pos), player.Dimension),
    spawn: placeOf(
      spawn.pos instanceof Int32Array ? [...spawn.pos] : [data.SpawnX, data.SpawnY, data.SpawnZ],
      spawn.dimension,
    ),
    registries: registriesOf(root),
  };
}
