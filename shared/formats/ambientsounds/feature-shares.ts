import type { Reason } from '#shared/format-kit/explanation.ts';
import { measurerOf } from './engine/scan.ts';
import type { Engine } from './model.ts';
import type { Readings } from './readings/section.ts';
import { percent } from './wording.ts';

/** Makes the reason for a feature say how much of it there is. A pinned feature has a strength and no blocks. */
export function sharesOf(engine: Engine, { blocks = [], features: pinned }: Readings): (reason: Reason) => Reason {
  const measure = measurerOf(engine, blocks);
  const shares = new Map(
    engine.features
      .filter(({ name }) => !Object.hasOwn(pinned, name))
      .map(({ name, value }) => [`feature ${name}`, measure(value).share]),
  );
  return function withShare(reason): Reason {
    if (reason.children) return { ...reason, children: reason.children.map(withShare) };
    const share = shares.get(reason.label) ?? 0;
    if (!(share > 0)) return reason;
    const amount = `${percent(share)} of the blocks here`;
    return reason.reading === 'absent'
      ? { ...reason, note: `it is ${amount}, which does not meet the feature’s own limits` }
      : { ...reason, reading: amount };
  };
}
