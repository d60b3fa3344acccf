import type { Random } from '#shared/basics/random.ts';
import { between, logBetween, looseTimes } from '../chance.ts';
import { drift } from '../curves.ts';
import { lowPass, noiseAround, noiseBetween } from '../filters.ts';
import { CAVERN, inSpace } from '../reverb.ts';
import { amplify, atLevel, gainOf, mix, place, silence, stereo, type Stereo } from '../signal.ts';
import { bubble, tick } from '../voices.ts';

/** The notes that the passages hum. The upper ones carry the cave on small speakers. */
const PASSAGE_HERTZ = [73, 118, 167, 251, 389];

export function caveRumble(random: Random, seconds: number): Stereo {
  const passages = PASSAGE_HERTZ.map((hertz) => ({ hertz, draught: drift(random, seconds, 0.25) }));
  const breath = drift(random, seconds, 0.2);
  return stereo(() => {
    const hums = passages.map(({ hertz, draught }, index) => {
      const hum = noiseAround(random, seconds, (time) => hertz * (0.97 + 0.06 * draught(time)), 22);
      const swelling = amplify(lowPass(hum, hertz * 3), (time) => 0.15 + draught(time) ** 2);
      return atLevel(swelling, -3 - 2 * index);
    });
    const air = amplify(lowPass(noiseAround(random, seconds, 600, 0.7), 2500), (time) => 0.4 + breath(time));
    // A trace of hiss hides the seam of the loop.
    const hiss = atLevel(noiseBetween(random, seconds, 1500, 7000), -36);
    return mix(noiseBetween(random, seconds, 32, 110), atLevel(air, -17), hiss, ...hums);
  });
}

/** A few stalactites, each dripping into its own pool at its own pace. */
export function caveDrips(random: Random, seconds: number): Stereo {
  const drips = stereo(() => silence(seconds));
  [4, 7, 5, 11, 8].forEach((dripCount, index) => {
    const hertz = logBetween(random, 650, 1000) * 1.22 ** index;
    const pan = (index % 2 === 0 ? -1 : 1) * between(random, 0.3, 0.9);
    for (const time of looseTimes(random, seconds, dripCount, 0.35)) {
      const gain = gainOf(-3 * index + between(random, -4, 0));
      place(drips, tick(random, 3500, 0.001), time, gain * 0.5, pan);
      // The splash comes first; the bubble that it traps rings a moment later.
      place(drips, bubble(hertz * between(random, 0.88, 1.12), between(random, 0.1, 0.22)), time + 0.012, gain, pan);
    }
  });
  return inSpace(drips, { ...CAVERN, wetDecibels: 3 });
}
