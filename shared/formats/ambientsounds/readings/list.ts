import { roundTo } from '#shared/basics/numbers.ts';
import { countOf } from '#shared/basics/words.ts';
import { sourceOf } from '#shared/format-kit/reading-layers.ts';
import { DIMENSION } from '#shared/minecraft/game-facts.ts';
import { withoutMinecraft } from '#shared/minecraft/ids.ts';
import type { Reading, ReadingControl } from '#shared/world/reading.ts';
import { heightsAbove } from '../engine/senses.ts';
import { FORMAT_ID } from '../names.ts';
import { RELEASE_NAMES, RULE_SETS_OF_6 } from '../release.ts';
import { settledIn, type Situation } from '../situation.ts';
import { eitherOf } from '../wording.ts';
import type { Readings } from './section.ts';

type Key = keyof Readings;
type Row = readonly [Key, label: string, help: string, ReadingControl, follows?: readonly Key[]];

const FLAG: ReadingControl = { kind: 'flag' };
const LIGHT: ReadingControl = { kind: 'number', min: 0, max: 15, step: 1 };
const SHARE: ReadingControl = { kind: 'number', min: 0, max: 1, step: 0.01 };
const HEIGHT: ReadingControl = { kind: 'number', min: -64, max: 320, step: 1, unit: 'blocks' };
const RELATIVE_HEIGHT: ReadingControl = { ...HEIGHT, min: -128 };

function listed(names: readonly string[] = [], empty = 'none'): ReadingControl {
  return { kind: 'json', summary: names.length > 0 ? eitherOf(names.map(withoutMinecraft), 'and') : empty };
}

function rowsByGroup({ biomes, blocks, entities }: Readings): Record<string, Row[]> {
  return {
    Place: [
      ['dimension', 'Dimension', 'The id of the world.', { kind: 'text', suggests: DIMENSION }],
      ['biomes', 'Biomes nearby', 'Each with its distance and tags.', listed(biomes.map(({ id }) => id))],
      ['temperature', 'Temperature', 'The biome’s temperature.', { kind: 'number', min: -1, max: 2, step: 0.05 }],
      [
        'blocks',
        'Blocks nearby',
        'Weighted counts, from which features are worked out.',
        listed(
          blocks?.map(({ id }) => id),
          'not scanned',
        ),
      ],
      [
        'entities',
        'Entities',
        'Placed relative to the eyes.',
        { kind: 'json', summary: countOf(entities.length, 'entity', 'entities') },
      ],
    ],
    'Time and weather': [
      [
        'hour',
        'Hour',
        'By the sun: 0 is midnight and 12 is noon.',
        { kind: 'number', min: 0, max: 24, step: 0.25, unit: 'h' },
      ],
      ['raining', 'Rain on the player', 'Not under a roof, nor in a dry or snowy biome.', FLAG],
      ['snowing', 'Snowing', 'Whether it snows in this biome now.', FLAG],
      ['thundering', 'Thunder', 'Whether the world has a thunderstorm.', FLAG],
      ['worldRaining', 'Bad weather', 'The world’s weather is not clear.', FLAG, ['raining', 'snowing', 'thundering']],
    ],
    Height: [
      ['eyeY', 'Eye height', 'The y of the eyes.', HEIGHT],
      ['averageHeight', 'Average ground', 'The mean y of the ground nearby.', HEIGHT],
      ['minHeight', 'Lowest ground', 'The y of the lowest ground nearby.', HEIGHT, ['averageHeight']],
      ['maxHeight', 'Highest ground', 'The y of the highest ground nearby.', HEIGHT, ['averageHeight']],
      [
        'underwater',
        'Under water',
        'The water at and above the eyes.',
        { kind: 'number', min: 0, max: 64, step: 1, unit: 'blocks' },
      ],
    ],
    'Light and space': [
      ['light', 'Light', 'The light level around the player.', LIGHT],
      ['skyLight', 'Sky light', 'How much of the sky’s light gets here.', LIGHT],
      ['blockLight', 'Block light', 'The light of torches and lamps.', LIGHT],
      ['air', 'Air', 'How open the place is: near 0 in a tunnel, 1 outdoors.', SHARE],
      ['sky', 'Sky', 'How much open sky is near.', SHARE],
    ],
  };
}

