import { expect, it } from 'vitest';
import { seededRandom } from '#shared/basics/random.ts';
import { ClockMap, LEAD_SECONDS, MAX_SLACK_SECONDS } from './clock-map.ts';

const frameAt = (nowSeconds: number, run = 'first') => ({
  run,
  nowSeconds,
  commands: [{ type: 'pitch', voice: 1, pitch: 1, atSeconds: nowSeconds } as const],
});

it.each([0.995, 1, 1.005])('stays just ahead of an audio clock that runs at %f times the speed', (speed) => {
  const [clock, random] = [new ClockMap(), seededRandom(1)];
  let latest = 0;
  for (let tick = 0; tick < 5000; tick++) {
    const audioNow = 100 + (tick / 20) * speed + random() * 0.04;
    const { atSeconds } = clock.schedule(frameAt(tick / 20), audioNow)[0]!;
    expect(atSeconds - audioNow).toBeGreaterThan(LEAD_SECONDS - 1e-9);
    expect(atSeconds - audioNow).toBeLessThan(LEAD_SECONDS + MAX_SLACK_SECONDS);
    expect(atSeconds).toBeGreaterThanOrEqual(latest);
    latest = atSeconds;
  }
});

it('keeps the rhythm when a frame comes early', () => {
  const clock = new ClockMap();
  const [first] = clock.schedule(frameAt(0), 10.03);
  const [second] = clock.schedule(frameAt(0.05), 10.05);
  expect(second!.atSeconds - first!.atSeconds).toBeCloseTo(0.05, 2);
});

it('starts again with a new run', () => {
  const clock = new ClockMap();
  clock.schedule(frameAt(500), 10);
  expect(clock.schedule(frameAt(0, 'second'), 11)[0]!.atSeconds).toBeCloseTo(11 + LEAD_SECONDS);
});
