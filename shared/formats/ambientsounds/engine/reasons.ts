import { productOf, type Reason } from '#shared/format-kit/explanation.ts';
import { addressOf } from '#shared/pack/location.ts';
import { locationOf } from '#shared/schema/origin.ts';
import type { Description } from './tests.ts';

export function leafReason(source: object, { key, ...words }: Description, factor: number): Reason {
  const passes = factor > 0;
  return { ...words, passes, factor: passes ? factor : 0, address: addressOf(locationOf(source, key)) };
}

export function groupReason(label: string, source: object, children: readonly Reason[], key?: string): Reason {
  const factor = productOf(children);
  return { label, passes: factor > 0, factor, address: addressOf(locationOf(source, key)), children };
}

function failuresIn({ passes, isAside, children }: Reason): number {
  if (passes || isAside) return 0;
  return children?.length ? children.reduce((sum, child) => sum + failuresIn(child), 0) : 1;
}

function nearestOf(options: readonly Reason[]): number {
  if (options.length === 1) return 0;
  const failures = options.map(failuresIn);
  return failures.indexOf(Math.min(...failures));
}

/** Of alternatives, only the winner counts. Where none won, the one nearest to fitting stands for them all. */
export function choiceReason(
  source: object,
  key: 'regions' | 'variants',
  options: readonly Reason[],
  winner: number,
): Reason {
  const label = `one of its ${key}`;
  if (options.length === 0) {
    return leafReason(
      source,
      { key, label: `its list of ${key}`, reading: 'without a usable entry', wanted: 'filled' },
      0,
    );
  }
  const counted = winner >= 0 ? winner : nearestOf(options);
  const children = options.map((option, index) => (index === counted ? option : { ...option, isAside: true }));
  return groupReason(label, source, children, key);
}
