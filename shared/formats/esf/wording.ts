import { fileNameOf } from '#shared/pack/paths.ts';
import { KINDS, type RuleKey } from './conditions/condition.ts';
import { isCondition } from './conditions/index.ts';
import type { Rule } from './rule.ts';

/** "baby: yes, biome: swamp". */
export function conditionsInWords({ clauses }: Rule): string {
  const words = clauses.map(
    ({ condition, line, wanted }) => `${line.subKey ?? condition.label.toLowerCase()}: ${wanted}`,
  );
  return words.join(', ') || 'always';
}

export const audioNameOf = (path: string): string => fileNameOf(path).replace(/\.ogg$/, '');

/** What hover and the reference page say of a key besides its help. */
export function factsOn(key: RuleKey): string[] {
  const { kind, min, max, unit, numberNames, words, isOpen, aliases } = key;
  const limits = max === undefined ? undefined : `From ${min} to ${max}${unit ? ` ${unit}` : ''}.`;
  const named = numberNames?.map((name, index) => `${(min ?? 0) + index} ${name}`) ?? words;
  const condition = isCondition(key) ? key : undefined;
  return [
    condition?.unused,
    `Takes ${KINDS[kind]}.`,
    named ? `${isOpen ? 'Among others' : 'Values'}: ${named.join(', ')}.` : limits,
    aliases && `Also written ${aliases.join(', ')}.`,
    condition?.needs && `Needs ${condition.needs}.`,
    condition?.isLocked ? 'Locked: it may keep its first answer for an entity.' : undefined,
    condition?.isNotSimulated ? 'Needs an ETF later than 7.1. The preview takes it as met.' : undefined,
  ].filter((fact) => fact !== undefined);
}
