import type { Random } from '#shared/basics/random.ts';
import { between, logBetween, looseTimes, randomTimes } from '../chance.ts';
import { drift, gate, gusts, strike } from '../curves.ts';
import { lowPass, noiseAround, noiseBetween } from '../filters.ts';
import { inSpace, type Space } from '../reverb.ts';
import { addAt, amplify, atLevel, mix, mixStereo, place, silence, stereo, stereoAtLevel } from '../signal.ts';
import type { Curve, Signal, Stereo } from '../signal.ts';
import { bubble } from '../voices.ts';

/** Of the waves of one take, before they are shuffled. Real ones come in sets, with lapping in between. */
const WAVE_SIZES = [1, 0.7, 0.45, 0.3, 0.15, 0.05];
const DEEP_WATER: Space = { size: 0.8, decaySeconds: 1.2, dampingHertz: 1500, wetDecibels: -4 };

/** A wave gathers, breaks with a thud, runs up the sand and drains away fizzing. `size` goes from 0 to 1. */
function wave(random: Random, size: number, breakSeconds: number, brightness: number): Signal {
  const seconds = 5 + 8 * size;
  const gathering = strike(breakSeconds, 0.6 + size);
  const breaking: Curve = (time) => gathering(time) ** (time < breakSeconds ? 3 : 1);
  const turnSeconds = breakSeconds + 0.7 + 1.3 * size;
  const washing = strike(turnSeconds, 0.8 + 1.5 * size);
  const draining: Curve = (time) => washing(time) ** (time < turnSeconds ? 4 : 1);
  const churn = drift(random, seconds, 11);
  const crash = noiseAround(random, seconds, (time) => brightness * (260 + 800 * breaking(time)), 0.5);
  const foam = noiseAround(random, seconds, (time) => brightness * (1200 + (3600 * time) / seconds), 0.6);
  const fizz = silence(seconds);
  for (const time of randomTimes(random, seconds - 0.1, 700, draining)) {
    addAt(fizz, bubble(logBetween(random, 900, 13_000), 0.04), time, logBetween(random, 0.1, 1) * draining(time));
  }
  const layers = mix(
    amplify(lowPass(crash, 7000), (time) => breaking(time) * (0.75 + 0.5 * churn(time))),
    amplify(noiseBetween(random, seconds, 45, 170), (time) => size * breaking(time) ** 2),
    amplify(lowPass(foam, 14_000), (time) => 0.4 * draining(time)),
    atLevel(fizz, -27),
  );
  return amplify(layers, gate(seconds, 0.1, 2));
}

export function waves(random: Random, seconds: number): Stereo {
  const sea = stereo(() => amplify(lowPass(noiseAround(random, seconds, 330, 0.4), 2500), 0.11));
  const sizes = WAVE_SIZES.map((size) => [random(), size] as const).sort(([a], [b]) => a - b);
  const gaps = sizes.map(([, size]) => (0.5 + size) * between(random, 0.7, 1.3));
  const secondsPerGap = seconds / gaps.reduce((sum, gap) => sum + gap);
  let time = 0;
  for (const [index, [, size]] of sizes.entries()) {
    const [breakSeconds, brightness] = [(0.7 + 2 * size) * between(random, 0.8, 1.25), logBetween(random, 0.75, 1.4)];
    // It breaks along the beach, from one side to the other.
    const lagSeconds = between(random, -0.7, 0.7);
    for (const [side, channel] of sea.entries())
      addAt(channel, wave(random, size, breakSeconds, brightness), time + side * lagSeconds, 0.25 + 0.75 * size);
    time += (gaps[index] ?? 0) * secondsPerGap;
  }
  return sea;
}

/** The dull sway of deep water, with strings of bubbles going up. */
export function underwater(random: Random, seconds: number): Stereo {
  const sway = gusts(random, seconds, 0.35);
  const current = stereo((side) => {
    const swayHere: Curve = (time) => sway(time - 0.8 * side);
    const slosh = lowPass(
      noiseAround(random, seconds, (time) => 150 + 380 * swayHere(time), 2.5),
      900,
    );
    const layers = mix(
      noiseBetween(random, seconds, 40, 170),
      amplify(slosh, 0.7),
      atLevel(noiseBetween(random, seconds, 1200, 6000), -31),
    );
    return amplify(layers, (time) => 0.4 + swayHere(time));
  });
  const bubbles = stereo(() => silence(seconds));
  for (const start of looseTimes(random, seconds, 18, 0.9)) {
    const [hertz, pan, gain] = [logBetween(random, 190, 520), between(random, -0.9, 0.9), logBetween(random, 0.3, 1)];
    const stringSeconds = between(random, 0.4, 1.4);
    for (const time of randomTimes(random, stringSeconds, 15)) {
      const pitch = hertz * (1 + (0.7 * time) / stringSeconds) * logBetween(random, 0.7, 1.5);
      place(bubbles, bubble(pitch, between(random, 0.12, 0.3)), start + time, gain * between(random, 0.3, 1), pan);
    }
  }
  for (const time of randomTimes(random, seconds, 9)) {
    place(bubbles, bubble(logBetween(random, 600, 1800), 0.15), time, 0.12 * random(), between(random, -1, 1));
  }
  return mixStereo(stereoAtLevel(current, 0), stereoAtLevel(inSpace(bubbles, DEEP_WATER), -2));
}
