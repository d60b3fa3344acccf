import type { Wording } from '../notes.ts';

export const TO_BEDROCK = {
  'event-kept': ['exact', 'The same files, with the same odds, volume and pitch.'],
  'vanilla-event-renamed': ['exact', "These events of the game got Bedrock's name for them."],
  'vanilla-levels': ['exact', "These got the volume, pitch or distances that Bedrock's own event has."],
  'vanilla-file': ['exact', "These take the place of the game's own audio, at Bedrock's path for it."],
  'pitch-clamped': ['exact', 'A pitch outside 0.5 to 2 became the one that Java really plays.'],
  'category-chosen': [
    'approximate',
    'Bedrock wants a category, which picks the volume slider. It was guessed from the name, so check it.',
  ],
  'vanilla-event-guessed': ['approximate', "Bedrock's name for this event is a guess, so listen to it in the game:"],
  'shared-event': ['approximate', 'Bedrock plays one event for this and for others, which change too:'],
  'name-of-bedrock': ['approximate', "This is the name of one of Bedrock's own events, which it now replaces."],
  'name-taken': ['approximate', 'Another event already has this name on Bedrock, so this one got a number after it.'],
  'vanilla-sounds-copied': ['approximate', "Bedrock cannot add to an event, so the game's own sounds were written in."],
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
  'base-audio-copied': [
    'approximate',
    'These files came from a base pack. Make sure that you are allowed to redistribute them.',
  ],
  'vanilla-event-unknown': [
    'lost',
    'Bedrock has no match for these events of the game. They keep their names, so only /playsound plays them.',
  ],
  'shared-event-taken': ['lost', 'Bedrock plays one event for this and for another of the pack, which was taken:'],
  'vanilla-file-unknown': ['lost', 'Bedrock has no match for these files of the game, so they replace nothing there.'],
  'shared-file-taken': ['lost', 'Bedrock has one file for this and for another of the pack, which was taken.'],
  'vanilla-entry-unknown': ['lost', "A sound of Java's own that Bedrock lacks was left out."],
  'missing-file': ['lost', 'A sound whose file is in no linked pack was left out, as Java leaves it out.'],
  'unknown-event': ['lost', 'A reference to an event of no linked pack was left out. Link its pack to keep it.'],
  'reference-cycle': ['lost', 'These events lead into a loop of references, and cannot play on Java either.'],
  preload: ['lost', 'Bedrock has no "preload". The sound is the same.'],
  'subtitle-key': ['lost', "Bedrock's language files cannot hold a key with = in it or # at its start."],
  overlays: ['lost', 'Bedrock has no overlays. Those that apply to the game version were merged in.'],
  filter: ['lost', 'Bedrock cannot hide the files of lower packs.'],
} as const satisfies Wording<string>;

export type ToBedrockCode = keyof typeof TO_BEDROCK;
