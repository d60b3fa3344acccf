import { integer, list, number, object, text } from '#shared/schema/declare.ts';
import type { ValueOf } from '#shared/schema/field.ts';

export const PACK_INFO = object(
  {
    metadata: object(
      {
        name: text({ help: 'The pack’s name in update notices.', isProminent: true }),
        author: text({ help: 'Who made it.', isProminent: true }),
        website: text({ help: 'Where players find it.' }),
      },
      { label: 'About', help: 'Shown when an update is out.', isProminent: true },
    ),
    uniquename: text({ label: 'Unique name', help: 'Identifies this pack in the check for updates.' }),
    version: text({
      help: 'Whole numbers joined by dots or hyphens, such as 1.2.',
      initial: '1.0',
      isProminent: true,
      refuse: (version) =>
        /^\d+([.-]\d+)*$/.test(version) ? undefined : '"version" must be whole numbers joined by . or -, such as 1.2.',
    }),
    updatejson: text({ label: 'Update address', help: 'Where the mod looks for the newest version.' }),
    engineversion: integer({
      label: 'Mod version',
      help: 'Usually the oldest MAtmos that the pack works with. Nothing checks it.',
      initial: 36,
    }),
    type: text({ help: 'Usually pack_matmos. Nothing checks it.', initial: 'pack_matmos' }),
  },
  { help: 'This file is what makes a resource pack a MAtmos soundpack. Every setting in it is optional.' },
);

const EXPANSION = object(
  {
    friendlyname: text({ label: 'Name', help: 'What the player’s volume slider is called.', required: true }),
    uniquename: text({
      label: 'Unique name',
      help: 'A later expansion of this name, in any pack, replaces it. Spaces and hyphens do not count.',
      required: true,
    }),
    pointer: text({
      label: 'Database',
      help: 'Its file, as a path under assets/matmos/ in this pack.',
      required: true,
      initial: 'expansions/main.json',
    }),
    volumemodifier: number({
      label: 'Volume',
      help: 'Multiplies every volume in the expansion.',
      default: 1,
      min: 0,
      usual: [0, 1],
      isProminent: true,
    }),
  },
  { help: 'One database, with a volume slider of its own in the game.', noun: 'expansion' },
);

export const EXPANSION_LIST = object(
  { expansions: list(EXPANSION, { help: 'They all play side by side.', required: true }) },
  { help: 'Lists the databases of this pack. The mod reads no others.', noun: 'file' },
);

export type ExpansionValue = ValueOf<typeof EXPANSION>;
