import { spellingsOf, type Condition, type RuleKey } from './condition.ts';
import { CLOCK_CONDITIONS, GAME_CONDITIONS, LOOK_CONDITIONS } from './game.ts';
import { DATA_CONDITIONS, ENTITY_CONDITIONS, SPECIES_CONDITIONS } from './mob.ts';
import { PLACE_CONDITIONS, SKY_CONDITIONS } from './place.ts';

export const CONDITIONS: readonly Condition[] = [
  ...ENTITY_CONDITIONS,
  ...PLACE_CONDITIONS,
  ...SKY_CONDITIONS,
  ...SPECIES_CONDITIONS,
  ...DATA_CONDITIONS,
  ...LOOK_CONDITIONS,
  ...GAME_CONDITIONS,
  ...CLOCK_CONDITIONS,
];

export const SOUNDS: RuleKey = {
  id: 'sounds',
  aliases: ['sound'],
  label: 'Variants',
  help: 'Each mob that matches gets one of these, and keeps it. 1 is the ordinary sound.',
  kind: 'integers',
  example: '2',
  min: 1,
};

export const WEIGHTS: RuleKey = {
  id: 'weights',
  label: 'Weights',
  help: 'One for each variant: with 3 and 1, three mobs in four get the first.',
  kind: 'integers',
  example: '3 1',
  min: 0,
};

export const SEED_OFFSET: RuleKey = {
  id: 'seedOffset',
  label: 'Reshuffle',
  help: 'Any number but 0 reshuffles which mob gets which variant. Without it, rules with equal weights pick the same position in their lists for a mob.',
  kind: 'integer',
  example: '1',
};

export const SEED_SOURCE: RuleKey = {
  id: 'seedSource',
  label: 'Chosen by',
  help: 'With vehicle, a rider gets its variant by what it rides.',
  kind: 'choice',
  example: 'vehicle',
  words: ['entity', 'vehicle'],
};

export const RULE_KEYS: readonly RuleKey[] = [SOUNDS, WEIGHTS, SEED_OFFSET, SEED_SOURCE, ...CONDITIONS];

/** By id or alias. */
export const KEYS_BY_SPELLING: ReadonlyMap<string, RuleKey> = new Map(
  RULE_KEYS.flatMap((key) => spellingsOf(key).map((spelling) => [spelling, key])),
);

export const isCondition = (key: RuleKey): key is Condition => 'reads' in key;
