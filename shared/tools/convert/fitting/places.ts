import { seededRandom, type Random } from '#shared/basics/random.ts';
import { sentenceCase } from '#shared/basics/words.ts';
import { BIOME_IDS, OVERWORLD } from '#shared/minecraft/game-facts.ts';
import { keyOf } from '#shared/minecraft/ids.ts';
import { dimensionOfBiome } from '#shared/world/biome-places.ts';
import { clockText } from '#shared/world/clock.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import { SCENE_PRESETS } from '#shared/world/scene/presets.ts';
import { Scene } from '#shared/world/scene/scene.ts';
import type { Point, SceneSection } from '#shared/world/scene/section.ts';
import { cellOf, feetIn, footingNear } from '#shared/world/scene/walking.ts';
import { completeWorld, TICKS_PER_DAY, type World } from '#shared/world/world.ts';

// Thresholds are fitted in one set of places, and the result is measured in another.

export interface Place {
  readonly title: string;
  readonly kind: 'sliders' | 'scene' | 'save';
  readonly scenario: Scenario;
}

export interface Places {
  readonly fitting: readonly Place[];
  readonly trial: readonly Place[];
}

type Sky = Pick<World, 'time' | 'rain' | 'thunder'>;

const FITTING = { seed: 1, placesInBiome: 20, spotsInScene: 8 };
const TRIAL = { seed: 3, placesInBiome: 10, skiesInScene: 4 };
const SHARES = { rain: 0.3, thunderInRain: 0.35, underground: 0.2, aloft: 0.1, diving: 0.25, litCave: 0.3 };
const SPOT_REACH_BLOCKS = 12;
const SPOT_ATTEMPTS = 200;

const between = (random: Random, low: number, high: number): number => low + Math.floor(random() * (high - low + 1));

export function randomSky(random: Random): Sky {
  const time = 10 * between(random, 0, TICKS_PER_DAY / 10 - 1);
  const isRaining = random() < SHARES.rain;
  return { time, rain: Number(isRaining), thunder: isRaining && random() < SHARES.thunderInRain };
}

export function skyInWords({ time, rain, thunder }: Sky): string {
  const weather = thunder ? ' in a storm' : ' in bad weather';
  return `at ${clockText(time)}${rain > 0 ? weather : ''}`;
}

function groundRangeOf(biome: string): [number, number] {
  if (/peaks|slopes/.test(biome)) return [110, 220];
  if (/windswept|meadow|grove|plateau|badlands/.test(biome)) return [72, 130];
  return /ocean|river|beach|swamp/.test(biome) ? [63, 64] : [63, 84];
}

function standing(biome: string, random: Random): Partial<World> {
  const draw = random();
  if (/caves|deep_dark/.test(biome) || draw < SHARES.underground)
    return { height: -between(random, 3, 70), light: random() < SHARES.litCave ? between(random, 5, 14) : 0 };
  if (draw < SHARES.underground + SHARES.aloft) return { height: between(random, 2, 70) };
  if (!/ocean|river/.test(biome) || random() >= SHARES.diving) return {};
  const underwater = between(random, 1, 14);
  return { underwater, height: -underwater - 1 };
}

function heightInWords({ height, underwater, groundY }: World): string {
  if (underwater > 0) return `${underwater} deep under water`;
  return height === 0 ? `y ${groundY}` : `${Math.abs(height)} blocks ${height < 0 ? 'down' : 'up'}`;
}

function sliderPlace(biome: string, random: Random): Place {
  const dimension = dimensionOfBiome(biome);
  const [groundY, sky] = [between(random, ...groundRangeOf(biome)), randomSky(random)];
  const rest = dimension === OVERWORLD ? { ...sky, ...standing(biome, random) } : { time: sky.time };
  const world = completeWorld({ dimension, biome, groundY, ...rest });
  const title = `${sentenceCase(keyOf(biome))} ${skyInWords(world)}, ${heightInWords(world)}`;
  return { title, kind: 'sliders', scenario: { world } };
}

const sliderPlaces = (count: number, random: Random): Place[] =>
  BIOME_IDS.flatMap((biome) => Array.from({ length: count }, () => sliderPlace(biome, random)));

export function scenePlace(title: string, scene: SceneSection, sky: Sky): Place {
  return { title: `${title} ${skyInWords(sky)}`, kind: 'scene', scenario: { world: sky, scene } };
}

/** Places to stand near the scene's own, which is kept for measuring the result. */
function otherSpotsIn(section: SceneSection, random: Random): Point[] {
  const scene = new Scene(section);
  const [x, y, z] = cellOf(scene.feet);
  const spots = new Map<string, Point>();
  for (let attempt = 0; attempt < SPOT_ATTEMPTS && spots.size < FITTING.spotsInScene; attempt++) {
    // Small rooms need small steps.
    const reach = between(random, 1, SPOT_REACH_BLOCKS);
    const spot = footingNear(scene, [x + between(random, -reach, reach), y, z + between(random, -reach, reach)]);
    if (spot && (spot[0] !== x || spot[2] !== z)) spots.set(spot.join(), feetIn(spot));
  }
  return [...spots.values()];
}

export function fittingPlaces(): Place[] {
  const random = seededRandom(FITTING.seed);
  const bySliders = sliderPlaces(FITTING.placesInBiome, random);
  const inScenes = Object.values(SCENE_PRESETS).flatMap(({ title, build }) => {
    const scene = build();
    return otherSpotsIn(scene, random).map((feet) =>
      scenePlace(title, { ...scene, listener: [...feet] }, randomSky(random)),
    );
  });
  return [...bySliders, ...inScenes];
}

export function trialPlaces(): Place[] {
  const random = seededRandom(TRIAL.seed);
  const inScenes = Object.values(SCENE_PRESETS).flatMap(({ title, build }) => {
    const scene = build();
    return Array.from({ length: TRIAL.skiesInScene }, () => scenePlace(`Scene: ${title}`, scene, randomSky(random)));
  });
  const fitted = new Set(sliderPlaces(FITTING.placesInBiome, seededRandom(FITTING.seed)).map(({ title }) => title));
  return [...sliderPlaces(TRIAL.placesInBiome, random).filter(({ title }) => !fitted.has(title)), ...inScenes];
}
