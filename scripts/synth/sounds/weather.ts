import type { Random } from '#shared/basics/random.ts';
import { between, logBetween, randomTimes } from '../chance.ts';
import { drift, gusts, strike } from '../curves.ts';
import { highPass, lowPass, noiseAround, noiseBetween } from '../filters.ts';
import { inSpace, OPEN_AIR, type Space } from '../reverb.ts';
import { amplify, atLevel, mix, mixStereo, place, silence, stereo, stereoAtLevel } from '../signal.ts';
import type { Curve, Signal, Stereo } from '../signal.ts';
import { bubble, tick } from '../voices.ts';

const CLAP_COUNT = 16;
const VALLEY: Space = { size: 5, decaySeconds: 3.5, dampingHertz: 1200, wetDecibels: -2 };

/** Drops all around. Most are far off and faint, and a few land close by. */
function scatter(random: Random, seconds: number, times: readonly number[], makeDrop: () => Signal): Stereo {
  const sound = stereo(() => silence(seconds));
  for (const time of times) {
    const distance = Math.sqrt(between(random, 1, 90));
    place(sound, makeDrop(), time, 1 / distance, between(random, -1, 1));
  }
  return sound;
}

function rainfall(random: Random, seconds: number, dropsPerSecond: number, strength: Curve): Stereo {
  const drops = (share: number, decibels: number, makeDrop: () => Signal): Stereo => {
    const times = randomTimes(random, seconds, dropsPerSecond * share, strength);
    return stereoAtLevel(scatter(random, seconds, times, makeDrop), decibels);
  };
  const onGround = drops(1, 0, () => tick(random, logBetween(random, 1400, 11_000), between(random, 0.0005, 0.002), 1));
  const onLeaves = drops(0.07, -5, () => tick(random, logBetween(random, 500, 1900), between(random, 0.002, 0.006), 3));
  const inPuddles = drops(0.025, -13, () => bubble(logBetween(random, 1000, 3600), between(random, 0.04, 0.12)));
  const all = inSpace(mixStereo(onGround, onLeaves, inPuddles), OPEN_AIR);
  return stereo((side) => lowPass(all[side], 14_000, 0.55));
}

export function rain(random: Random, seconds: number): Stereo {
  const swell = drift(random, seconds, 0.4);
  const strength: Curve = (time) => 0.7 + 0.3 * swell(time);
  const farRain = stereo(() => amplify(lowPass(noiseAround(random, seconds, 1300, 0.3), 10_000), strength));
  return mixStereo(rainfall(random, seconds, 520, strength), stereoAtLevel(farRain, -2));
}

/** Sheets of rain driven by the wind, over the roar of water on everything. */
export function downpour(random: Random, seconds: number): Stereo {
  const wind = gusts(random, seconds, 0.45);
  const roar = stereo((side) => {
    const windHere: Curve = (time) => wind(time - 0.6 * side);
    const sheets = noiseAround(random, seconds, (time) => 900 + 1700 * windHere(time), 0.4);
    const body = atLevel(lowPass(noiseAround(random, seconds, 240, 0.5), 1500), -2);
    return amplify(mix(lowPass(sheets, 12_000), body), (time) => 0.3 + windHere(time) ** 1.5);
  });
  const drops = rainfall(random, seconds, 2200, (time) => 0.35 + 0.65 * wind(time));
  return mixStereo(drops, stereoAtLevel(roar, 5));
}

/**
 * Each bend of the bolt sends its own clap. Those from further up arrive later and duller, and that is the roll.
 * `distance` goes from 0, a crack overhead, to 1, a grumble on the horizon.
 */
export function thunder(random: Random, distance: number): Stereo {
  const seconds = 10;
  const claps = stereo(() => silence(seconds));
  const bearing = between(random, -0.5, 0.5);
  for (let clap = 0; clap < CLAP_COUNT; clap++) {
    const startSeconds = clap === 0 ? 0.02 : 6 * ((clap + random()) / CLAP_COUNT) ** 1.4;
    const brightHertz = (2200 - 1900 * distance) * Math.exp(-startSeconds / 1.1) + 420;
    const envelope = strike(0.01 + 0.3 * distance + 0.04 * startSeconds, between(random, 0.18, 0.5));
    const tearing = drift(random, 3, 38 - 22 * distance);
    const noise = noiseBetween(random, 3, 35, (time) => 150 + brightHertz * Math.exp(-time / 0.4));
    const sound = amplify(noise, (time) => envelope(time) * (0.25 + tearing(time) ** 2));
    const gain = (clap === 0 ? 1.3 - distance : between(random, 0.35, 1)) * Math.exp(-startSeconds / 5.5);
    place(claps, sound, startSeconds, gain, bearing + between(random, -0.5, 0.5));
  }
  const fading = strike(0.3 + distance, 3);
  const ground = stereo(() => {
    const rolling = drift(random, seconds, 4);
    const rumble = lowPass(noiseBetween(random, seconds, 30, 110), 200);
    return amplify(rumble, (time) => fading(time) * (0.3 + rolling(time)));
  });
  const whole = mixStereo(stereoAtLevel(inSpace(claps, VALLEY), 0), stereoAtLevel(ground, -3));
  return stereo((side) => highPass(whole[side], 30));
}
