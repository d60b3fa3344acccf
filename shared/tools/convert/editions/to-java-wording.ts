import type { Wording } from '../notes.ts';

export const TO_JAVA = {
  'event-kept': ['exact', 'The same files, with the same odds, volume and pitch.'],
  'vanilla-event-renamed': ['exact', "These events of the game got Java's name for them."],
  'vanilla-levels': [
    'exact',
    "Their volume and pitch now count from those of Bedrock's own event, since Java mixes it differently.",
  ],
  'vanilla-file-moved': ['exact', "These take the place of the game's own audio, at Java's path for it."],
  'vanilla-event-guessed': ['approximate', "Java's name for this event is a guess, so listen to it in the game:"],
  'shared-event': ['approximate', 'Java has several events for this one. Each plays its sounds:'],
  'plain-name': ['approximate', 'These are now in the namespace minecraft, so /playsound finds them as before.'],
  'name-changed': [
    'approximate',
    'Java allows only lowercase letters, digits and _ . - / in a name, so these were renamed.',
  ],
  'vanilla-file': [
    'approximate',
    "A file that is in no linked pack was assumed to be the game's own, at a path that Java may not share.",
  ],
  'volume-above-one': ['approximate', 'On Java a volume above 1 is no louder, but carries further.'],
  'volume-zero': ['approximate', 'Java refuses a volume of 0, so it became one that is too low to hear.'],
  'pitch-clamped': ['approximate', 'Java plays no pitch outside 0.5 to 2, so the nearest was taken.'],
  'distance-rounded': ['approximate', 'Java counts a distance in whole blocks.'],
  'stereo-has-no-direction': ['approximate', 'On Java a stereo file neither fades nor has a direction. Make it mono.'],
  'audio-encoded': [
    'approximate',
    'Java plays only Ogg Vorbis, so these WAV files were encoded, which loses a little.',
  ],
  'vanilla-event-unknown': [
    'lost',
    'That release of Java has no match for these events of the game, so only /playsound plays them.',
  ],
  'shared-event-taken': [
    'lost',
    'That release of Java plays one event for this and for another of the pack, which was taken.',
  ],
  'vanilla-file-unknown': [
    'lost',
    'That release of Java has no match for these files of the game, so they replace nothing there.',
  ],
  'music-lost': [
    'lost',
    'music_definitions.json chose where this music plays and the pauses between. A Java resource pack cannot, so it plays only where Java plays an event of that name.',
  ],
  'binding-lost': [
    'lost',
    'The pack gave these to a block, a mob or an effect, perhaps with a volume and pitch. A Java resource pack cannot, so they play only where Java plays an event of that name.',
  ],
  category: ['lost', 'On Java, whatever plays an event picks the volume slider, so the category was left out.'],
  'min-distance': ['lost', 'On Java a sound starts to fade at once, so "min_distance" was left out.'],
  'max-distance': ['lost', 'Before 1.13 an event has no distance of its own.'],
  subtitle: ['lost', 'Before 1.9 there are no subtitles.'],
  'not-3d': ['lost', 'On Java a mono file always has a direction, so "is3D" was left out. Make the file stereo.'],
  'event-levels': ['lost', 'Java has no "volume" or "pitch" for a whole event.'],
  'source-error': [
    'lost',
    'A value that is missing or of the wrong kind, such as a number in quotes, was left out. Fix it and convert again.',
  ],
  'never-picked': ['lost', 'A sound with a weight below 1 was left out.'],
  'audio-unreadable': [
    'lost',
    'The studio cannot read FMOD banks or compressed WAV. The events still name the files, so add each as .ogg.',
  ],
} as const satisfies Wording<string>;

export type ToJavaCode = keyof typeof TO_JAVA;
