import { BIOME, BIOME_TAG } from '#shared/minecraft/game-facts.ts';
import { boolean, inSection, number, text } from '#shared/schema/declare.ts';
import { BIOME_TYPE, FEATURE, ONLY_6, REGION } from '../names.ts';
import { ENTITY } from './entity.ts';
import { LIGHT, range, RELATIVE, SHARE, texts } from './parts.ts';
import { TIME } from './time.ts';

const REGION_NAME = { help: 'The name of a region.', refersTo: { kind: REGION } };
const FEATURE_NAME = { help: 'The name of a feature.', refersTo: { kind: FEATURE } };

export const BIOME_PATTERN = {
  help: 'Any part of a biome id: "forest" also finds birch_forest. * stands for anything. In version 6, # starts a tag.',
  suggests: [BIOME, BIOME_TAG],
};

export const BIOME_FIELDS = {
  biomes: { help: 'Plays only near one of these biomes, louder the nearer it is.', isProminent: true },
  'bad-biomes': {
    help: 'Silent near one of these biomes. Beside "biomes", only the biomes matched there are looked at.',
    label: 'Not in biomes',
  },
};

/** The keys that decide whether a condition holds, and how loud it is. */
export const TEST_FIELDS = {
  ...inSection('Volume', {
    volume: number({ help: 'How loud it is, from 0 to 1.', default: 1, isProminent: true, ...SHARE }),
    always: boolean({ help: 'Yes plays regardless of the other conditions, and No never plays.' }),
  }),
  ...inSection('Place', {
    biomes: texts(BIOME_PATTERN, BIOME_FIELDS.biomes),
    'bad-biomes': texts(BIOME_PATTERN, BIOME_FIELDS['bad-biomes']),
    'biome-type': text({
      help: 'Which of the dimension’s selectors scales the biomes, such as surface or underground.',
      whenAbsent: 'the engine’s default biome type',
      refersTo: { kind: BIOME_TYPE },
    }),
    regions: texts(REGION_NAME, { help: 'Plays only where one of these regions fits. The loudest sets the volume.' }),
    'bad-regions': texts(REGION_NAME, {
      help: 'Silent while one of these regions is playing, until it has faded out completely.',
      label: 'Not with regions',
    }),
    features: texts(FEATURE_NAME, { help: 'Plays only near one of these features. The strongest sets the volume.' }),
    'bad-features': texts(FEATURE_NAME, { help: 'Silent near any of these features.', label: 'Not near features' }),
    temperature: range({
      help: 'The biome’s temperature: 0 is snowy, 0.8 plains, 2 desert.',
      usual: [-1, 2],
      reading: 'temperature',
    }),
  }),
  ...inSection('Time and weather', {
    time: TIME,
    day: number({ help: 'Scales the volume from 6:00 to 18:00. 0 is silent by day.', default: 1, ...SHARE }),
    night: number({ help: 'Scales the volume from 18:00 to 6:00. 0 is silent at night.', default: 1, ...SHARE }),
    raining: boolean({ help: 'Whether rain must be falling on the player.', reading: 'raining' }),
    'overall-raining': boolean({
      help: 'Whether it must be raining in a biome nearby, even with a roof overhead.',
      label: 'Raining nearby',
      reading: 'overallRaining',
    }),
    snowing: boolean({ help: 'Whether it must be snowing here.', reading: 'snowing' }),
    storming: boolean({ help: 'Whether there must be a thunderstorm. Snow never counts as one.', reading: 'storming' }),
  }),
  ...inSection('Height', {
    'relative-height': range({
      help: 'How far the eyes are above the average ground nearby. Underground is negative.',
      reading: 'relativeHeight',
      ...RELATIVE,
    }),
    'absolute-height': range({ help: 'The y of the eyes.', usual: [-64, 320], unit: 'blocks', reading: 'eyeY' }),
    'min-height-relative': range({
      help: 'How far the eyes are above the highest ground nearby. Version 5 measures from the lowest.',
      reading: 'minHeightRelative',
      ...RELATIVE,
    }),
    'max-height-relative': range({
      help: 'How far the eyes are above the lowest ground nearby. Version 5 measures from the highest.',
      reading: 'maxHeightRelative',
      ...RELATIVE,
    }),
    underwater: range({
      help: 'The depth of water over the eyes. 0 is dry.',
      usual: [0, 32],
      lowest: 0,
      unit: 'blocks',
      reading: 'underwater',
    }),
  }),
  ...inSection('Light and space', {
    light: range({ help: 'The light level around the player, from 0 to 15.', ...LIGHT, reading: 'light' }),
    'sky-light': range({
      help: 'How much of the sky’s light gets here, from 0 to 15.',
      ...LIGHT,
      reading: 'skyLight',
    }),
    'block-light': range({
      help: 'The light of torches and lamps, from 0 to 15. Releases up to 6.1.3 ignore it.',
      ...LIGHT,
      reading: 'blockLight',
      versions: ONLY_6,
    }),
    air: range({
      help: 'How open the place is: near 0 in a tunnel, 1 outdoors.',
      usual: [0, 1],
      lowest: 0,
      highest: 1,
      reading: 'air',
    }),
    sky: range({
      help: 'How much open sky is near, from 0 to 1. Releases up to 6.1.3 ignore it.',
      usual: [0, 1],
      lowest: 0,
      highest: 1,
      reading: 'sky',
      versions: ONLY_6,
    }),
  }),
  ...inSection('Entities', { entity: ENTITY }),
};
