import { withNamespace } from '#shared/pack/paths.ts';
import { SOUND_EVENT } from '#shared/pack/symbols.ts';
import { GSON_BINDING } from '#shared/schema/coercion.ts';
import { boolean, inSection, integer, list, number, text } from '#shared/schema/declare.ts';
import type { Fields, ValuesOf } from '#shared/schema/field.ts';
import type { Document } from '../../ambientsounds/documents.ts';
import { declared, PLACEHOLDER_EVENT } from '../../ambientsounds/fields/conditions.ts';
import { texts } from '../../ambientsounds/fields/parts.ts';
import { idRefusal } from '../../ambientsounds/names.ts';
import { ENGINE_DIALECT, FORMAT_ID, type Game } from '../names.ts';
import { lowerCaseId } from '../patterns.ts';
import { conditionFields, ONLY_1_12 } from './condition-fields.ts';
import type { DimensionValue, RegionValue } from './values.ts';

const TICKS = {
  unit: 'ticks',
  min: 0,
  usual: [1, 100],
  refuse: (ticks: number) => (ticks === 0 ? 'A tick time cannot be 0.' : undefined),
} as const;
const BLOCKS = { min: 0, unit: 'blocks', usual: [1, 20] } as const;
const SAMPLES = { min: 0, usual: [1, 10] } as const;

export const SETTING_FIELDS = {
  ...inSection('Timing', {
    'enviroment-tick-time': integer({
      help: 'How often the surroundings are scanned. The key is misspelt in the mod, and must be here too.',
      label: 'Scan every',
      default: 40,
      ...TICKS,
    }),
    'sound-tick-time': integer({ help: 'How often conditions are tested.', label: 'Test every', default: 4, ...TICKS }),
  }),
  ...inSection('Scanning', {
    'biome-scan-distance': integer({ help: 'The space between biome samples.', default: 5, ...BLOCKS }),
    'biome-scan-count': integer({ help: 'The biome samples on each side of the player.', default: 3, ...SAMPLES }),
    'average-height-scan-distance': integer({ help: 'The space between ground samples.', default: 2, ...BLOCKS }),
    'average-height-scan-count': integer({ help: 'The ground samples on each side.', default: 5, ...SAMPLES }),
    'block-scan-distance': integer({ help: 'The length of the six rays.', default: 40, ...BLOCKS, usual: [1, 64] }),
    'outside-distance-min': integer({ help: 'A room this small counts as fully inside.', default: 2, ...BLOCKS }),
    'outside-distance-max': integer({ help: 'A room this large counts as fully outside.', default: 13, ...BLOCKS }),
  }),
};

export type Settings = ValuesOf<typeof SETTING_FIELDS>;

export interface EngineValue extends Settings {
  readonly dimensions?: readonly DimensionValue[];
  readonly regions?: readonly RegionValue[];
}

function regionField(game: Game): Fields[string] {
  const files = texts(
    {
      help: 'A sound event of a sounds.json, such as ambientsounds:wind.mesa. It is not the path of a file.',
      refersTo: { kind: SOUND_EVENT, normalise: game === '1.12' ? lowerCaseId : withNamespace },
      refuse: game === '1.12' ? undefined : idRefusal,
    },
    {
      help: 'The sound events to play. With several, one is picked at random each time.',
      label: 'Sound events',
      required: true,
      isProminent: true,
      initial: [PLACEHOLDER_EVENT],
    },
  );
  const sound = declared(
    {
      name: text({ help: 'The name of this sound, used once in its region.', isProminent: true }),
      files,
      chances: list(number({ help: 'Not used.' }), { help: 'Not used.', unused: 'Events are always picked evenly.' }),
      ...conditionFields(game, 'sound'),
    },
    {
      help: 'Something to play while its region and its own conditions fit.',
      noun: 'sound',
      initial: { name: 'new_sound', files: [PLACEHOLDER_EVENT] },
    },
  );
  return declared(
    {
      name: text({ help: 'The name of this region, used once in the whole file.', isProminent: true }),
      sounds: list(sound, { help: 'What plays in this region.', section: 'Sounds', isProminent: true }),
      ...conditionFields(game, 'region'),
    },
    {
      help: 'A kind of place or situation, with the sounds that belong to it.',
      noun: 'region',
      initial: { name: 'new_region' },
    },
  );
}

function dimensionField(game: Game, region: Fields[string]): Fields[string] {
  const id = { help: 'The number of a dimension: 0 is the Overworld, -1 the Nether and 1 the End.' };
  const pattern = {
    help: 'Any part of a dimension’s name, such as nether. * stands for anything.',
    choices: { overworld: 'The Overworld', the_nether: 'The Nether', the_end: 'The End' },
  };
  const override = (what: string): Fields[string] =>
    boolean({ help: `Makes it always or never ${what}, for the biome selector only. It does not affect regions.` });
  return declared(
    {
      name: text({
        help: 'The name of this entry.',
        required: true,
        isProminent: true,
        initial: 'new_dimension',
        refuse: (name) => (name === '' ? 'The name of a dimension cannot be empty.' : undefined),
      }),
      ...inSection('Which worlds', {
        'dimension-names': texts(pattern, {
          help: 'The worlds that it applies to. The first entry that matches is the only one used.',
          whenAbsent: 'every world, unless it has an id',
          isProminent: true,
        }),
        id: integer({ ...id, versions: ONLY_1_12 }),
        'dimension-ids': list(integer(id), { help: 'More worlds that it applies to.', versions: ONLY_1_12 }),
        'bad-dimension-names': texts(pattern, {
          help: 'Worlds that it does not apply to.',
          label: 'Not in dimensions',
        }),
        'bad-dimension-ids': list(integer(id), { help: 'Worlds that it does not apply to.', versions: ONLY_1_12 }),
      }),
      ...inSection('Overrides', {
        'disable-all': boolean({ help: 'Silences everything here.' }),
        'average-height': integer({ help: 'A fixed y to use as the ground.', usual: [0, 256], initial: 63 }),
        rain: override('rain'),
        storm: override('storm'),
        night: override('night'),
      }),
      'biome-selector': declared(conditionFields(game, 'region'), {
        help: 'Scales all biomes here. While it does not fit, no biome is detected.',
        whenAbsent: 'biomes count in full',
        section: 'Biomes',
        noun: 'selector',
        initial: { always: true },
      }),
      regions: list(region, { help: 'Regions that play only in this dimension.', section: 'Regions' }),
    },
    { help: 'How the engine behaves in some worlds.', noun: 'dimension' },
  );
}

function documentFor(game: Game): Document<EngineValue> {
  const region = regionField(game);
  const lists = inSection('Content', {
    dimensions: list(dimensionField(game, region), {
      help: 'Tried in order. In a world that none matches, nothing is heard.',
      required: true,
    }),
    regions: list(region, { help: 'The regions of all dimensions, tested in order.', required: true }),
  });
  return {
    language: 'json',
    id: `${FORMAT_ID}/engine-3-${game}`,
    title: `AmbientSounds 3 engine for Minecraft ${game}`,
    root: declared<EngineValue>({ ...SETTING_FIELDS, ...lists }, { help: 'The whole engine.', noun: 'engine' }),
    version: game,
    dialect: ENGINE_DIALECT,
    coercion: GSON_BINDING,
  };
}

export const DOCUMENTS_3: Readonly<Record<Game, Document<EngineValue>>> = {
  '1.12': documentFor('1.12'),
  '1.16': documentFor('1.16'),
};
