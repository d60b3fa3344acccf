import fc from 'fast-check';
import { expect, it } from 'vitest';
import { joinedWithNext, withCutAt, withEdgeAt } from './cut-edits.ts';

const cutsOf = (...pairs) => pairs.map(([startSeconds, endSeconds]) => ({ startSeconds, endSeconds }));

it('cuts a take in two, makes a take of a gap, and joins two', () => {
  const cuts = cutsOf([1, 3], [6, 7]);
  expect(withCutAt(cuts, 2, 10)).toEqual(cutsOf([1, 2], [2, 3], [6, 7]));
  expect(withCutAt(cuts, 5.75, 10)).toEqual(cutsOf([1, 3], [5.25, 6], [6, 7]));
  expect(joinedWithNext(cuts, 0)).toEqual(cutsOf([1, 7]));
});

it('keeps the cuts in order and inside the recording', () => {
  const edit = fc.tuple(fc.nat(3), fc.nat(4), fc.integer({ min: 0, max: 1000 }));
  const holds = (edits) => {
    let cuts = cutsOf([1, 3], [6, 7]);
    for (const [kind, index, hundredths] of edits) {
      if (kind === 0) cuts = withCutAt(cuts, hundredths / 100, 10);
      else if (kind === 1) cuts = joinedWithNext(cuts, index);
      else cuts = withEdgeAt(cuts, index, kind === 2 ? 'startSeconds' : 'endSeconds', hundredths / 50 - 5, 10);
    }
    const edges = [0, ...cuts.flatMap((cut) => [cut.startSeconds, cut.endSeconds]), 10];
    expect(edges.every((edge, at) => at === 0 || edge >= edges[at - 1] - 1e-9)).toBe(true);
  };
  fc.assert(fc.property(fc.array(edit), holds), { seed: 1 });
});
