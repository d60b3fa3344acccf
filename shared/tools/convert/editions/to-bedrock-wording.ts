import type { Wording } from '../notes.ts';

export const TO_BEDROCK = {
  'event-kept': ['exact', 'The same files, with the same odds, volume and pitch.'],
  'vanilla-event-renamed': ['exact', "These events of the game got Bedrock's name for them."],
  'pitch-clamped': ['exact', 'A pitch outside 0.5 to 2 became the one that Java really plays.'],
  'category-chosen': [
    'approximate',
    'Bedrock wants a category, which picks the volume slider. It was guessed from the name, so look it over.',
  ],
  'vanilla-event-unknown': [
    'approximate',
    "The name was kept, but Bedrock calls most of the game's events otherwise. If it is one, rename it, and expect none of the game's own sounds in it.",
  ],
  'name-taken': ['approximate', 'Another event already has this name on Bedrock, so this one got a number after it.'],
  'vanilla-sounds-replaced': [
    'approximate',
    "On Java these sounds join the game's own. On Bedrock they replace them. To keep both, link the game as a base pack.",
  ],
  'lower-sounds-copied': [
    'approximate',
    'Bedrock cannot add to an event, so the sounds of the base packs were written in as they are now.',
  ],
  'reference-flattened': [
    'approximate',
    'Bedrock has no references, so the sounds of the other event were written in, with the same odds.',
  ],
  'volume-above-one': ['approximate', 'A volume above 1 became 1, and the event is heard from further away instead.'],
  'distances-merged': ['approximate', 'Bedrock has one distance for a whole event, so the largest was taken.'],
  'no-fade': ['approximate', 'A sound that does not fade on Java now plays without a direction.'],
  stereo: ['approximate', 'Stereo files stay stereo and without a direction, but Bedrock may fade them with distance.'],
  'vanilla-file': [
    'approximate',
    "These use or replace the game's own audio by its path, which Bedrock shares for about two files in three.",
  ],
  'base-audio-copied': ['approximate', 'These files came from a base pack. Make sure that you may pass them on.'],
  'missing-file': ['lost', 'A sound whose file is in no linked pack was left out, as Java leaves it out.'],
  'unknown-event': ['lost', 'A reference to an event of no linked pack was left out. Link its pack to keep it.'],
  'reference-cycle': ['lost', 'These events lead into a circle of references, and cannot play on Java either.'],
  preload: ['lost', 'Bedrock has no "preload". The sound is the same.'],
  'subtitle-key': ['lost', "Bedrock's language files cannot hold a key with = in it or # at its start."],
  overlays: ['lost', 'Bedrock has no overlays. Those that apply to the game version were merged in.'],
  filter: ['lost', 'Bedrock cannot hide the files of lower packs.'],
} as const satisfies Wording<string>;

export type ToBedrockCode = keyof typeof TO_BEDROCK;
