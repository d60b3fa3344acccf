import type { Random } from '#shared/basics/random.ts';
import { between, logBetween, looseTimes, randomTimes } from '../chance.ts';
import { drift, gate, gusts, strike } from '../curves.ts';
import { lowPass, noiseAround, noiseBetween } from '../filters.ts';
import { inSpace, type Space } from '../reverb.ts';
import { addAt, amplify, atLevel, mix, mixStereo, place, silence, stereo, stereoAtLevel } from '../signal.ts';
import type { Curve, Signal, Stereo } from '../signal.ts';
import { bubble } from '../voices.ts';

const WAVE_SECONDS = 10;
const DEEP_WATER: Space = { size: 0.8, decaySeconds: 1.2, dampingHertz: 1500, wetDecibels: -4 };

/** A wave gathers, breaks with a thud, runs up the sand and drains away fizzing. */
function wave(random: Random, breakSeconds: number): Signal {
  const gathering = strike(breakSeconds, 1.3);
  const breaking: Curve = (time) => gathering(time) ** (time < breakSeconds ? 3 : 1);
  const washing = strike(breakSeconds + 1.6, 1.7);
  const draining: Curve = (time) => washing(time) ** (time < breakSeconds + 1.6 ? 4 : 1);
  const churn = drift(random, WAVE_SECONDS, 11);
  const crash = noiseAround(random, WAVE_SECONDS, (time) => 260 + 800 * breaking(time), 0.5);
  const foam = noiseAround(random, WAVE_SECONDS, (time) => 1200 + 330 * time, 0.6);
  const fizz = silence(WAVE_SECONDS);
  for (const time of randomTimes(random, WAVE_SECONDS - 0.1, 500, draining)) {
    addAt(fizz, bubble(logBetween(random, 900, 6000), 0.06), time, logBetween(random, 0.1, 1) * draining(time));
  }
  const layers = mix(
    amplify(lowPass(crash, 4500), (time) => breaking(time) * (0.75 + 0.5 * churn(time))),
    amplify(noiseBetween(random, WAVE_SECONDS, 45, 170), (time) => 0.7 * breaking(time) ** 2),
    amplify(lowPass(foam, 7500), (time) => 0.4 * draining(time)),
    atLevel(fizz, -28),
  );
  return amplify(layers, gate(WAVE_SECONDS, 0.1, 2));
}

export function waves(random: Random): Stereo {
  const seconds = 27;
  const sea = stereo(() => amplify(lowPass(noiseAround(random, seconds, 330, 0.4), 2500), 0.13));
  looseTimes(random, seconds, 4, 0.3).forEach((time, index) => {
    const [breakSeconds, gain] = [between(random, 1.8, 2.8), between(random, 0.6, 1)];
    // It breaks along the beach, from one side to the other.
    sea.forEach((channel, side) => addAt(channel, wave(random, breakSeconds), time + 0.4 * ((index + side) % 2), gain));
  });
  return sea;
}

/** The dull sway of deep water, with strings of bubbles going up. */
export function underwater(random: Random): Stereo {
  const seconds = 18;
  const sway = gusts(random, seconds, 0.35);
  const current = stereo((side) => {
    const swayHere: Curve = (time) => sway(time - 0.8 * side);
    const slosh = lowPass(
      noiseAround(random, seconds, (time) => 150 + 380 * swayHere(time), 2.5),
      900,
    );
    const layers = mix(noiseBetween(random, seconds, 40, 170), amplify(slosh, 0.7));
    return amplify(layers, (time) => 0.4 + swayHere(time));
  });
  const bubbles = stereo(() => silence(seconds));
  for (const start of looseTimes(random, seconds, 11, 0.9)) {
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
