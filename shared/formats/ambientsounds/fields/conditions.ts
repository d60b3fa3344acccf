import { BIOME } from '#shared/minecraft/game-facts.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import { SOUND_EVENT } from '#shared/pack/symbols.ts';
import { inSection, lazy, list, number, object, text } from '#shared/schema/declare.ts';
import type { Fields, ObjectField, Typed, ValuesOf } from '#shared/schema/field.ts';
import { CATEGORY, COLLECTION, idRefusal, ONLY_5, ONLY_6, type Version } from '../names.ts';
import { texts } from './parts.ts';
import { CHANNEL, PROPERTY_FIELDS, type Properties } from './properties.ts';
import { BIOME_FIELDS, BIOME_PATTERN, TEST_FIELDS } from './tests.ts';

export interface Condition extends ValuesOf<typeof TEST_FIELDS>, Properties {
  readonly variants?: readonly Condition[];
  /** The volume slider in version 5. In version 6, on a sound, its sound categories. */
  readonly category?: string | readonly string[];
}

export interface Stackable {
  /** Undefined for a written `null`. */
  readonly stack?: string;
}

export interface SoundValue extends Condition {
  readonly name?: string;
  readonly files?: readonly string[];
}

export interface RegionValue extends Condition, Stackable {
  readonly name?: string;
  readonly sounds?: readonly SoundValue[];
  readonly 'sound-collections'?: readonly string[];
}

export interface CategoryValue extends Condition, Stackable {
  readonly parent?: string;
}

export type Declared<Value> = ObjectField & Typed<Value>;

/** For objects whose value type is written by hand, because they contain themselves or differ between versions. */
export function declared<Value>(fields: Fields, options: Omit<ObjectField, 'kind' | 'fields'>): Declared<Value> {
  return { kind: 'object', fields, ...options };
}

export const STACK_WORDS = {
  overwrite: 'Replace the lower pack’s definition whole.',
  set: 'Replace only the keys given here. Volume, day, night and pitch go back to 1 unless repeated.',
  add: 'Like set, but lists are added to those of the lower pack.',
};

export const STACK = text({
  help: 'What to do when a lower pack, such as the mod itself, has one of the same name.',
  section: 'Over other packs',
  choices: STACK_WORDS,
  default: 'overwrite',
  initial: 'add',
  onNull: 'clear',
});

/**
 * Version 6 takes a name from the file's name. The mod's own files still carry the key, so it is not worth a warning.
 */
export function nameField(noun: string, isNamedByFile: boolean): Fields {
  const name = isNamedByFile
    ? text({ help: `The mod ignores this. A ${noun} is named after its file.`, section: 'Notes' })
    : text({ help: `The name of this ${noun}.`, required: true, isProminent: true, initial: `new_${noun}` });
  return { name };
}

/** Every sound needs an event for the engine to load, and the game itself has this one. */
export const PLACEHOLDER_EVENT = 'minecraft:ambient.cave';

const FILES = texts(
  {
    help: 'A sound event of a sounds.json, such as ambientsounds:wind.mesa. It is not the path of a file.',
    refersTo: { kind: SOUND_EVENT, normalise: withNamespace },
    refuse: idRefusal,
  },
  {
    help: 'The sound events to play. With several, one is picked at random each time.',
    label: 'Sound events',
    required: true,
    isProminent: true,
    initial: [PLACEHOLDER_EVENT],
  },
);

export interface ConditionDeclarations {
  readonly selector: Declared<Condition>;
  readonly sound: Declared<SoundValue>;
  readonly generalRegion: Declared<RegionValue>;
  readonly dimensionRegion: Declared<RegionValue>;
  readonly category: Declared<CategoryValue>;
}

function conditionFields(version: Version): Fields {
  const biomePattern = version === '6' ? BIOME_PATTERN : { ...BIOME_PATTERN, suggests: [BIOME] };
  const fields: Fields = {
    ...TEST_FIELDS,
    ...inSection('Place', {
      biomes: texts(biomePattern, { ...BIOME_FIELDS.biomes, widget: 'biome-patterns' }),
      'bad-biomes': texts(biomePattern, { ...BIOME_FIELDS['bad-biomes'], widget: 'biome-patterns' }),
    }),
    variants: list(
      lazy<Condition>(() => variant),
      { help: 'Alternatives: at least one must fit, and the loudest applies with its settings.', section: 'Variants' },
    ),
    ...PROPERTY_FIELDS,
    category: text({ ...CHANNEL, versions: ONLY_5 }),
  };
  const variant = object(fields, {
    help: 'One alternative, with conditions and settings of its own.',
    noun: 'variant',
  });
  return fields;
}

export function declareConditions(version: Version): ConditionDeclarations {
  const condition = conditionFields(version);
  const categories = texts(
    { help: 'The name of a sound category.', refersTo: { kind: CATEGORY } },
    { help: 'Sound categories whose conditions and settings also apply.', section: 'Volume', acceptsSingle: true },
  );
  const sound = declared<SoundValue>(
    {
      ...nameField('sound', false),
      files: FILES,
      chances: list(number({ help: 'Not used.' }), {
        help: 'Not used.',
        unused: 'Sound events are always picked evenly.',
      }),
      ...condition,
      ...(version === '6' ? { category: categories } : {}),
    },
    { help: 'Something to play while its region and its own conditions fit.', noun: 'sound' },
  );
  const regionFields = {
    ...inSection('Sounds', {
      sounds: list(sound, { help: 'What plays in this region.', versions: ONLY_6, isProminent: true }),
      'sound-collections': texts(
        { help: 'The name of a sound collection.', refersTo: { kind: COLLECTION } },
        { help: 'Shared lists of sounds that also play here.', versions: ONLY_6 },
      ),
    }),
    ...condition,
  };
  const region = { help: 'A kind of place or situation, with the sounds that belong to it.', noun: 'region' };
  return {
    selector: declared(condition, { help: 'A condition that scales the biomes.', noun: 'selector' }),
    sound,
    generalRegion: declared({ ...regionFields, stack: STACK, ...nameField('region', version === '6') }, region),
    dimensionRegion: declared({ ...nameField('region', false), ...regionFields }, region),
    category: declared(
      {
        parent: text({
          help: 'A category whose volume and settings apply on top of these. If it does not fit, it is left out.',
          refersTo: { kind: CATEGORY },
          isProminent: true,
        }),
        ...condition,
        ...nameField('category', true),
        stack: STACK,
      },
      { help: 'Conditions and settings that many sounds share, with a slider in the mod’s menu.', noun: 'category' },
    ),
  };
}
