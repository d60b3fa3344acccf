import type { Random } from '#shared/basics/random.ts';
import { between, logBetween, looseTimes } from '../chance.ts';
import { drift, gate } from '../curves.ts';
import { bandPass, noiseAround } from '../filters.ts';
import { inSpace, OPEN_AIR } from '../reverb.ts';
import { addAt, amplify, gainOf, mixStereo, place, silence, stereo, stereoAtLevel, TURN } from '../signal.ts';
import type { Signal, Stereo } from '../signal.ts';
import { tone } from '../voices.ts';

/** A few strokes of the wing, each sagging a little in pitch. */
function chirp(hertz: number, strokeCount: number, strokeSeconds: number): Signal {
  const sound = silence(strokeCount * strokeSeconds);
  const seconds = strokeSeconds * 0.62;
  const sagging = (time: number): number => hertz * (1.02 - (0.05 * time) / seconds);
  const stroke = tone(seconds, sagging, gate(seconds, seconds / 3, seconds / 2), [1, 0.04, 0.02]);
  for (let index = 0; index < strokeCount; index++) addAt(sound, stroke, index * strokeSeconds, index === 0 ? 0.6 : 1);
  return sound;
}

/** Field crickets nearby, each at its own pace, over the slow pulse of tree crickets and the blur of the far ones. */
export function crickets(random: Random, seconds: number): Stereo {
  const near = stereo(() => silence(seconds));
  for (let cricket = 0; cricket < 9; cricket++) {
    const isTreeCricket = cricket % 3 === 2;
    const call = isTreeCricket
      ? chirp(between(random, 2350, 2850), 8, 0.021)
      : chirp(between(random, 3900, 4900), 3 + (cricket % 2), between(random, 0.03, 0.038));
    const chirpsPerSecond = isTreeCricket ? between(random, 1.3, 1.8) : between(random, 1.9, 3.1);
    const eagerness = drift(random, seconds, 0.4);
    const pan = (cricket % 2 === 0 ? 1 : -1) * between(random, 0.3, 0.9);
    for (const time of looseTimes(random, seconds, Math.round(seconds * chirpsPerSecond), 0.12)) {
      if (eagerness(time) > 0.22) place(near, call, time, gainOf(-2 * cricket) * (0.5 + eagerness(time)), pan);
    }
  }
  const far = stereo(() => bandPass(noiseAround(random, seconds, 4300, 9), 4300, 5));
  return mixStereo(stereoAtLevel(inSpace(near, { ...OPEN_AIR, wetDecibels: -6 }), 0), stereoAtLevel(far, -12));
}

/** Bouts of dry rasping that swell and trail off, over the shimmer of the whole meadow. */
export function grasshoppers(random: Random, seconds: number): Stereo {
  const near = stereo(() => silence(seconds));
  for (let hopper = 0; hopper < 8; hopper++) {
    const hertz = logBetween(random, 5200, 11_000);
    const strokesPerSecond = logBetween(random, 9, 34);
    const pan = (hopper % 2 === 0 ? 1 : -1) * between(random, 0.2, 0.9);
    for (const time of looseTimes(random, seconds, 3 + Math.floor(hopper / 2), 0.9)) {
      const boutSeconds = logBetween(random, 1.8, 5.5);
      const bout = gate(boutSeconds, boutSeconds * 0.45, boutSeconds * between(random, 0.35, 0.55));
      const rasp = bandPass(noiseAround(random, boutSeconds, hertz, 3), hertz, 1.2);
      const strokes = amplify(rasp, (at) => bout(at) ** 2 * Math.sin((TURN * strokesPerSecond * at) / 2) ** 6);
      place(near, strokes, time, gainOf(-1.5 * hopper + between(random, -4, 0)), pan);
    }
  }
  const warmth = drift(random, seconds, 0.2);
  const meadow = stereo(() =>
    amplify(bandPass(noiseAround(random, seconds, 8500, 2), 8500, 1), (at) => 0.6 + warmth(at)),
  );
  return mixStereo(stereoAtLevel(inSpace(near, OPEN_AIR), 0), stereoAtLevel(meadow, -13));
}
