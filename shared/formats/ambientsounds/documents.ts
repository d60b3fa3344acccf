import { GSON_BINDING } from '#shared/schema/coercion.ts';
import { list } from '#shared/schema/declare.ts';
import type { JsonDocumentType } from '#shared/schema/document-type.ts';
import type { Field, ObjectField, Typed } from '#shared/schema/field.ts';
import type { Layering } from '#shared/schema/layering.ts';
import { LENIENT_GSON } from '#shared/text/json/syntax-issue.ts';
import { declareConditions, declared, nameField, STACK } from './fields/conditions.ts';
import type { SoundValue, Stackable } from './fields/conditions.ts';
import { declareDimension } from './fields/dimension.ts';
import { declareFeature } from './fields/feature.ts';
import { blockEntries } from './fields/parts.ts';
import { CONFIG, declareSettings } from './fields/settings.ts';
import type { Slot } from './load/layout.ts';
import { FORMAT_ID, type Version } from './names.ts';
import { appendedLayering, namedListLayering, stackedLayering } from './patch/layering.ts';

/** A kind of file that reads as `Value`. */
export type Document<Value> = JsonDocumentType<Field & Typed<Value>>;

export interface CollectionValue extends Stackable {
  readonly sounds?: readonly SoundValue[];
}

function document<Root extends Field>(
  version: Version,
  noun: string,
  root: Root,
  layering?: Layering,
): JsonDocumentType<Root> {
  return {
    language: 'json',
    id: `${FORMAT_ID}${version}/${noun.replaceAll(' ', '-')}`,
    title: `AmbientSounds ${version} ${noun}`,
    root,
    version,
    dialect: LENIENT_GSON,
    coercion: GSON_BINDING,
    layering,
  };
}

const stacked = <Root extends ObjectField>(noun: string, root: Root): JsonDocumentType<Root> =>
  document('6', noun, root, stackedLayering(root, '6'));

const ADDED_BLOCKS = appendedLayering(
  'The mod adds up every pack’s blocks, so a pack cannot take one out of a base pack’s group. Make a group of your own, and name it in the feature.',
);
const ADDED_FEATURES = appendedLayering(
  'AmbientSounds 5 adds up features of one name, so a pack cannot change a base pack’s feature. Duplicate it, and name the copy in your regions.',
);

const BLOCK_GROUP = {
  help: 'Blocks that features can count. Every pack’s entries are added together.',
  label: 'Blocks',
};
const six = declareConditions('6');
const five = declareConditions('5');

const collection = declared<CollectionValue>(
  {
    sounds: list(six.sound, {
      help: 'Each region that uses the collection gets its own copy of these.',
      isProminent: true,
    }),
    ...nameField('collection', true),
    stack: STACK,
  },
  { help: 'A list of sounds that several regions share.', noun: 'collection' },
);

/** By the file or folder that holds each kind. */
type Documents = Partial<Record<Slot, JsonDocumentType>>;

export const DOCUMENTS_6 = {
  'config.json': document('6', 'config', CONFIG),
  'engine.json': document('6', 'engine', declareSettings('6')),
  'dimensions/': stacked('dimension', declareDimension('6', six)),
  'regions/': stacked('region', six.generalRegion),
  'features/': stacked('feature', declareFeature('6')),
  'blockgroups/': document('6', 'block group', blockEntries('6', BLOCK_GROUP), ADDED_BLOCKS),
  'sound_collections/': stacked('collection', collection),
  'sound_categories/': stacked('category', six.category),
} satisfies Documents;

export const DOCUMENTS_5 = {
  'config.json': document('5', 'config', CONFIG),
  'engine.json': document('5', 'engine', declareSettings('5')),
  'dimensions.json': document(
    '5',
    'dimensions',
    list(declareDimension('5', five), { help: 'The dimensions, in the order tried.' }),
    namedListLayering('dimension'),
  ),
  'dimension_regions/': document(
    '5',
    'dimension regions',
    list(five.dimensionRegion, { help: 'The regions of one dimension.' }),
    namedListLayering('region'),
  ),
  'regions.json': document(
    '5',
    'regions',
    list(five.generalRegion, { help: 'The regions of all dimensions.' }),
    namedListLayering('region', stackedLayering(five.generalRegion, '5')),
  ),
  'sounds/': document(
    '5',
    'sounds',
    list(five.sound, { help: 'The sounds of the region that this file is named after.' }),
    namedListLayering('sound'),
  ),
  'features.json': document('5', 'features', list(declareFeature('5'), { help: 'The features.' }), ADDED_FEATURES),
  'blockgroups/': document('5', 'block group', blockEntries('5', BLOCK_GROUP), ADDED_BLOCKS),
} satisfies Documents;

export const DOCUMENTS = { 5: DOCUMENTS_5, 6: DOCUMENTS_6 };

export function documentIn(slot: Slot, version: Version): JsonDocumentType | undefined {
  const documents: Documents = DOCUMENTS[version];
  return documents[slot];
}
