import type { PropertyEntry } from '#shared/text/properties/parse.ts';
import type { RuleKey } from './conditions/condition.ts';
import { KEYS_BY_SPELLING } from './conditions/index.ts';
import { parseInt32 } from './values/java-text.ts';

/** An entry whose key holds a rule number. */
export interface RuleLine {
  readonly entry: PropertyEntry;
  readonly number: number;
  /** What stands before the number. */
  readonly spelling: string;
  /** What follows the number and its dot, such as an NBT path. */
  readonly subKey: string | undefined;
  /** Undefined for a key that ETF never looks up. */
  readonly key: RuleKey | undefined;
}

/** The lines that share a number, in file order, duplicates included. */
export interface WrittenRule {
  readonly number: number;
  readonly lines: readonly [RuleLine, ...RuleLine[]];
}

export const keyTextOf = (spelling: string, number: number, subKey?: string): string =>
  [spelling, number, subKey ?? []].flat().join('.');

/** ETF takes the digits between the first two dots of any key for a rule number, but looks keys up in plain form. */
export function ruleLineOf(entry: PropertyEntry): RuleLine | undefined {
  const [spelling = '', written = '', ...rest] = entry.key.text.split('.');
  const number = parseInt32(written.replaceAll(/\D/g, ''));
  if (number === undefined) return undefined;
  const subKey = rest.length > 0 ? rest.join('.') : undefined;
  const key = KEYS_BY_SPELLING.get(spelling);
  const isLookedUp = written === String(number) && (key?.subKey === undefined) === (subKey === undefined);
  return { entry, number, spelling, subKey, key: isLookedUp ? key : undefined };
}

/** In the order in which they are tried. */
export function writtenRulesOf(entries: readonly PropertyEntry[]): WrittenRule[] {
  const rules = new Map<number, [RuleLine, ...RuleLine[]]>();
  for (const line of entries.flatMap((entry) => ruleLineOf(entry) ?? [])) {
    const lines = rules.get(line.number);
    if (lines) lines.push(line);
    else rules.set(line.number, [line]);
  }
  return Array.from(rules, ([number, lines]) => ({ number, lines })).sort((a, b) => a.number - b.number);
}

/** Without those that a later duplicate overrides. */
export function effectiveLinesOf({ lines }: WrittenRule): RuleLine[] {
  return [...new Map(lines.map((line) => [line.entry.key.text, line])).values()];
}

/** The rule's lines for one key, the spelling that takes precedence first. */
export function linesFor(rule: WrittenRule, key: RuleKey): RuleLine[] {
  const rank = ({ spelling }: RuleLine): number => key.aliases?.indexOf(spelling) ?? 0;
  return effectiveLinesOf(rule)
    .filter((line) => line.key === key)
    .sort((a, b) => rank(a) - rank(b));
}
