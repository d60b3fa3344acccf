import { memoize } from '#shared/basics/memoize.ts';
import type { BlockCounter } from '#shared/format-kit/separate/block-rules.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import type { Block } from '../block-entry.ts';
import type { Senses } from '../engine/senses.ts';

/** One oak plank in a marked house stands for any plank in the next. All releases with these mods have these tags. */
const FAMILY_TAGS = [
  'planks',
  'wool',
  'beds',
  'doors',
  'stone_bricks',
  'wooden_stairs',
  'wooden_slabs',
  'wooden_fences',
].map((tag) => `minecraft:${tag}`);

function kindOf({ id, tags }: Block): string {
  const family = FAMILY_TAGS.find((tag) => tags.includes(tag));
  return family ? `#${family}` : id;
}

const countsOf = memoize(({ slow }: Senses): ReadonlyMap<string, number> => {
  const counts = new Map<string, number>();
  for (const block of slow.readings.blocks ?? [])
    if (block.count > 0) counts.set(kindOf(block), (counts.get(kindOf(block)) ?? 0) + block.count);
  return counts;
});

/** The mod's own engine counts a block close by ten times. */
export const blockCounterOf = (sense: (scenario: Scenario) => Senses): BlockCounter => ({
  fairCount: 25,
  countsAt: (scenario) => countsOf(sense(scenario)),
});
