import type { Random } from '#shared/basics/random.ts';
import { between } from '../chance.ts';
import { contour, drift, gate } from '../curves.ts';
import { bandPass, whiteNoise } from '../filters.ts';
import { addAt, amplify, mix, silence, type Curve, type Signal } from '../signal.ts';
import { BUZZ, ring, tone } from '../voices.ts';

/** A rough buzz through a bill that opens and closes. */
function quack(random: Random, seconds: number, pitch: number): Signal {
  const glide = contour(seconds, [0.9, 1.08, 1, 0.78]);
  const rasp = drift(random, seconds, 320);
  const hertz: Curve = (time) => pitch * glide(time) * (0.97 + 0.06 * rasp(time));
  const buzz = tone(seconds, hertz, (time) => 0.6 + 0.6 * rasp(time), BUZZ);
  const throat = mix(buzz, amplify(whiteNoise(random, seconds), 0.3));
  const opening = contour(seconds, [0.65, 1, 1, 0.8]);
  const formant = (centre: number): Signal => bandPass(throat, (time) => centre * opening(time), 6);
  return amplify(mix(formant(1150), formant(1900), formant(2900)), gate(seconds, 0.015, seconds * 0.35));
}

export function duck(random: Random, quackCount: number): Signal {
  const call = silence(0.3 * quackCount + 0.15);
  const pitch = between(random, 215, 260);
  for (let index = 0; index < quackCount; index++) {
    const sound = quack(random, between(random, 0.2, 0.24) - 0.02 * index, pitch * (1 - 0.04 * index));
    addAt(call, sound, 0.01 + 0.29 * index, 1 - 0.2 * index);
  }
  return call;
}

/** "Rib-bit": two trains of clicks that ring the throat sac, the second quicker and higher. */
export function frog(random: Random, croakCount: number): Signal {
  const call = silence(0.55 * croakCount + 0.1);
  const sacHertz = between(random, 520, 760);
  const addTrain = (startSeconds: number, pulseCount: number, pulsesPerSecond: number, hertz: number): void => {
    for (let pulse = 0; pulse < pulseCount; pulse++) {
      const progress = (pulse + 0.5) / pulseCount;
      const pitch = hertz * (1 + 0.15 * progress) * between(random, 0.98, 1.02);
      const click = mix(ring(pitch, 0.004), amplify(ring(pitch * 2.7, 0.0025), 0.7));
      addAt(call, click, startSeconds + pulse / pulsesPerSecond, Math.sqrt(Math.sin(Math.PI * progress)));
    }
  };
  for (let croak = 0; croak < croakCount; croak++) {
    addTrain(0.01 + 0.55 * croak, 11, between(random, 58, 70), sacHertz);
    addTrain(0.26 + 0.55 * croak, 9, between(random, 85, 100), sacHertz * 1.2);
  }
  return call;
}
