import { memoize } from '#shared/basics/memoize.ts';
import { clamp, meanOf } from '#shared/basics/numbers.ts';
import { WATER, type SceneBlock } from '#shared/world/scene/block.ts';
import type { Scene } from '#shared/world/scene/scene.ts';
import { oldBiomeOf } from '../game/biomes.ts';
import { materialOf } from '../game/materials.ts';
import type { Game } from '../names.ts';
import type { Settings } from '../version-3/document.ts';
import { DEFAULT_SETTINGS } from '../version-3/load.ts';
import { dimensionReadings, isNightAt, type Build } from './from-world.ts';
import type { Biome, Readings } from './section.ts';

/** Version 2 has no settings. This is how it scans. */
export const SETTINGS_OF_VERSION_2: Settings = {
  ...DEFAULT_SETTINGS,
  'biome-scan-count': 2,
  'average-height-scan-count': 2,
};

/** Far beyond any real engine, so that a mistyped setting cannot stall the preview. */
const MOST_SAMPLES_A_SIDE = 64;
const LONGEST_RAY_BLOCKS = 1024;

/** Before 1.16 the search for the ground stops at this y, and then answers `NO_GROUND_Y`. */
const LOWEST_GROUND_Y = 45;
const NO_GROUND_Y = 2;

type Offset = readonly [x: number, z: number];

/** Without the points past the edge of a save's land. */
function grid(scene: Scene, count: number, spacing: number): Offset[] {
  const [eyeX, , eyeZ] = scene.eyeCell;
  const side = clamp(count, 0, MOST_SAMPLES_A_SIDE);
  const steps = Array.from({ length: 2 * side + 1 }, (_, index) => (index - side) * spacing);
  return steps
    .flatMap((x) => steps.map((z): Offset => [x, z]))
    .filter(([x, z]) => scene.isExploredAt(eyeX + x, eyeZ + z));
}

const isGround = ({ kind, currentId }: SceneBlock): boolean =>
  kind === 'full' || (kind === 'liquid' && currentId === WATER);

function groundReadings(scene: Scene, settings: Settings, game: Game): Partial<Readings> {
  const [x, , z] = scene.eyeCell;
  const heights = grid(scene, settings['average-height-scan-count'], settings['average-height-scan-distance']).map(
    ([dx, dz]) => {
      const y = scene.highestAt(x + dx, z + dz, isGround);
      return y === undefined || (game === '1.12' && y < LOWEST_GROUND_Y) ? NO_GROUND_Y : y;
    },
  );
  return { averageHeight: meanOf(heights), minHeight: Math.min(...heights), maxHeight: Math.max(...heights) };
}

function biomesAround(scene: Scene, settings: Settings, game: Game): Biome[] {
  const [x, y, z] = scene.eyeCell;
  const distances = new Map<string, number>();
  for (const [dx, dz] of grid(scene, settings['biome-scan-count'], settings['biome-scan-distance'])) {
    const { id } = scene.biomeAt(x + dx, y, z + dz);
    distances.set(id, Math.min(distances.get(id) ?? Infinity, Math.hypot(dx, dz)));
  }
  return Array.from(distances, ([id, distance]) => oldBiomeOf(id, game, distance)).sort(
    (a, b) => a.distance - b.distance,
  );
}

interface Hit {
  readonly distance: number;
  /** The edge of a save's land has none, and gives no sample of light either. */
  readonly material: string | undefined;
  /** Of the cell in front of it. */
  readonly light: number;
}

function lightAt(scene: Scene, x: number, y: number, z: number, game: Game): number {
  // The 1.16 build reads the light that the block itself gives off, by mistake.
  if (game === '1.16') return scene.blockAt(x, y, z).light;
  return Math.max(scene.skyLightAt(x, y, z), scene.blockLightAt(x, y, z));
}

function castRay(
  scene: Scene,
  [dx, dy, dz]: readonly [number, number, number],
  length: number,
  game: Game,
): Hit | undefined {
  const [x, y, z] = scene.eyeCell;
  for (let distance = 1; distance < Math.min(length, LONGEST_RAY_BLOCKS); distance++) {
    const { kind, currentId, isUnexplored } = scene.blockAt(x + dx * distance, y + dy * distance, z + dz * distance);
    if (kind !== 'full') continue;
    const before = distance - 1;
    const light = lightAt(scene, x + dx * before, y + dy * before, z + dz * before, game);
    return { distance, material: isUnexplored ? undefined : materialOf(currentId, game), light };
  }
  return undefined;
}

function rayReadings(scene: Scene, settings: Settings, game: Game): Partial<Readings> {
  const along = (dx: number, dy: number, dz: number): (Hit | undefined)[] =>
    [1, -1].map((sign) => castRay(scene, [sign * dx, sign * dy, sign * dz], settings['block-scan-distance'], game));
  const [upDown, eastWest, northSouth] = [along(0, 1, 0), along(1, 0, 0), along(0, 0, 1)];
  const { 'outside-distance-min': narrow, 'outside-distance-max': wide } = settings;
  const widthOf = (hits: (Hit | undefined)[]): number =>
    hits.reduce((sum, hit) => sum + (hit?.distance ?? Infinity), 0);
  const openness = (width: number): number => (width >= wide ? 1 : clamp((width - narrow) / (wide - narrow), 0, 1));
  const hits = [...upDown, ...eastWest, ...northSouth].flatMap((hit) =>
    hit?.material === undefined ? [] : { ...hit, material: hit.material },
  );
  return {
    outside: openness(widthOf(upDown)) * openness(Math.max(widthOf(eastWest), widthOf(northSouth))),
    materials: [...new Set(hits.map(({ material }) => material))],
    light: hits.length > 0 ? meanOf(hits.map(({ light }) => light)) : lightAt(scene, ...scene.eyeCell, game),
  };
}

/** The one-block steps up that would take the whole body out of the water. Version 3 counts one less. */
function depthOf(scene: Scene, { version }: Build): number {
  const waterBlocks = scene.depthUnder();
  if (waterBlocks === 0) return 0;
  return Math.ceil(scene.eyeCell[1] + waterBlocks - scene.feet[1]) - (version === '3' ? 1 : 0);
}

const spellingOf = memoize((settings: Settings): string => JSON.stringify(settings));

export function readingsOfScene(scene: Scene, build: Build, settings: Settings): Partial<Readings> {
  const { game, version } = build;
  const { fixedSunHour } = scene;
  const scanned = scene.remembered(`legacy ${version} ${game} ${spellingOf(settings)}`, () => ({
    underwater: depthOf(scene, build),
    biomes: biomesAround(scene, settings, game),
    ...groundReadings(scene, settings, game),
    ...rayReadings(scene, settings, game),
  }));
  return {
    minecraft: game,
    ...dimensionReadings(scene.dimension, game),
    ...(fixedSunHour !== undefined && { night: isNightAt(fixedSunHour) }),
    raining: scene.isRainOnHead,
    snowing: scene.isSnowing,
    ...(scene.hasWeather && { overallRaining: true }),
    ...(scene.section.raining === false && { overallRaining: false, storming: false }),
    y: (game === '1.16' ? scene.eyes : scene.feet)[1],
    ...scanned,
  };
}
