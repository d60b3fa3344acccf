import { DIMENSION } from '#shared/minecraft/game-facts.ts';
import { boolean, inSection, integer, list } from '#shared/schema/declare.ts';
import type { ValuesOf } from '#shared/schema/field.ts';
import { ONLY_6, type Version } from '../names.ts';
import { declared, nameField, STACK } from './conditions.ts';
import type { Condition, ConditionDeclarations, Declared, RegionValue, Stackable } from './conditions.ts';
import { texts } from './parts.ts';

const PATTERN = { help: 'Any part of a dimension id, such as nether. * stands for anything.', suggests: [DIMENSION] };

const DIMENSION_FIELDS = {
  ...inSection('Which worlds', {
    'dimension-names': texts(PATTERN, {
      help: 'The worlds that it applies to. The first dimension that matches is the only one used.',
      whenAbsent: 'every world, which hides all dimensions after it',
      isProminent: true,
    }),
    'bad-dimension-names': texts(PATTERN, { help: 'Worlds that it does not apply to.', label: 'Not in dimensions' }),
  }),
  ...inSection('Overrides', {
    mute: boolean({ help: 'Silences everything here.', default: false }),
    night: boolean({ help: 'Makes it always night, or always day. It does not affect time curves.' }),
    rain: boolean({ help: 'Makes rain always fall on the player, or never.' }),
    storm: boolean({ help: 'Makes it always storm, or never.' }),
    'average-height': integer({
      help: 'A fixed y to use as the ground.',
      usual: [-64, 320],
      unit: 'blocks',
      initial: 64,
    }),
  }),
};

export interface DimensionValue extends ValuesOf<typeof DIMENSION_FIELDS>, Stackable {
  readonly name?: string;
  readonly regions?: readonly RegionValue[];
  readonly [selector: `${string}-selector`]: Condition | undefined;
}

export const isSelectorKey = (key: string): key is `${string}-selector` => key.endsWith('-selector');

export function declareDimension(version: Version, conditions: ConditionDeclarations): Declared<DimensionValue> {
  const selector = { ...conditions.selector, section: 'Biomes', initial: { always: true } };
  const typeSelector = { ...selector, help: 'Scales the biome tests of one of the engine’s biome types.' };
  return declared(
    {
      ...nameField('dimension', version === '6'),
      ...DIMENSION_FIELDS,
      'biome-selector': {
        ...selector,
        help: 'Scales all biomes here. While it does not fit, no biome is detected.',
        whenAbsent: 'as in the last dimension visited, and at first no biomes',
        isProminent: true,
      },
      regions: list(conditions.dimensionRegion, {
        help: 'Regions that exist only in this dimension.',
        section: 'Regions',
        versions: ONLY_6,
      }),
      stack: { ...STACK, versions: ONLY_6 },
    },
    {
      help: 'How the engine behaves in some worlds.',
      noun: 'dimension',
      patternFields: [{ keys: /-selector$/, example: 'surface-selector', field: typeSelector }],
    },
  );
}
