import { crc32 } from 'node:zlib';
import { seededRandom, type Random } from '#shared/basics/random.ts';
import { master } from './master.ts';
import { encodeOgg } from './ogg.ts';
import { encodeLoop } from './seam.ts';
import type { Signal, Stereo } from './signal.ts';
import { duck, frog } from './sounds/animals.ts';
import { dawnChorus, gull, owl, skylarks, songbirds, woodpecker } from './sounds/birds.ts';
import { caveDrips, caveRumble } from './sounds/cave.ts';
import { crickets, grasshoppers } from './sounds/insects.ts';
import { bell, chime, fire } from './sounds/objects.ts';
import { underwater, waves } from './sounds/water.ts';
import { downpour, rain, thunder } from './sounds/weather.ts';
import { breeze, highWind, leaves } from './sounds/wind.ts';

/** Mono is for a sound that comes from somewhere: Minecraft gives a stereo file no position. */
type Sound = Signal | Stereo;

export interface Recipe {
  /** The file's name, without `.ogg`. */
  readonly name: string;
  readonly isLoop: boolean;
  make(random: Random): Sound;
}

const loop = (name: string, make: Recipe['make']): Recipe => ({ name, isLoop: true, make });
const oneShot = (name: string, make: Recipe['make']): Recipe => ({ name, isLoop: false, make });

/** `name-1` to `name-<count>`. */
function takes(name: string, count: number, make: (random: Random, take: number) => Sound): Recipe[] {
  return Array.from({ length: count }, (_, index) =>
    oneShot(`${name}-${index + 1}`, (random) => make(random, index + 1)),
  );
}

export const RECIPES: readonly Recipe[] = [
  loop('dawn-chorus', dawnChorus),
  loop('songbirds', songbirds),
  loop('leaves', leaves),
  loop('skylark', skylarks),
  loop('grasshoppers', grasshoppers),
  loop('crickets', crickets),
  loop('breeze', breeze),
  loop('high-wind', highWind),
  loop('rain', rain),
  loop('downpour', downpour),
  loop('cave-rumble', caveRumble),
  loop('cave-drips', caveDrips),
  loop('waves', waves),
  loop('underwater', underwater),
  loop('fire', fire),
  ...takes('thunder', 3, (random, take) => thunder(random, (take - 1) / 2)),
  ...takes('owl', 2, owl),
  ...takes('woodpecker', 2, woodpecker),
  ...takes('gull', 2, gull),
  ...takes('duck', 3, duck),
  ...takes('frog', 3, frog),
  ...takes('bell', 3, (random, take) => bell(random, 220 + 110 * take)),
  ...takes('chime', 3, chime),
];

/** The name is the seed, so changing or adding one recipe leaves every other file as it is. */
export function synthesise({ name, isLoop, make }: Recipe): Promise<Uint8Array> {
  const sound = make(seededRandom(crc32(name)));
  const channels = master(sound instanceof Float32Array ? [sound] : sound, isLoop);
  return isLoop ? encodeLoop(channels) : encodeOgg(channels);
}
