import type { Random } from '#shared/basics/random.ts';
import { between, logBetween, randomTimes } from '../chance.ts';
import { drift, gusts } from '../curves.ts';
import { lowPass, noiseAround, noiseBetween } from '../filters.ts';
import { amplify, atLevel, mix, mixStereo, place, silence, stereo, stereoAtLevel } from '../signal.ts';
import type { Curve, Signal, Stereo } from '../signal.ts';
import { tick } from '../voices.ts';

const GUST_CROSSING_SECONDS = 0.45;

/** A gust reaches one ear before the other, so it is heard to pass. */
function passing(speed: Curve, makeSide: (speedHere: Curve) => Signal): Stereo {
  return stereo((side) => makeSide((time) => speed(time - side * GUST_CROSSING_SECONDS)));
}

/** Faster air is both louder and brighter. */
function rush(random: Random, seconds: number, speed: Curve, calmHertz: number, gustHertz: number): Signal {
  const noise = noiseAround(random, seconds, (time) => calmHertz * (gustHertz / calmHertz) ** speed(time), 0.8);
  return amplify(lowPass(noise, gustHertz * 2.2, 0.5), (time) => 0.25 + speed(time));
}

export function breeze(random: Random, seconds: number): Stereo {
  return passing(gusts(random, seconds, 0.3), (speed) => {
    const grass = amplify(noiseAround(random, seconds, 3200, 0.9), (time) => speed(time) ** 2.5);
    return mix(atLevel(rush(random, seconds, speed, 190, 750), 0), atLevel(lowPass(grass, 12_000), -15));
  });
}

export function highWind(random: Random, seconds: number): Stereo {
  const howls = [330, 520, 870].map((hertz) => ({ hertz, presence: drift(random, seconds, 0.35) }));
  return passing(gusts(random, seconds, 0.4), (speed) => {
    const flapping = drift(random, seconds, 9);
    const buffeting = amplify(noiseBetween(random, seconds, 35, 130), (time) => speed(time) * (0.3 + flapping(time)));
    // Air round an edge sings at a pitch that is proportional to its speed.
    const whistles = howls.map(({ hertz, presence }, index) => {
      const whistle = noiseAround(random, seconds, (time) => hertz * (0.55 + 0.9 * speed(time)), 28);
      const swelling = amplify(whistle, (time) => (speed(time) * (0.2 + presence(time))) ** 2);
      return atLevel(swelling, -4 - 4 * index);
    });
    return mix(atLevel(rush(random, seconds, speed, 230, 1300), 0), atLevel(buffeting, -4), ...whistles);
  });
}

/** The hush of a whole canopy, and single leaves flicking nearby when a gust comes through. */
export function leaves(random: Random, seconds: number): Stereo {
  const speed = gusts(random, seconds, 0.33);
  const canopy = passing(speed, (speedHere) => {
    const shiver = drift(random, seconds, 22);
    const hush = lowPass(noiseAround(random, seconds, 2600, 0.6), (time) => 3000 + 11_000 * speedHere(time));
    const shaken = amplify(hush, (time) => (0.12 + speedHere(time) ** 2) * (0.8 + 0.4 * shiver(time)));
    return mix(atLevel(shaken, 0), atLevel(rush(random, seconds, speedHere, 220, 600), -2));
  });
  const flicks = stereo(() => silence(seconds));
  for (const time of randomTimes(random, seconds, 700, (at) => speed(at) ** 3)) {
    const flick = tick(random, logBetween(random, 2000, 11_000), between(random, 0.002, 0.009));
    place(flicks, flick, time, logBetween(random, 0.2, 1), between(random, -1, 1));
  }
  return mixStereo(canopy, stereoAtLevel(flicks, -10));
}
