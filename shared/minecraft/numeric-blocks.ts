import table from './data/numeric-blocks.json';

const statesByNumber: Readonly<Record<number, string | readonly string[]>> = table;

/** Today's block state for a block's number and variant of Minecraft 1.12 or earlier. Undefined for a mod's block. */
export function stateOfNumericBlock(number: number, variant: number): string | undefined {
  const states = statesByNumber[number];
  return typeof states === 'string' ? states : states?.[variant];
}
