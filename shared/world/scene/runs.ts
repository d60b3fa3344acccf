import { InputError } from '#shared/basics/input-error.ts';

// The cells of a mixed box as text: "0*12 3 1*4" is twelve of its first block, one of its fourth and four of its
// second. Cells go along x, then z, then y, because builds come in layers and that gives the longest runs.

export function encodeRuns(cells: Uint16Array): string {
  const runs: string[] = [];
  for (let start = 0, end = 1; start < cells.length; start = end++) {
    while (end < cells.length && cells[end] === cells[start]) end++;
    runs.push(end - start > 1 ? `${cells[start]}*${end - start}` : `${cells[start]}`);
  }
  return runs.join(' ');
}

/** `meanings` holds the value to store for each number in the text. `subject` starts an error's message. */
export function decodeRuns(runs: string, meanings: readonly number[], cellCount: number, subject: string): Uint16Array {
  const cells = new Uint16Array(cellCount);
  let filled = 0;
  for (const [run] of runs.matchAll(/\S+/g)) {
    const [, index, length = '1'] = /^(\d+)(?:\*(\d+))?$/.exec(run) ?? [];
    const meaning = meanings[Number(index)];
    if (meaning === undefined) throw new InputError(`${subject} has a run "${run}" that names none of its blocks.`);
    cells.fill(meaning, filled, (filled += Number(length)));
  }
  if (filled !== cellCount) throw new InputError(`${subject} has ${cellCount} cells, but its runs fill ${filled}.`);
  return cells;
}

/** A cell's light is one number in the runs: 16 times its sky light, plus its block light. */
export const LIGHT_NUMBERS: readonly number[] = Array.from({ length: 256 }, (_, number) => number);
export const lightNumberOf = (skyLight: number, blockLight: number): number => (skyLight << 4) | blockLight;
export const skyLightIn = (number: number): number => number >> 4;
export const blockLightIn = (number: number): number => number & 15;
