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

/** Two takes then last over a minute, and all the audio stays under 10 MB. */
const TAKE_SECONDS = 31;

type Bed = (random: Random, seconds: number) => Sound;

const loop = (name: string, make: Bed): Recipe => ({
  name,
  isLoop: true,
  make: (random) => make(random, TAKE_SECONDS),
});
const twoLoops = (name: string, make: Bed): Recipe[] => [loop(name, make), loop(`${name}-2`, make)];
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
  ...twoLoops('leaves', leaves),
  ...twoLoops('skylark', skylarks),
  ...twoLoops('grasshoppers', grasshoppers),
  ...twoLoops('crickets', crickets),
  ...twoLoops('breeze', breeze),
  ...twoLoops('high-wind', highWind),
  ...twoLoops('rain', rain),
  ...twoLoops('downpour', downpour),
  ...twoLoops('cave-rumble', caveRumble),
  ...twoLoops('cave-drips', caveDrips),
  ...twoLoops('waves', waves),
  ...twoLoops('underwater', underwater),
  ...twoLoops('fire', fire),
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
