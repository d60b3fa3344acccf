import type { SoundAddress } from '#shared/ipc/why.ts';
import { useAnalysis } from '../session/analysis.ts';
import { itemsIn } from './outline-items.ts';
import { openFile } from './tabs.ts';

/** Opens its definition, if the outline has it. */
export function openSound({ formatId, soundId }: SoundAddress): void {
  const target = itemsIn(useAnalysis.getState().outlines).find(
    (placed) => placed.formatId === formatId && placed.item.soundId === soundId && placed.item.target,
  )?.item.target;
  if (target) openFile(target, target.jsonPath);
}
