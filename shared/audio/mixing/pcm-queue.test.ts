import fc from 'fast-check';
import { expect, it } from 'vitest';
import { PcmQueue } from './pcm-queue.ts';

it('plays chunks of any size at any speed as one unbroken signal', () => {
  const sizes = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1, maxLength: 12 });
  const property = fc.property(sizes, fc.double({ min: 0.25, max: 4, noNaN: true }), (chunkFrames, step) => {
    const queue = new PcmQueue();
    queue.step = step;
    let total = 0;
    for (const length of chunkFrames) queue.push([Float32Array.from({ length }, () => total++)]);
    const played: number[] = [];
    let used = 0;
    while (!queue.isEmpty) {
      const block = new Float32Array(16);
      used += queue.addTo([block], 0, block.length);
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
  queue.addTo([block], 2, 4);
  expect([...block]).toEqual([0, 0, 1, 2]);
});

it('adds mono audio to both sides, each with its own gain', () => {
  const queue = new PcmQueue();
  const sides = [new Float32Array(6).fill(10), new Float32Array(6)];
  for (const frames of [4, 2]) queue.push([new Float32Array(frames).fill(2)]);
  queue.addTo(sides, 1, 6, [
    { base: 0.5, perFrame: 0 },
    { base: 0, perFrame: 1 },
  ]);
  expect(sides.map((side) => [...side])).toEqual([
    [10, 11, 11, 11, 11, 11],
    [0, 2, 4, 6, 8, 10],
  ]);
});
