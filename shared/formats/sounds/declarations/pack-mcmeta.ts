import { memoize } from '#shared/basics/memoize.ts';
import type { Era } from '#shared/minecraft/eras.ts';
import { anyJson, integer, list, map, object, text, union } from '#shared/schema/declare.ts';
import type { JsonDocumentType } from '#shared/schema/document-type.ts';
import type { Field } from '#shared/schema/field.ts';
import { GAME_COERCION } from '#shared/sound-events/declarations/coercion.ts';

function majorRange(help: string): Field {
  const format = integer({ help: 'A pack format.' });
  const ends = {
    min_inclusive: integer({ help: 'The lowest pack format.', required: true }),
    max_inclusive: integer({ help: 'The highest pack format.', required: true }),
  };
  return union([list(format, { help }), integer({ help }), object(ends, { help, noun: 'range' })], {
    help,
    initial: [34, 64],
    widget: 'format-range',
  });
}

function fullFormat(label: string, help: string): Field {
  const part = integer({ help: 'The format, then its minor number.' });
  return union([integer({ help }), list(part, { help })], { label, help, initial: 69, widget: 'pack-format' });
}

const FULL_RANGE = {
  min_format: fullFormat(
    'Lowest format',
    'The oldest pack format that it is for. Read from Minecraft 1.21.9, which has format 69.',
  ),
  max_format: fullFormat(
    'Highest format',
    'The newest pack format that it is for. Read from Minecraft 1.21.9, which has format 69.',
  ),
};

const DESCRIPTION_HELP = "The two lines under the pack's name in the game's list.";
const STYLED_TEXT = anyJson({ help: 'Styled text, written as for /tellraw.' });

const PACK = object(
  {
    description: union(
      [
        text({ help: DESCRIPTION_HELP }),
        list(STYLED_TEXT, { help: DESCRIPTION_HELP }),
        map(STYLED_TEXT, { help: DESCRIPTION_HELP }),
      ],
      { help: DESCRIPTION_HELP, required: true },
    ),
    pack_format: integer({
      help: 'Says which Minecraft the pack is for: 15 is 1.20.1, 34 is 1.21.1, 64 is 1.21.8. Game version, in the top bar, sets it.',
      initial: 34,
      widget: 'stated-format',
      isProminent: true,
    }),
    supported_formats: majorRange(
      'The lowest and highest pack format that it works with. Read from 1.20.2, and must include the pack format.',
    ),
    ...FULL_RANGE,
  },
  {
    help: 'What the game shows in its list of resource packs.',
    noun: '"pack" section',
    required: true,
    widget: 'pack-listing',
  },
);

const OVERLAY = object(
  {
    directory: text({ help: 'A folder at the top of the pack, with an assets folder of its own.', required: true }),
    formats: majorRange('The lowest and highest pack format that it applies to, for Minecraft up to 1.21.8.'),
    ...FULL_RANGE,
  },
  {
    help: "A folder whose files take the place of the pack's own in some versions of the game.",
    noun: 'overlay',
    initial: { directory: 'newer', formats: [46, 64], min_format: 46, max_format: 97 },
  },
);

const BLOCK = object(
  {
    namespace: text({
      help: 'A regular expression for the namespaces to hide. Without it, all are.',
      isProminent: true,
    }),
    path: text({
      help: 'A regular expression for the paths to hide, such as sounds/music/. Without it, all are.',
      isProminent: true,
    }),
  },
  { help: 'Files to hide.', noun: 'pattern' },
);

const ROOT = object(
  {
    pack: PACK,
    overlays: object(
      { entries: list(OVERLAY, { help: 'Where two apply, the later wins.', required: true }) },
      {
        help: 'Other files for other versions of the game. Read from 1.20.2.',
        noun: '"overlays" section',
        widget: 'overlays',
      },
    ),
    filter: object(
      {
        block: list(BLOCK, {
          help: 'A file is hidden if any of these matches its namespace and any its path.',
          required: true,
        }),
      },
      { help: 'Hides files of the packs below this one. Read from 1.19.', noun: '"filter" section', widget: 'filter' },
    ),
  },
  { help: 'Makes the folder or zip a resource pack.', noun: 'pack.mcmeta' },
);

export const packMetaTypeOf = memoize((era: Era): JsonDocumentType => ({
  language: 'json',
  id: `sounds-${era.since}/pack`,
  isPerPack: true,
  title: `pack.mcmeta for Minecraft ${era.label}`,
  root: ROOT,
  dialect: era.dialect,
  coercion: GAME_COERCION,
  onNull: 'fault',
}));
