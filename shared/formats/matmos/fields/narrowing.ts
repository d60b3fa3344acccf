import { OLD_BIOME_NAMES } from '#shared/minecraft/old-biomes.ts';
import { OLD_BLOCK_NAMES } from '#shared/minecraft/old-blocks.ts';
import type { Naming, TextField } from '#shared/schema/field.ts';
import { childOf, textOf, type JsonNode } from '#shared/text/json/tree.ts';
import { operatorOf } from '../logic/operators.ts';
import { DYNAMIC_SHEET, kindOf, type SectionName } from '../names.ts';
import { baseOfDelta, indexFacts, sheetFacts, type Cell } from '../sheets/catalogue.ts';
import { MODIFIED, NOT_MODIFIED } from '../sheets/readout.ts';

// What fits a condition's `index` and `value` depends on the keys beside them.

type Offer = Pick<TextField, 'choices' | 'refersTo'>;

export const naming = (section: SectionName): Naming => ({ kind: kindOf(section), isScoped: true });

const plain = (words: readonly string[]): Record<string, string> => Object.fromEntries(words.map((word) => [word, '']));
const numbered = (names: string, first: number): Record<string, string> =>
  Object.fromEntries(names.split(',').map((name, index) => [first + index, name]));

export const BLOCK_CHOICES = plain(OLD_BLOCK_NAMES);

const OPEN_INDEXES = {
  block: BLOCK_CHOICES,
  entity: plain(
    'bat blaze chicken cow creeper enderman ghast horse pig player sheep skeleton slime spider squid villager witch wolf zombie'
      .split(' ')
      .map((name) => `minecraft:${name}`),
  ),
  effect: numbered(
    'Speed,Slowness,Haste,Mining fatigue,Strength,Instant health,Instant damage,Jump boost,Nausea,Regeneration,' +
      'Resistance,Fire resistance,Water breathing,Invisibility,Blindness,Night vision,Hunger,Weakness,Poison,Wither',
    1,
  ),
  enchantment: {
    ...numbered('Protection,Fire protection,Feather falling,Blast protection,Projectile protection,Respiration', 0),
    ...numbered('Sharpness,Smite,Bane of arthropods,Knockback,Fire aspect,Looting', 16),
    ...numbered('Efficiency,Silk touch,Unbreaking,Fortune', 32),
    ...numbered('Power,Punch,Flame,Infinity', 48),
  },
};

const textAt = (owner: JsonNode | undefined, key: string): string => textOf(childOf(owner, key)) ?? '';

export function indexesOn(sheet: string): Offer {
  if (sheet === DYNAMIC_SHEET) return { refersTo: naming('dynamic') };
  const { indexes = {}, open } = sheetFacts(sheet) ?? {};
  const fixed = Object.fromEntries(Object.entries(indexes).map(([index, { label }]) => [index, label]));
  return { choices: { ...fixed, ...(open && OPEN_INDEXES[open.names]) } };
}

export const indexesBeside = (owner: JsonNode | undefined): Offer => indexesOn(textAt(owner, 'sheet'));

export function valuesBeside(owner: JsonNode | undefined): Offer {
  if (operatorOf({ symbol: textAt(owner, 'symbol') })?.takes === 'list') return { refersTo: naming('list') };
  return valuesOf({ sheet: textAt(owner, 'sheet'), index: textAt(owner, 'index') });
}

/** What a reading can be, where that is a matter of choice. */
export function valuesOf(cell: Cell): Offer {
  const { type, choices, meanings } = indexFacts(cell) ?? {};
  if (baseOfDelta(cell.sheet) !== undefined) {
    const changes = { [MODIFIED]: 'It has just changed', [NOT_MODIFIED]: 'It has not changed' };
    return type === 'text' || type === 'block' ? { choices: changes } : {};
  }
  if (type === 'flag') return { choices: { 1: 'Yes', 0: 'No' } };
  if (type === 'block') return { choices: BLOCK_CHOICES };
  if (meanings) return { choices: meanings };
  if (cell.sheet === 'w_biome') return { choices: plain([...OLD_BIOME_NAMES.values()]) };
  return choices ? { choices: plain(choices) } : {};
}
