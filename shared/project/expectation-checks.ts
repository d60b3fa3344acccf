import { attempt, InputError } from '#shared/basics/input-error.ts';
import { LIMITS } from '#shared/basics/limits.ts';
import { memoize } from '#shared/basics/memoize.ts';
import { countOf } from '#shared/basics/words.ts';
import { warning } from '#shared/format-kit/problems.ts';
import { editChange } from '#shared/pack/change.ts';
import { locate } from '#shared/pack/location.ts';
import { jsonOf, type PackFile } from '#shared/pack/pack-file.ts';
import type { Pack } from '#shared/pack/pack-stack.ts';
import type { Problem } from '#shared/pack/problem.ts';
import { childOf, itemsOf, plainValueOf } from '#shared/text/json/tree.ts';
import { expectationSchema, OTHER_SOUNDS, type Expectation } from '#shared/world/expectation.ts';
import { scenarioFilesOf } from './saved.ts';

/** Why no pack could meet an expectation. The others of its scenario are still run. */
export function defectOf({
  sound,
  is,
  volume,
  at = 0,
}: Expectation): { key: keyof Expectation; message: string } | undefined {
  if (sound === OTHER_SOUNDS && is !== 'silent')
    return { key: 'sound', message: `"${sound}" stands for all other sounds, and takes only "is": "silent".` };
  if (volume && volume[0] > volume[1]) {
    const message = `The lowest volume, ${volume[0]}, is above the highest, ${volume[1]}, so this can never pass.`;
    return { key: 'volume', message };
  }
  if (at >= 0 && at <= LIMITS.simulatedSeconds) return undefined;
  const message = `The studio simulates from 0 to ${countOf(LIMITS.simulatedSeconds, 'second')}, so it cannot check this at ${at} s.`;
  return { key: 'at', message };
}

const problemsIn = memoize((file: PackFile): Problem[] => {
  const json = attempt(() => jsonOf(file));
  if (json instanceof InputError) return [];
  return itemsOf(childOf(json.root, 'expect')).flatMap((item) => {
    const expectation = expectationSchema.safeParse(plainValueOf(item)).data;
    const defect = expectation && defectOf(expectation);
    const node = defect && childOf(item, defect.key);
    if (!node) return [];
    const swap = { start: node.start, end: node.end, text: `[${expectation.volume?.toReversed().join(', ')}]` };
    const fix = defect.key === 'volume' ? editChange('Swap the two volumes', file, [swap]) : undefined;
    return warning('impossible-expectation', locate(file, node), defect.message, fix);
  });
});

/** They are warnings, since the game never reads a saved scenario. */
export const checkExpectations = memoize((pack: Pack): Problem[] => scenarioFilesOf(pack).flatMap(problemsIn));
