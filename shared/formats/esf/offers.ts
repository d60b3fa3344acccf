import { withoutMinecraft } from '#shared/minecraft/ids.ts';
import type { NameLists } from '#shared/pack/symbols.ts';
import type { RuleKey } from './conditions/condition.ts';

/** The words that pickers and completion offer for a key, spelled as ETF wants them. */
export function wordsOnOffer({ words = [], suggests }: RuleKey, names: NameLists): string[] {
  const suggested = suggests === undefined ? [] : (names[suggests] ?? []);
  return [...words, ...suggested.map((name) => withoutMinecraft(name.replace(/^#/, '')))];
}
