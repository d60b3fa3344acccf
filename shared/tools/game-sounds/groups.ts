import { keyOf, namespaceOf } from '#shared/minecraft/ids.ts';
import type { GameSound } from './listing.ts';

/** Where a player would look for a sound: Mobs, Creeper, Primed. */
export interface Place {
  readonly group: string;
  readonly subject: string;
  readonly action: string;
}

/** In the order shown. Each mod's group follows, under its namespace. */
export const GROUPS = ['Mobs', 'Player', 'Blocks', 'Items', 'Music', 'Weather', 'Ambience', 'Interface', 'Other'];

/** Entities that a player thinks of as items. */
const THINGS =
  'armor_?stand|arrow|boat|cushion|egg|ender_?eye|ender_?pearl|experience_\\w+|firework\\w*|fishing_bobber|bobber|(?:glow_)?item_?frame|item|leash_?knot|lingering_?potion|minecart|painting|snowball|splash_?potion|wind_charge';
/** Bedrock and Java up to 1.8 put these before the block: `dig.wood`. */
const BLOCK_VERBS = 'dig|step|hit|fall|jump|land|use|place|break|open|close|click_on|click_off';

/** The first that fits counts. Where a pattern has no `subject`, the rule gives it. */
const RULES: readonly (readonly [pattern: RegExp, group: string, subject?: string])[] = [
  [/^(?:music_disc|records?)\.(?<action>.+)/, 'Music', 'Discs'],
  [/^music\.(?<action>.+)/, 'Music', 'Background'],
  [/^(?:block\.note(?:_block)?|note)\.(?<action>.+)/, 'Music', 'Note block'],
  [/^(?:entity\.lightning(?:_bolt)?|ambient\.weather\.lightning)\.(?<action>.+)/, 'Weather', 'Lightning'],
  [/^(?:ambient\.)?weather\.(?<subject>[^.]+)\.?(?<action>.*)/, 'Weather'],
  [/^(?:entity|game|mob)\.player\.(?<action>.+)/, 'Player', 'Player'],
  [/^(?:entity|game)\.(?<subject>generic|hostile|neutral)\.(?<action>.+)/, 'Mobs'],
  [/^(?:entity|game)\.tnt\.(?<action>.+)/, 'Blocks', 'TNT'],
  [new RegExp(`^(?:entity\\.)?(?<subject>${THINGS})\\.(?<action>.+)`), 'Items'],
  [/^(?:entity|mob)\.(?<subject>[^.]+)\.?(?<action>.*)/, 'Mobs'],
  [/^(?:block|tile)\.(?<subject>[^.]+)\.?(?<action>.*)/, 'Blocks'],
  [new RegExp(`^(?<action>${BLOCK_VERBS})\\.(?<subject>.+)`), 'Blocks'],
  [/^(?:item|(?=enchant\.))\.?(?<subject>[^.]+)\.?(?<action>.*)/, 'Items'],
  [/^ambient\.(?<subject>[^.]+)\.?(?<action>.*)/, 'Ambience'],
  [/^g?ui\.(?<subject>[^.]+)\.?(?<action>.*)/, 'Interface'],
];

function inWords(name: string): string {
  const words = name.replaceAll(/[._/]+/g, ' ').trim();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

function placeByRule(name: string): Place | undefined {
  for (const [pattern, group, fixedSubject] of RULES) {
    const parts = pattern.exec(name)?.groups;
    if (parts)
      return { group, subject: fixedSubject ?? inWords(parts.subject ?? ''), action: inWords(parts.action ?? '') };
  }
  return undefined;
}

function placeByParts(group: string, name: string): Place {
  const [subject = '', ...rest] = name.replace(/^(entity|block|item|event)\./, '').split(/[./]/);
  return { group, subject: inWords(subject), action: inWords(rest.join(' ')) };
}

export function placeOf({ id, aliases }: Pick<GameSound, 'id' | 'aliases'>): Place {
  const name = keyOf(id);
  if (id.includes(':') && namespaceOf(id) !== 'minecraft') return placeByParts(inWords(namespaceOf(id)), name);
  // Bedrock's `random.click` is the menu's button, among much else.
  const alias = aliases.find((other) => other.startsWith('ui.button')) ?? aliases[0];
  return placeByRule(name) ?? (alias === undefined ? undefined : placeByRule(alias)) ?? placeByParts('Other', name);
}

/** "Creeper › Primed". */
export const titleOf = ({ subject, action }: Place): string => (action ? `${subject} › ${action}` : subject);
