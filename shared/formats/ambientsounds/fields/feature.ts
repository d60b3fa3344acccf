import { inSection, lazy, list, number, object } from '#shared/schema/declare.ts';
import type { Field, ValuesOf } from '#shared/schema/field.ts';
import { BLOCK_GROUP, ONLY_6, type Version } from '../names.ts';
import { declared, nameField, STACK, type Declared, type Stackable } from './conditions.ts';
import { texts } from './parts.ts';

const COUNT = { min: 0, usual: [0, 500], isProminent: true } as const;
const WEIGHT = { min: 0, max: 1, outOfRange: 'It is a share: 0.5 is half of the blocks.' } as const;

const MEASURE_FIELDS = {
  groups: texts(
    { help: 'The name of a block group.', refersTo: { kind: BLOCK_GROUP } },
    { help: 'The block groups to count.', label: 'Block groups', isProminent: true },
  ),
  ...inSection('How many blocks', {
    'low-count': number({ help: 'Below this count the feature is absent. Near blocks count several times.', ...COUNT }),
    'high-count': number({ help: 'From this count it is at full strength.', initial: 50, ...COUNT }),
  }),
  ...inSection('What share of all blocks', {
    'low-weight': number({ help: 'Below this share of the blocks nearby the feature is absent.', ...WEIGHT }),
    'high-weight': number({ help: 'From this share it is at full strength.', ...WEIGHT, initial: 0.5 }),
  }),
};

export const BOUND_KEYS = ['low-count', 'high-count', 'low-weight', 'high-weight'] as const;

export interface FeatureValue extends ValuesOf<typeof MEASURE_FIELDS>, Stackable {
  readonly name?: string;
  readonly and?: readonly FeatureValue[];
  readonly or?: readonly FeatureValue[];
  readonly not?: readonly FeatureValue[];
}

const nested = lazy<FeatureValue>((): Field => PART);

const FEATURE_FIELDS = {
  ...MEASURE_FIELDS,
  ...inSection('Combined with', {
    and: list(nested, { help: 'All of these must be present too. Their strengths multiply.', label: 'All of' }),
    or: list(nested, { help: 'One of these must be present too. The strongest counts.', label: 'One of' }),
    not: list(nested, { help: 'None of these may be present.', label: 'None of' }),
  }),
};

const PART = object(FEATURE_FIELDS, { help: 'A further count of blocks.', noun: 'part' });

export function declareFeature(version: Version): Declared<FeatureValue> {
  return declared(
    { ...nameField('feature', version === '6'), ...FEATURE_FIELDS, stack: { ...STACK, versions: ONLY_6 } },
    { help: 'Turns the blocks nearby into a strength from 0 to 1, such as "trees".', noun: 'feature' },
  );
}

/** The feature and all that is nested in it. */
export function partsOfFeature(feature: FeatureValue): FeatureValue[] {
  const { and = [], or = [], not = [] } = feature;
  return [feature, ...[...and, ...or, ...not].flatMap(partsOfFeature)];
}
