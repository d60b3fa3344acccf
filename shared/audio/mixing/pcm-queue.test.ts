import fc from 'fast-check';
import { expect, it } from 'vitest';
import { PcmQueue } from './pcm-queue.ts';

it('plays chunks of any size at any speed as one unbroken signal', () => {
  const sizes = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1, maxLength: 12 });
  const property = fc.property(sizes, fc.double({ min: 0.25, max: 4, noNaN: true }), (chunkFrames, step) => {
    const queue = new PcmQueue();
    let total = 0;
    for (const length of chunkFrames) queue.push([Float32Array.from({ length }, () => total++)]);
    const played: number[] = [];
    let used = 0;
    while (!queue.isEmpty) {
      const block = new Float32Array(16);
      used += queue.render([block], 0, step);
      played.push(...block);
    }
    expect(used).toBe(total);
    for (let frame = 0; frame * step <= total - 1; frame++) expect(played[frame]).toBeCloseTo(frame * step, 3);
  });
  fc.assert(property, { seed: 1 });
});

it('leaves the frames before its start silent', () => {
  const queue = new PcmQueue();
  const block = new Float32Array(4);
  queue.push([Float32Array.of(1, 2, 3)]);
  queue.render([block], 2, 1);
  expect([...block]).toEqual([0, 0, 1, 2]);
});