/** A scan that meets no wall has no light to report, which the mod holds as NaN. */
function shown(value: unknown): unknown {
  if (typeof value !== 'number') return value;
  return Number.isFinite(value) ? roundTo(value, 3) : undefined;
}

function givenReadings({ readings, layers, model }: Situation): Reading[] {
  const isRead = ([key]: Row): boolean => model.version === '6' || (key !== 'blockLight' && key !== 'sky');
  return Object.entries(rowsByGroup(readings)).flatMap(([group, rows]) =>
    rows.filter(isRead).map(([key, label, help, control, follows = []]): Reading => {
      const own = sourceOf(layers, key);
      // One that merely follows a pinned reading is not pinned itself.
      const source =
        own === 'default'
          ? sourceOf(
              layers.filter((layer) => layer.source !== 'pinned'),
              ...follows,
            )
          : own;
      return { key, label, help, group, value: shown(readings[key] ?? []), source, pinPath: [FORMAT_ID, key], control };
    }),
  );
}

/** What the engine makes of the given readings, with its dimension's overrides. */
function derivedReadings({ program, readings, layers, section }: Situation): Reading[] {
  if (!program) return [];
  const { sensor, isRegionActive } = settledIn(program, readings);
  const { dimension, ground, slow, isNight, isStorming } = sensor.senses(isRegionActive);
  const { version, features } = program.engine;
  const heights = heightsAbove(ground, readings.eyeY, version);
  const derived = (key: string, label: string, value: unknown, control: ReadingControl, ...from: Key[]): Reading => {
    const source = sourceOf(
      layers.filter((layer) => layer.source !== 'pinned'),
      ...from,
    );
    return { key, label, group: 'What follows', value: shown(value), source, control };
  };
  const featureNames = new Set([...features.map(({ name }) => name), ...slow.features.keys()]);
  return [
    ...Array.from(featureNames, (name): Reading => ({
      ...derived(`features.${name}`, name, slow.features.get(name) ?? 0, SHARE, 'blocks', 'features'),
      ...(section.features && Object.hasOwn(section.features, name) && { source: 'pinned' }),
      group: 'Features',
      help: 'Worked out from the blocks nearby, by the engine’s own definition.',
      pinPath: [FORMAT_ID, 'features', name],
    })),
    derived('activeDimension', 'Engine’s dimension', dimension ?? 'silent', { kind: 'text' }, 'dimension'),
    derived('night', 'Night', isNight, FLAG, 'hour'),
    derived('overallRaining', 'Raining nearby', slow.rainVolume > 0, FLAG, 'worldRaining', 'raining'),
    derived('storming', 'Storming', isStorming, FLAG, 'thundering'),
    derived('relativeHeight', 'Relative height', heights.average, RELATIVE_HEIGHT, 'eyeY'),
    derived('minHeightRelative', 'Min height relative', heights.min, RELATIVE_HEIGHT, 'eyeY'),
    derived('maxHeightRelative', 'Max height relative', heights.max, RELATIVE_HEIGHT, 'eyeY'),
  ];
}

function engineChoice({ model, engine, section }: Situation): Reading[] {
  const choices = model.config?.engines ?? [];
  if (choices.length < 2) return [];
  const help = 'The engine that the player picked in the mod’s settings.';
  const source = section.engine === undefined ? 'default' : 'pinned';
  const pinPath = [FORMAT_ID, 'engine'];
  return [
    {
      key: 'engine',
      label: 'Engine',
      help,
      group: 'Mod',
      value: engine?.name,
      source,
      pinPath,
      control: { kind: 'text', choices },
    },
  ];
}

function rulesChoice({ engine, section }: Situation): Reading[] {
  if (engine?.version !== '6') return [];
  return [
    {
      key: 'rules',
      label: 'Mod version',
      help: 'The release of AmbientSounds whose rules for fading and muting apply. An engine of version 3.2 or above gets those of 6.3.',
      group: 'Mod',
      value: engine.ruleSet,
      source: section.rules === undefined ? 'default' : 'pinned',
      pinPath: [FORMAT_ID, 'rules'],
      control: { kind: 'text', choices: RULE_SETS_OF_6, labels: RELEASE_NAMES },
    },
  ];
}

export function listReadings(situation: Situation): Reading[] {
  return [
    ...rulesChoice(situation),
    ...engineChoice(situation),
    ...givenReadings(situation),
    ...derivedReadings(situation),
  ];
}
