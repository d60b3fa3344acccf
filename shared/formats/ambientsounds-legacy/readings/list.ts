import { roundTo } from '#shared/basics/numbers.ts';
import { sourceOf } from '#shared/format-kit/reading-layers.ts';
import type { Reading, ReadingControl } from '#shared/world/reading.ts';
import { eitherOf } from '../../ambientsounds/wording.ts';
import type { LegacyModel } from '../model.ts';
import { sectionNameOf, type Version } from '../names.ts';
import type { Situation } from '../situation.ts';
import { loadEngine2 } from '../version-2/load.ts';
import { Playback as Playback2 } from '../version-2/playback.ts';
import { loadEngine3 } from '../version-3/load.ts';
import { Playback as Playback3 } from '../version-3/playback.ts';
import type { Readings } from './section.ts';

type Key = keyof Readings;
type Row = readonly [Key, label: string, help: string, ReadingControl, only?: Version];
type Derived = readonly [key: string, label: string, value: unknown, ReadingControl, from: Key];

const FLAG: ReadingControl = { kind: 'flag' };
const TEXT: ReadingControl = { kind: 'text' };
const SHARE: ReadingControl = { kind: 'number', min: 0, max: 1, step: 0.01 };
const HEIGHT = { kind: 'number', min: 0, max: 256, step: 1, unit: 'blocks' } as const;
const RELATIVE_HEIGHT: ReadingControl = { ...HEIGHT, min: -128 };

/** The readings whose default comes from another. */
const FOLLOWS: Partial<Record<Key, Key>> = {
  dimensionConstant: 'dimensionName',
  overallRaining: 'raining',
  minHeight: 'averageHeight',
  maxHeight: 'averageHeight',
};

const listed = (names: readonly string[]): ReadingControl => ({
  kind: 'json',
  summary: names.length > 0 ? eitherOf(names, 'and') : 'none',
});

function rowsByGroup({ biomes, materials }: Readings): Record<string, Row[]> {
  return {
    Place: [
      [
        'minecraft',
        'Minecraft',
        'The Minecraft version of the mod, which decides how it behaves.',
        { kind: 'text', choices: ['1.12', '1.16'] },
        '3',
      ],
      ['dimensionName', 'Dimension', 'The name of the world.', TEXT],
      ['dimensionId', 'Dimension number', '0 is the Overworld.', { kind: 'number', min: -1, max: 100, step: 1 }],
      ['dimensionConstant', 'Dimension constant', 'What "dimensions" compares texts with.', TEXT, '2'],
      ['biomes', 'Biomes nearby', 'Under their old names, with their traits.', listed(biomes.map(({ name }) => name))],
    ],
    'Time and weather': [
      ['night', 'Night', 'The sun is below the horizon.', FLAG],
      ['raining', 'Rain on the player', 'Not under a roof, nor in a dry or snowy biome.', FLAG],
      ['snowing', 'Snowing', 'Whether it snows in this biome now.', FLAG, '3'],
      ['storming', 'Thunder', 'Whether the world has a thunderstorm.', FLAG],
      ['overallRaining', 'Bad weather', 'The world’s weather is not clear.', FLAG, '3'],
    ],
    Height: [
      ['y', 'Height', 'The y of the feet, or on 1.16 of the eyes.', HEIGHT],
      ['averageHeight', 'Average ground', 'The mean y of the ground’s top blocks.', HEIGHT],
      ['minHeight', 'Lowest ground', 'The y of the lowest ground nearby.', HEIGHT, '3'],
      ['maxHeight', 'Highest ground', 'The y of the highest ground nearby.', HEIGHT, '3'],
      ['underwater', 'Under water', 'The depth as the mod counts it.', { ...HEIGHT, max: 64 }],
    ],
    'Light and space': [
      ['light', 'Light', 'The light level around the player.', { kind: 'number', min: 0, max: 15, step: 1 }, '3'],
      ['outside', 'Outside', 'How open the place is: 0 in a tunnel, 1 outdoors.', SHARE, '3'],
      ['materials', 'Materials', 'Of the first solid block in each direction.', listed(materials), '3'],
    ],
  };
}

/** What the engine makes of the given readings, with its dimension's overrides. */
function derivedRows({ file, version }: LegacyModel, readings: Readings): Derived[] {
  if (!file) return [];
  const [nearest] = readings.biomes.toSorted((a, b) => a.distance - b.distance);
  const common = (dimension: string, biomeVolume: number, relativeHeight: number): Derived[] => [
    ['activeDimension', 'Engine’s dimension', dimension, TEXT, 'dimensionName'],
    ['biomeVolume', 'Biome volume', biomeVolume, SHARE, 'y'],
    ['temperature', 'Temperature', nearest?.temperature, { kind: 'number', min: -1, max: 2, step: 0.05 }, 'biomes'],
    [
      'treesPerChunk',
      'Trees per chunk',
      nearest?.treesPerChunk,
      { kind: 'number', min: 0, max: 50, step: 1 },
      'biomes',
    ],
    ['relativeHeight', 'Relative height', relativeHeight, RELATIVE_HEIGHT, 'y'],
  ];
  if (version === '2') {
    const { dimension, scan } = new Playback2(loadEngine2(file), readings);
    return common(dimension?.name ?? 'none', scan.biomeVolume, scan.senses.relativeHeight);
  }
  const { dimension, biomeVolume, senses } = Playback3.settled(loadEngine3(file, readings.minecraft), readings);
  return [
    ...common(dimension?.name ?? 'silent', biomeVolume, senses.relativeHeight),
    ['minHeightRelative', 'Min height relative', senses.y - senses.minHeight, RELATIVE_HEIGHT, 'y'],
    ['maxHeightRelative', 'Max height relative', senses.y - senses.maxHeight, RELATIVE_HEIGHT, 'y'],
  ];
}

const shown = (value: unknown): unknown => (typeof value === 'number' ? roundTo(value, 3) : value);

export function listReadings(model: LegacyModel, { readings, layers }: Situation): Reading[] {
  // One that merely follows a pinned reading is not pinned itself.
  const unpinned = layers.filter(({ source }) => source !== 'pinned');
  const given = Object.entries(rowsByGroup(readings)).flatMap(([group, rows]) =>
    rows
      .filter(([, , , , only = model.version]) => only === model.version)
      .map(([key, label, help, control]): Reading => {
        const own = sourceOf(layers, key);
        const source = own === 'default' ? sourceOf(unpinned, FOLLOWS[key] ?? key) : own;
        const pinPath = [sectionNameOf(model.version), key];
        return { key, label, help, group, value: shown(readings[key]), source, pinPath, control };
      }),
  );
  const derived = derivedRows(model, readings).flatMap(([key, label, value, control, from]): Reading[] =>
    value === undefined
      ? []
      : [{ key, label, group: 'What follows', value: shown(value), source: sourceOf(unpinned, from), control }],
  );
  return [...given, ...derived];
}
