import type { Random } from '#shared/basics/random.ts';
import { between, looseTimes } from '../chance.ts';
import { contour, drift, gate } from '../curves.ts';
import { bandPass, lowPass, noiseAround } from '../filters.ts';
import { inSpace, OPEN_AIR, WOODS } from '../reverb.ts';
import { addAt, amplify, gainOf, mix, mixStereo, place, silence, stereo, TURN } from '../signal.ts';
import type { Curve, Signal, Stereo } from '../signal.ts';
import { BUZZ, ring, tick, tone } from '../voices.ts';
import { blackbird, chaffinch, cuckoo, greatTit, sing, skylark, willowWarbler, type Song } from './songs.ts';

/** One bird, which stays on its branch. */
type Singer = readonly [song: Song, phraseCount: number, decibels: number, pan: number];

const DEEP_WOODS = { ...WOODS, decaySeconds: 2, wetDecibels: 1 };

function choir(random: Random, seconds: number, singers: readonly Singer[]): Stereo {
  const sound = stereo(() => silence(seconds));
  for (const [song, phraseCount, decibels, pan] of singers) {
    for (const time of looseTimes(random, seconds, phraseCount, 0.45)) {
      place(sound, sing(song(random)), time, gainOf(decibels + between(random, -2, 1)), pan);
    }
  }
  return sound;
}

/** Distance takes away the treble and leaves more echo than song. */
function woodland(random: Random, seconds: number, near: readonly Singer[], far: readonly Singer[]): Stereo {
  const distant = choir(random, seconds, far);
  const dulled = stereo((side) => lowPass(distant[side], 4200));
  return mixStereo(inSpace(choir(random, seconds, near), WOODS), inSpace(dulled, DEEP_WOODS));
}

export function dawnChorus(random: Random, seconds: number): Stereo {
  const near: Singer[] = [
    [blackbird, 5, 0, -0.3],
    [chaffinch, 3, -2, 0.7],
    [willowWarbler, 2, -6, -0.8],
  ];
  const far: Singer[] = [
    [blackbird, 5, -14, 0.8],
    [greatTit, 4, -11, 0.2],
    [willowWarbler, 4, -14, 0.6],
    [chaffinch, 4, -15, -0.7],
    [blackbird, 8, -19, -0.2],
    [willowWarbler, 7, -19, -0.5],
    [cuckoo, 1, -16, -0.3],
  ];
  return woodland(random, seconds, near, far);
}

export function songbirds(random: Random, seconds: number): Stereo {
  const near: Singer[] = [
    [greatTit, 3, -1, -0.7],
    [willowWarbler, 2, -2, -0.3],
    [blackbird, 4, -3, 0.6],
  ];
  const far: Singer[] = [
    [chaffinch, 4, -10, -0.3],
    [blackbird, 5, -13, -0.85],
    [greatTit, 3, -16, 0.7],
    [willowWarbler, 6, -18, -0.1],
    [blackbird, 7, -20, 0.5],
  ];
  return woodland(random, seconds, near, far);
}

export function skylarks(random: Random, seconds: number): Stereo {
  const larks = choir(random, seconds, [
    [skylark, 3, 0, 0.2],
    [skylark, 5, -12, -0.7],
  ]);
  const carriedByWind = drift(random, seconds, 0.6);
  const carried = stereo((side) => amplify(larks[side], (time) => 0.4 + carriedByWind(time)));
  return inSpace(carried, OPEN_AIR);
}

function offCentre(random: Random, call: Signal): Stereo {
  const sound = stereo(() => new Float32Array(call.length));
  place(sound, call, 0, 1, between(random, -0.7, 0.7));
  return sound;
}

/** A tawny owl: one hoot, a wait, a catch of breath and a long quaver. */
export function owl(random: Random): Stereo {
  const pitch = between(random, 520, 640);
  const hoot = (seconds: number, quaver: number): Signal => {
    const glide = contour(seconds, [0.86, 1, 1.02, 1, 0.97, 0.88]);
    const wobble: Curve = (time) => quaver * Math.sin(TURN * 12 * time) * (1 - time / seconds);
    const hertz: Curve = (time) => pitch * glide(time) * (1 + 0.04 * wobble(time));
    const envelope = gate(seconds, seconds * 0.2, seconds * 0.4);
    const voice = tone(seconds, hertz, (time) => 1 + 0.7 * wobble(time), [1, 0.08, 0.03]);
    return amplify(mix(voice, amplify(lowPass(noiseAround(random, seconds, hertz, 7), 1500), 0.07)), envelope);
  };
  const call = silence(5.5);
  const answerSeconds = between(random, 1.8, 2.2);
  addAt(call, hoot(0.7, 0), 0.05);
  addAt(call, hoot(0.11, 0), answerSeconds, 0.5);
  addAt(call, hoot(1.35, 1), answerSeconds + 0.4, 0.85);
  return inSpace(offCentre(random, call), { ...DEEP_WOODS, wetDecibels: -5 });
}

/** A drum roll on a hollow trunk, which speeds up as it fades. */
export function woodpecker(random: Random): Stereo {
  const roll = silence(2.6);
  const trunkHertz = between(random, 620, 900);
  const knockCount = Math.round(between(random, 13, 18));
  for (let knock = 0; knock < knockCount; knock++) {
    const wood = mix(ring(trunkHertz, 0.008), amplify(ring(trunkHertz * 1.63, 0.005), 0.6), tick(random, 1900, 0.002));
    addAt(roll, wood, 0.02 + knock * (0.062 - 0.0006 * knock), 1 - 0.75 * (knock / knockCount) ** 2);
  }
  return inSpace(offCentre(random, roll), { ...WOODS, wetDecibels: -3 });
}

/** A long cry, then a few short ones. */
export function gull(random: Random): Stereo {
  const call = silence(3.4);
  const pitch = between(random, 950, 1150);
  let startSeconds = 0.02;
  for (let cry = 0; cry < 5; cry++) {
    const seconds = (cry === 0 ? 0.55 : 0.24) * between(random, 0.85, 1.15);
    const glide = contour(seconds, [0.7, 1.18, 1.08, 1, 0.9, 0.72]);
    const rasp = drift(random, seconds, 260);
    const hertz: Curve = (time) => pitch * (1 - 0.025 * cry) * glide(time) * (0.98 + 0.04 * rasp(time));
    addAt(call, tone(seconds, hertz, gate(seconds, 0.04, seconds / 2), BUZZ), startSeconds, 1 - 0.13 * cry);
    startSeconds += seconds + (cry === 0 ? 0.3 : 0.11);
  }
  return inSpace(offCentre(random, lowPass(bandPass(call, 2200, 1.4), 4500)), { ...OPEN_AIR, wetDecibels: -8 });
}
