import * as z from 'zod';
import { attempt, InputError } from '#shared/basics/input-error.ts';
import { roundTo } from '#shared/basics/numbers.ts';
import { validated } from '#shared/basics/validate.ts';
import { countOf } from '#shared/basics/words.ts';
import { packOf, PackStack } from '#shared/pack/pack-stack.ts';
import { clockText } from '#shared/world/clock.ts';
import { columnIn } from '#shared/world/save/chunk.ts';
import type { SaveTerrain } from '#shared/world/save/save-terrain.ts';
import type { SavedWorld } from '#shared/world/save/saved-world.ts';
import { SCENE_LIMITS, type Point } from '#shared/world/scene/section.ts';
import { openWorld } from '../saves/open-world.ts';
import type { Command, Outcome } from './command.ts';
import { DIMENSION_FLAG, skippedLines } from './saves.ts';
import { readScenarioFile } from './scenario-file.ts';

interface Reading {
  readonly block: string;
  readonly biome: string;
  readonly skyLight: number;
  readonly blockLight: number;
  readonly surfaceY: number | null;
  readonly lightIsEstimated?: true;
}

function readingAt(terrain: SaveTerrain, [x, y, z]: Point): Reading | null {
  const chunk = terrain.chunkAt(x >> 4, z >> 4);
  if (!chunk) return null;
  return {
    block: terrain.blockAt(x, y, z).id,
    biome: terrain.biomeAt(x, y, z).id,
    skyLight: terrain.skyLightAt(x, y, z),
    blockLight: terrain.blockLightAt(x, y, z),
    surfaceY: chunk.surfaceYOf(columnIn(x, z)) ?? null,
    ...(!chunk.light && { lightIsEstimated: true }),
  };
}

function readingInWords(reading: Reading | null): string {
  if (!reading) return 'in no finished chunk';
  const { block, biome, skyLight, blockLight, surfaceY, lightIsEstimated } = reading;
  const light = `sky light ${skyLight}, block light ${blockLight}${lightIsEstimated ? ' (estimated)' : ''}`;
  return `${block} in ${biome}, ${light}, ${surfaceY === null ? 'no surface' : `surface at y ${surfaceY}`}`;
}

function readPoints(world: SavedWorld, dimension: string | undefined, path: string): Outcome {
  const coordinate = z.int().min(-SCENE_LIMITS.coordinate).max(SCENE_LIMITS.coordinate);
  const given = validated(z.array(z.tuple([coordinate, coordinate, coordinate])), readScenarioFile(path), path);
  const terrain = world.terrainOf(world.dimensionNamed(dimension));
  const points = given.map((point) => readingAt(terrain, point));
  const { unreadableChunks } = world;
  return {
    json: { points, ...(unreadableChunks.length > 0 && { unreadableChunks }) },
    lines: () => [
      ...points.map((reading, index) => `${given[index]?.join(' ')}: ${readingInWords(reading)}`),
      ...skippedLines(world),
    ],
  };
}

const STARTS = { player: 'Player', spawn: 'Spawn', middle: 'Middle of the land' };

function describe(world: SavedWorld, wanted: string | undefined, readsAll: boolean): Outcome {
  const { name, level, warnings } = world.files;
  const ids = wanted === undefined ? [...world.files.dimensions.keys()] : [world.dimensionNamed(wanted)];
  const dimensions = ids.map((id) => {
    const terrain = world.terrainOf(id);
    let [chunks, finishedChunks] = [0, 0];
    for (const [x, z] of terrain.reader.store.positions()) {
      chunks++;
      if (readsAll && terrain.peekAt(x, z)) finishedChunks++;
    }
    return { id, hasSky: terrain.hasSky, chunks, ...(readsAll && { finishedChunks }) };
  });
  const found = attempt(() => world.startIn(wanted));
  const start = found instanceof InputError ? null : { ...found.place, from: found.from };
  const { time, rain, thunder } = level.sky;
  const { unreadableChunks } = world;
  return {
    json: { name, version: level.version ?? null, world: level.sky, start, dimensions, unreadableChunks, warnings },
    lines: () => [
      level.version === undefined ? name : `${name} (Minecraft ${level.version})`,
      `${clockText(time)}, ${thunder ? 'thunderstorm' : rain > 0 ? 'rain' : 'clear'}`,
      ...(start
        ? [`${STARTS[start.from]}: ${start.feet.map((blocks) => roundTo(blocks, 2)).join(' ')} in ${start.dimension}`]
        : []),
      ...dimensions.map(
        ({ id, chunks, finishedChunks }) =>
          `${id}: ${countOf(chunks, 'chunk')}${finishedChunks === undefined ? '' : `, ${finishedChunks} finished`}`,
      ),
      ...skippedLines(world),
    ],
  };
}

export const worldCommand: Command = {
  name: 'world',
  usage: 'SAVE [--dimension ID] [--points FILE] [--read-all]',
  summary: 'describe a Minecraft save, or read its blocks, biomes and light',
  flags: {
    dimension: DIMENSION_FLAG,
    points: { help: 'a JSON list of [x, y, z] to read', value: 'FILE' },
    'read-all': { help: 'read every chunk, to count the finished and the damaged ones' },
  },
  async run(given) {
    const world = await openWorld(given.onlyOperand('SAVE'), new PackStack(packOf('', [])));
    const [dimension, pointsPath] = [given.optional('dimension'), given.optional('points')];
    return pointsPath === undefined
      ? describe(world, dimension, given.has('read-all'))
      : readPoints(world, dimension, pointsPath);
  },
};
