import type { Wording } from '../notes.ts';

export const UPDATE = {
  'event-kept': ['exact', 'These events keep their names.'],
  'event-renamed': ['exact', 'These events got the game’s new name for them.'],
  'file-kept': ['exact', 'These files take the place of the game’s at the same path as before.'],
  'file-moved': ['exact', 'These files moved to where the game now plays them from.'],
  'entry-renamed': ['exact', 'These events name files or events that have new names, and were changed to match.'],
  'pack-mcmeta': ['exact', 'The pack format is now that of the new release.'],
  'captions-moved': ['exact', 'The captions were written to the language files that the new release reads.'],
  'event-split': ['approximate', 'The game split this event. Each part plays your sounds:'],
  'file-split': ['approximate', 'The game plays several files in place of this one. Each is a copy of it:'],
  'file-reach-changed': [
    'approximate',
    'Some events that played this file now play other recordings. Replace them if you want yours there:',
  ],
  'file-now-in-game': ['approximate', 'The game now has a file at this path, so yours takes its place everywhere.'],
  'event-now-in-game': ['approximate', 'The game now has an event of this name, and will play your sounds for it.'],
  'name-changed': [
    'approximate',
    'The new release allows fewer characters in a name, so these were renamed. Change any command that plays them.',
  ],
  'json-rewritten': [
    'approximate',
    'The new release reads only standard JSON, so the file was rewritten, without its comments.',
  ],
  'needs-attention': ['approximate', 'The new pack has a problem that the update could not fix:'],
  category: ['lost', 'From 1.9, whatever plays an event picks the volume slider, so "category" was left out.'],
  'event-removed': ['lost', 'The game removed these events without a replacement, so they were left out.'],
  'event-superseded': ['lost', 'Another event of the pack already has the new name, so this one was left out:'],
  'file-removed': ['lost', 'The game no longer plays these files without a replacement, so they were left out.'],
  'file-superseded': ['lost', 'Another file of the pack is already at the new path, so this one was left out:'],
  'file-unneeded': ['lost', 'Only events that were left out named these files, so they were left out too.'],
  'entry-removed': ['lost', 'An entry was left out, since the game removed what it names:'],
} as const satisfies Wording<string>;

export type UpdateCode = keyof typeof UPDATE;
