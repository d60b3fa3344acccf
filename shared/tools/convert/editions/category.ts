import type { CATEGORIES } from '#shared/formats/bedrock/declarations/definitions.ts';

type Category = keyof typeof CATEGORIES;

const HOSTILE =
  'blaze|breeze|creeper|drowned|ender_dragon|enderman|evoker|ghast|guardian|hoglin|husk|phantom|piglin|pillager|ravager|shulker|silverfish|skeleton|slime|spider|stray|vex|vindicator|warden|witch|wither|zombie';

/** The first that fits. */
const HINTS: readonly (readonly [RegExp, Category])[] = [
  [/^(music_disc|record)\b|\bnote_block\b/, 'record'],
  [/^music\b/, 'music'],
  [/^(ui|gui)\b/, 'ui'],
  [/^weather\b|\blightning/, 'weather'],
  [/^ambien(t|ce)\b/, 'ambient'],
  [/^(block|tile|dig|step)\b/, 'block'],
  [/^item\b|\bplayer\b/, 'player'],
  [new RegExp(`^(entity|mob)\\.(${HOSTILE})`), 'hostile'],
];

/** Java leaves the volume slider to whatever plays an event, so the event's key is all there is to go by. */
export const categoryFor = (key: string): Category => HINTS.find(([pattern]) => pattern.test(key))?.[1] ?? 'neutral';
