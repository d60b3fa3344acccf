import { grouped } from '#shared/basics/grouped.ts';
import { once } from '#shared/basics/memoize.ts';
import { BLOCKS_1_12 } from '#shared/minecraft/blocks-1-12.ts';
import { BLOCK, gameNames } from '#shared/minecraft/game-facts.ts';
import { namespaceOf } from '#shared/minecraft/ids.ts';
import { stateOfNumericBlock } from '#shared/minecraft/numeric-blocks.ts';
import { oldBlockOf } from '#shared/minecraft/old-blocks.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import { LIT } from '../fitting/formula.ts';

const VARIANTS = 16;
/** Newer blocks that have no tag to be found by. */
const UNTAGGED = ['kelp', 'kelp_plant'].map(withNamespace);

/** Today's blocks by `name` and `name^metadata`: those that a block of 1.12 became, and the newer ones of its kind. */
const successors = once(() => {
  const became = [...BLOCKS_1_12].flatMap(([name, number]) =>
    Array.from({ length: VARIANTS }, (_, metadata) => {
      const state = withNamespace(stateOfNumericBlock(number, metadata) ?? name);
      const id = name.startsWith('lit_') && state.endsWith(LIT) ? state : state.replace(/\[.*/, '');
      return { id, name: withNamespace(name), metadata };
    }),
  );
  const ids = new Set([...(gameNames()[BLOCK] ?? []), ...UNTAGGED, ...became.map(({ id }) => id)]);
  const alike = Array.from(ids, (id) => ({ id, ...oldBlockOf(id) })).filter(({ number }) => number > 0);
  return grouped(
    [...became, ...alike].flatMap(({ id, name, metadata }) => [
      [name, id] as const,
      [`${name}^${metadata}`, id] as const,
    ]),
  );
});

/** What a scan's index counts today. A mod's block keeps its id. Empty for a name that never matched. */
export function blocksOfIndex(index: string): readonly string[] {
  const isOfMod = /^[a-z0-9_.-]+:[a-z0-9_./-]+(\^\d+)?$/.test(index) && namespaceOf(index) !== 'minecraft';
  return isOfMod ? [index.replace(/\^.*/, '')] : (successors().get(index) ?? []);
}

const NAMES_BY_NUMBER = new Map(Array.from(BLOCKS_1_12, ([name, number]) => [String(number), withNamespace(name)]));

/** For the readings that give a block as its number. */
export const blockNameOf = (nameOrNumber: string): string => NAMES_BY_NUMBER.get(nameOrNumber) ?? nameOrNumber;
