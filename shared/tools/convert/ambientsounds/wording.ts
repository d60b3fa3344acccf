import type { Notes, Wording } from '../notes.ts';

export const WORDING = {
  // Any source
  converted: ['exact', 'Converted unchanged.'],
  renamed: ['exact', 'Has a new name, since version 6 keeps it in a file of that name and reads files in name order.'],
  'dimension-order': [
    'exact',
    'Now names the worlds of earlier dimensions as bad ones, since version 6 tries dimensions in name order.',
  ],
  'engine-renamed': [
    'exact',
    'The engine has a new name, so that the files of the mod’s own engine do not mix with it.',
  ],
  comments: ['lost', 'Its comments are left out, since the engine is rewritten.'],
  'source-error': [
    'lost',
    'A part with an error in it is left out, as the game leaves it out. Fix it and convert again to keep it.',
  ],
  'event-replaced': [
    'approximate',
    'The newer mod no longer has this event, so the nearest one that it has plays instead.',
  ],
  'entry-levels': [
    'approximate',
    'Its entries in sounds.json have a volume or pitch, which the old mod ignored and version 6 applies.',
  ],

  'burst-cut': [
    'approximate',
    'Today’s mod cuts a burst off where the old one began to fade it out. A larger "fade-out-volume" makes the cut later.',
  ],

  // From version 5
  'light-level': ['approximate', '"light" counted only glowing blocks. It is now the light level, with daylight.'],
  'heights-swapped': [
    'exact',
    '"min-height-relative" and "max-height-relative" are swapped, as they were in version 6.1.3.',
  ],
  'mute-priority': [
    'approximate',
    'Among sounds that mute others, the one with the larger "mute" now wins, and no longer the one that is muting most just then.',
  ],
  'mute-resistant': ['exact', '"mute-resistant" becomes the highest "mute-priority", with a "mute" too small to hear.'],
  'features-merged': ['approximate', 'Features of one name were added up. Now the strongest counts.'],
  'block-entry-cut': ['approximate', 'An entry can now test only one block or tag, so the first is kept.'],
  'block-entry-lost': ['lost', 'An entry without a block or a tag cannot be written in version 6.'],
  'block-entry-material': [
    'approximate',
    'Materials are gone, so an entry with m-> now names the usual blocks of its material.',
  ],

  // From version 3
  'dimension-id': [
    'lost',
    'Dimensions no longer have numbers. Add the id of the mod’s dimension to "dimension-names".',
  ],
  'dimension-override': [
    'approximate',
    '"rain", "storm" and "night" are left out, since they would now reach the regions too.',
  ],
  'biome-names': [
    'approximate',
    'The game’s biomes are listed by today’s ids. Patterns for the biomes of mods are kept with _ for spaces, so check them. A biome at a distance is now louder.',
  ],
  'biome-traits': [
    'approximate',
    '"top-block" and the counts per chunk are gone, so the game’s biomes that met them are listed. Those of mods count as grass without trees.',
  ],
  'biome-temperature': [
    'approximate',
    'Temperature is now measured where the player stands, and the biomes that have a new one are named.',
  ],
  'bad-biomes-alone': ['approximate', '"bad-biomes" alone no longer scales the volume by the biome selector.'],
  outside: ['approximate', '"outside" becomes "air", which measures the room in another way.'],
  materials: ['approximate', 'Materials become features, which count the blocks all around rather than six of them.'],
  light: ['approximate', 'Light is now averaged over the air around the player.'],
  weather: [
    'approximate',
    'A storm no longer counts while it snows, and "overall-raining" needs a biome nearby in which rain falls.',
  ],
  'height-fade': [
    'approximate',
    'On uneven ground the fade of "relative-height" now goes by the lowest or highest ground.',
  ],
  'variant-volume': ['approximate', 'A region named in "regions" now passes on the volume of its variant too.'],
  'mute-strength': [
    'approximate',
    'Muting no longer follows a volume, so "mute" is scaled by the volumes written here. It also sets the priority.',
  ],
  'volume-limited': ['approximate', 'A volume above 1 now counts as 1.'],

  // From version 2
  'dimension-weather': [
    'lost',
    '"rain", "storm" and "isNight" of a dimension have no counterpart that reaches the sounds.',
  ],
  'fixed-height': [
    'lost',
    'A fixed height above the ground has no counterpart. It is left out, and the biome selector with it.',
  ],
  'selector-biomes': ['lost', 'A biome selector that tests biomes would crash version 3, so it is left out.'],
  location: [
    'approximate',
    '"location" becomes "dimension-names", which are looked for in the world’s name and not the other way round. Beside an id it is left out.',
  ],
  'dimension-split': [
    'exact',
    'A world that conditions ask for has a dimension entry of its own, with a region that stands for it.',
  ],
  'loudest-wins': ['approximate', 'The loudest alternative is now used, instead of the first that matches.'],
  'one-biome': [
    'approximate',
    'One biome must now meet all biome keys, and its distance counts again for each region that tests biomes.',
  ],
  'bad-biomes': [
    'approximate',
    'Beside "biomes", "bad-biomes" now sees only the biomes matched there. Alone, it now scales the volume by the nearest biome.',
  ],
  'bad-regions': [
    'approximate',
    'Only a playing region blocks others now, so the regions named here have a silent sound called "marker". The order of the keys no longer matters.',
  ],
  'absolute-fade': ['approximate', '"fadeValue" no longer applies to the numbers of "absolutePosition".'],
  full: ['approximate', 'An earlier full sound of the same biomes now blocks it outright, and not biome by biome.'],
  'pause-first': ['approximate', 'It now begins with a pause rather than with the sound.'],
  'mute-twice': ['approximate', '"mute" counted twice, so it is raised to match. That is exact only at full volume.'],
  'pitch-floor': ['approximate', 'Under water the pitch now falls as far as 0.5, whatever "min" said.'],
} as const satisfies Wording<string>;

export type Code = keyof typeof WORDING;
export type AmbientNotes = Notes<Code>;
