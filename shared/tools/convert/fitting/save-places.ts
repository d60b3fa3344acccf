import { modulo } from '#shared/basics/numbers.ts';
import { seededRandom, type Random } from '#shared/basics/random.ts';
import { OVERWORLD } from '#shared/minecraft/game-facts.ts';
import { keyOf } from '#shared/minecraft/ids.ts';
import { standingIn } from '#shared/world/place.ts';
import type { ChunkPosition } from '#shared/world/save/save.ts';
import type { SavedWorld } from '#shared/world/save/saved-world.ts';
import { feetIn, floorsAt, groundAt } from '#shared/world/scene/walking.ts';
import { randomSky, skyInWords, type Place, type Places } from './places.ts';

const SEED = 4;
const CHUNK_BLOCKS = 16;
/** Of the first dimension, and of each of the next few. */
const PLACE_COUNTS = [160, 20, 20, 20];
const MOST_CHUNKS = 1000;
const TRIES_PER_PLACE = 4;
/** The others are on any floor of their column, mostly in caves. */
const SHARE_ON_GROUND = 0.65;

const anyOf = <Item>(items: readonly Item[], random: Random): Item | undefined =>
  items[Math.floor(random() * items.length)];

function chunksOf(save: SavedWorld, dimension: string): ChunkPosition[] {
  const chunks: ChunkPosition[] = [];
  for (const chunk of save.files.dimensions.get(dimension)?.positions() ?? [])
    if (chunks.push(chunk) >= MOST_CHUNKS) break;
  return chunks;
}

function placesAmong(
  save: SavedWorld,
  dimension: string,
  chunks: readonly ChunkPosition[],
  count: number,
  random: Random,
): Place[] {
  const terrain = save.terrainOf(dimension);
  const found: (readonly [x: number, y: number, z: number])[] = [];
  for (let tries = 0; tries < count * TRIES_PER_PLACE && found.length < count; tries++) {
    const [x, z] = anyOf(chunks, random)?.map((corner) => Math.floor((corner + random()) * CHUNK_BLOCKS)) ?? [];
    if (x === undefined || z === undefined || terrain.columnAt(x, z).isUnexplored) continue;
    const y = random() < SHARE_ON_GROUND ? groundAt(terrain, x, z) : anyOf(floorsAt(terrain, x, z), random);
    if (y !== undefined) found.push([x, y, z]);
  }
  // Neighbours follow each other, so that the chunks they share are read once.
  const inOrder = found.sort(([ax, , az], [bx, , bz]) => (ax >> 6) - (bx >> 6) || az - bz);
  return inOrder.map((cell) => {
    const world = randomSky(random);
    const title = `${save.files.name} ${skyInWords(world)}, ${cell.join(' ')}${dimension === OVERWORLD ? '' : ` in ${keyOf(dimension)}`}`;
    return {
      title,
      kind: 'save',
      scenario: standingIn(save, { world, place: { dimension, feet: [...feetIn(cell)] } }),
    };
  });
}

/** The chunks are shared out like the squares of a chessboard. */
export function savePlaces(save: SavedWorld): Places {
  const random = seededRandom(SEED);
  const dimensions = [...save.files.dimensions.keys()].slice(0, PLACE_COUNTS.length);
  const onSquares = (colour: number): Place[] =>
    dimensions.flatMap((dimension, index) => {
      const chunks = chunksOf(save, dimension).filter(([x, z]) => modulo(x + z, 2) === colour);
      return placesAmong(save, dimension, chunks, PLACE_COUNTS[index] ?? 0, random);
    });
  return { fitting: onSquares(0), trial: onSquares(1) };
}
