import { figure } from '#shared/basics/numbers.ts';
import { withoutMinecraft } from '#shared/minecraft/ids.ts';
import type { Description } from '../../ambientsounds/engine/tests.ts';
import { eitherOf } from '../../ambientsounds/wording.ts';
import type { NearBiome, Readings } from '../readings/section.ts';
import type { Test } from './condition.ts';
import { describeEquation } from './equation.ts';

/** The readings as the mod has stored them, with the dimension's overrides. */
export interface Senses extends Pick<
  Readings,
  'dimensionId' | 'dimensionConstant' | 'night' | 'raining' | 'storming' | 'y' | 'underwater'
> {
  readonly relativeHeight: number;
}

type Words = readonly [label: string, reading: string, wanted: string];

function wordsFor(test: Test, senses: Senses, biomes: readonly NearBiome[]): Words {
  const ofBiomes = (read: (biome: NearBiome) => string): string =>
    biomes.length > 0 ? eitherOf([...new Set(biomes.map(read))], 'and') : 'not detected here, or used up';
  const state = (label: string, word: string, isSo: boolean, isWanted: boolean): Words => [
    label,
    isSo ? word : `not ${word}`,
    isWanted ? word : `not ${word}`,
  ];
  switch (test.key) {
    case 'always':
      return ['"always"', test.isWanted ? 'on' : 'off', 'on'];
    case 'isRaining':
      return state('weather', 'raining on the player', senses.raining, test.isWanted);
    case 'isStorming':
      return state('weather', 'stormy', senses.storming, test.isWanted);
    case 'underwater':
    case 'underwater-pitch':
      return state('the player', 'under water', senses.underwater > 0, !('isWanted' in test) || test.isWanted);
    case 'biomes':
    case 'bad-biomes':
      return [
        'biome',
        ofBiomes(({ name }) => name),
        `${test.key === 'biomes' ? '' : 'not '}${eitherOf(test.patterns)}`,
      ];
    case 'top-block':
      return [
        'the biome’s top block',
        ofBiomes(({ topBlock }) => withoutMinecraft(topBlock)),
        withoutMinecraft(test.block),
      ];
    case 'temperature':
    case 'treesPerChunk': {
      const label = test.key === 'temperature' ? 'temperature' : 'the number of trees';
      return [label, ofBiomes((biome) => figure(biome[test.key])), describeEquation(test.equation)];
    }
    case 'dimensions':
    case 'bad-dimensions': {
      const wanted = `${test.key === 'dimensions' ? '' : 'not '}${eitherOf(test.worlds.map(String))}`;
      return ['dimension', `${senses.dimensionConstant} (${senses.dimensionId})`, wanted];
    }
    case 'position': {
      const { relative, absolute } = test;
      const both = (above: string | undefined, y: string | undefined): string =>
        [above && `${above} above the ground`, y && `y ${y}`].filter(Boolean).join(', ') || 'anything';
      const reading = both(relative && figure(senses.relativeHeight), absolute && figure(senses.y));
      return ['height', reading, both(relative && describeEquation(relative), absolute && describeEquation(absolute))];
    }
    default:
      return [test.key, '', ''];
  }
}

export function describeTest(test: Test, senses: Senses, biomes: readonly NearBiome[]): Description {
  const [label, reading, wanted] = wordsFor(test, senses, biomes);
  return { key: test.key, label, reading, wanted };
}
