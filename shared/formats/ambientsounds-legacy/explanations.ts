import { figure } from '#shared/basics/numbers.ts';
import { productOf, type Explanation, type Reason } from '#shared/format-kit/explanation.ts';
import { addressOf } from '#shared/pack/location.ts';
import { locationOf } from '#shared/schema/origin.ts';
import { leafReason } from '../ambientsounds/engine/reasons.ts';
import { summaryOf } from '../ambientsounds/summary.ts';

// The parts of an explanation that both versions have.

export function explanationOf(source: object, reasons: readonly Reason[]): Explanation {
  const volume = productOf(reasons);
  return { volume, summary: summaryOf(reasons, volume), reasons, address: addressOf(locationOf(source)) };
}

/** For a fade so slow that it is still under way in the settled state. */
export function fadeReason(source: object, level: number, target: number): Reason[] {
  if (target <= 0 || Math.abs(level / target - 1) < 1e-5) return [];
  const words = { key: 'fade', label: 'its fade', reading: `still at ${figure(level)}`, wanted: 'faster' };
  return [leafReason(source, words, level / target)];
}

export function mutingReason(muter: { readonly id: string; readonly value: object }, share: number): Reason {
  const factor = Math.max(0, share);
  return {
    label: `muted by ${muter.id}`,
    passes: factor > 0,
    factor,
    address: addressOf(locationOf(muter.value, 'mute')),
  };
}
