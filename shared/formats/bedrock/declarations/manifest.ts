import { anyJson, integer, list, object, text, union } from '#shared/schema/declare.ts';
import type { JsonDocumentType } from '#shared/schema/document-type.ts';
import type { Common, Field } from '#shared/schema/field.ts';
import { UUID_PATTERN } from '../uuid.ts';
import { BEDROCK_JSON } from './reader.ts';

function version(options: Common): Field {
  const { help } = options;
  const parts = list(integer({ help: 'Major, minor and patch number.', min: 0 }), { help });
  return union([parts, text({ help })], { widget: 'version', initial: [1, 0, 0], ...options });
}

const UUID = {
  label: 'UUID',
  required: true,
  widget: 'uuid',
  refuse: (value: string): string | undefined =>
    UUID_PATTERN.test(value) ? undefined : `"${value}" is not a UUID, which has groups of 8, 4, 4, 4 and 12 digits.`,
};

const HEADER = object(
  {
    name: text({ help: "The pack's name in the game's list, or a key of the language files.", required: true }),
    description: text({ help: 'The lines under the name, or a key of the language files.', isProminent: true }),
    uuid: text({ ...UUID, help: 'The unique id of the pack. Keep it the same from one version to the next.' }),
    version: version({
      help: 'The game refuses to import a version that it already has, so raise it for each export.',
      required: true,
    }),
    min_engine_version: version({
      label: 'Oldest game',
      help: 'The oldest release of the game that may load the pack. Format 1 does not have it.',
      initial: [1, 20, 0],
      isProminent: true,
    }),
    pack_scope: text({
      help: 'Where the pack may be switched on.',
      default: 'any',
      choices: { any: 'Anywhere.', world: 'Only for one world.', global: 'Only for the whole game.' },
    }),
  },
  { label: 'Pack', help: "What the game's list shows.", noun: 'header', required: true, widget: 'pack-listing' },
);

const MODULE = object(
  {
    type: text({
      help: 'What the pack holds.',
      choices: { resources: 'Sounds, textures and texts.' },
      required: true,
    }),
    uuid: text({ ...UUID, help: "It must differ from the pack's own." }),
    version: version({ help: "Usually the same as the pack's.", required: true }),
    description: text({ help: 'A note for yourself. The game does not show it.' }),
  },
  { help: 'One kind of content.', noun: 'module' },
);

const ROOT = object(
  {
    format_version: integer({
      help: 'The layout of this file: 2 is usual, 1 is old, and 3 writes versions as text.',
      initial: 2,
      required: true,
    }),
    header: HEADER,
    modules: list(MODULE, { help: 'A sound pack has one, of the type resources.', required: true }),
    dependencies: anyJson({ help: 'Other packs that must be on, by UUID and version.', initial: [] }),
    capabilities: anyJson({ help: 'Optional features of the game that the pack uses.', initial: [] }),
    subpacks: anyJson({ help: 'Variants that the player chooses between. The studio plays none.', initial: [] }),
    settings: anyJson({ help: "The pack's own settings screen.", initial: [] }),
    metadata: anyJson({ help: 'Authors, licence and web address.' }),
  },
  { help: 'Makes the folder a Bedrock pack.', noun: 'manifest' },
);

export const MANIFEST_TYPE: JsonDocumentType<typeof ROOT> = {
  ...BEDROCK_JSON,
  id: 'bedrock/manifest',
  isPerPack: true,
  title: 'Bedrock manifest',
  root: ROOT,
};
