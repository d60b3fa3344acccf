import { InputError } from '#shared/basics/input-error.ts';
import { closestWord } from '#shared/text/suggest.ts';
import type { SceneBlock } from './block.ts';
import { boundsOf, cellCountOf, type Bounds } from './bounds.ts';
import { decodeRuns, LIGHT_NUMBERS } from './runs.ts';
import { SCENE_LIMITS, type Box } from './section.ts';

/** A box with its palette names turned into indices: one for all of it, or one for each cell. */
export interface Fill extends Bounds {
  readonly content: number | Uint16Array;
  /** For each cell of a mixed box. */
  readonly light?: Uint16Array;
}

export function fillsOf(boxes: readonly Box[], blocks: readonly SceneBlock[]): Fill[] {
  const indices = new Map(blocks.map(({ name }, index) => [name, index]));
  let mixedCells = 0;
  return boxes.map((box, place): Fill => {
    const subject = `Box ${place + 1} of the scene`;
    const indexOf = (name: string): number => {
      const index = indices.get(name);
      if (index !== undefined) return index;
      const meant = closestWord(name, [...indices.keys()]);
      const hint = meant ? ` Did you mean "${meant}"?` : '';
      throw new InputError(`${subject} names "${name}", which is not in the palette.${hint}`);
    };
    const bounds = boundsOf(box);
    if (box.block !== undefined) return { ...bounds, content: indexOf(box.block) };
    if (!box.blocks || box.runs === undefined) throw new InputError(`${subject} needs a "block".`);
    const cellCount = cellCountOf(bounds);
    mixedCells += cellCount;
    if (!(mixedCells <= SCENE_LIMITS.mixedCells)) {
      throw new InputError(`${subject} is too large: mixed boxes may hold ${SCENE_LIMITS.mixedCells} cells in all.`);
    }
    const content = decodeRuns(box.runs, box.blocks.map(indexOf), cellCount, subject);
    if (box.light === undefined) return { ...bounds, content };
    return {
      ...bounds,
      content,
      light: decodeRuns(box.light, LIGHT_NUMBERS, cellCount, `The light of ${subject.toLowerCase()}`),
    };
  });
}
