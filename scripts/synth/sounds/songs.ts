import type { Random } from '#shared/basics/random.ts';
import { between, logBetween } from '../chance.ts';
import { contour, gate } from '../curves.ts';
import { addAt, silence, TURN, type Curve, type Signal } from '../signal.ts';
import { tone } from '../voices.ts';

interface Note {
  readonly seconds: number;
  /** The pitch passes through these. */
  readonly hertz: readonly number[];
  readonly restSeconds: number;
  readonly gain?: number;
  /** Frequency modulation: slow is a warble, fast is a buzz. */
  readonly warble?: { readonly hertz: number; readonly depth: number };
}

/** One phrase of a species. No two are quite alike. */
export type Song = (random: Random) => Note[];

const repeat = (count: number, noteAt: (progress: number) => Note | Note[]): Note[] =>
  Array.from({ length: Math.round(count) }, (_, index) => noteAt(index / Math.round(count))).flat();

/** Low, fluting and unhurried, with a thin twitter at the end. */
export const blackbird: Song = (random) => [
  ...repeat(between(random, 4, 7), () => {
    const pitch = logBetween(random, 1550, 2700);
    return {
      seconds: between(random, 0.1, 0.3),
      hertz: [pitch * between(random, 0.8, 1.1), pitch, pitch * between(random, 0.85, 1.25)],
      restSeconds: between(random, 0.02, 0.09),
      gain: between(random, 0.6, 1),
      warble: { hertz: between(random, 22, 45), depth: random() < 0.35 ? 0.07 : 0.006 },
    };
  }),
  ...repeat(between(random, 2, 5), () => ({
    seconds: between(random, 0.04, 0.1),
    hertz: [between(random, 4000, 7000), between(random, 3500, 6500)],
    restSeconds: 0.025,
    gain: 0.22,
    warble: { hertz: 110, depth: 0.06 },
  })),
];

/** A rattle that falls in three steps and ends in a flourish. */
export const chaffinch: Song = (random) => [
  ...[5600, 4600, 3700].flatMap((pitch, step) =>
    repeat(between(random, 4, 7), (progress) => ({
      seconds: 0.058 - 0.008 * step,
      hertz: step === 1 ? [pitch * 0.75, pitch * 1.1, pitch * 0.7] : [pitch * 1.15, pitch * 0.7],
      restSeconds: 0.042 - 0.006 * step,
      gain: 0.3 + 0.22 * (step + progress),
    })),
  ),
  { seconds: 0.09, hertz: [2800, 5200], restSeconds: 0.02, gain: 0.8 },
  { seconds: 0.22, hertz: [3600, 5800, 3300, 2400], restSeconds: 0, gain: 0.8, warble: { hertz: 85, depth: 0.07 } },
];

/** "Tea-cher, tea-cher." */
export const greatTit: Song = (random) => {
  const pitch = between(random, 4700, 5100);
  return repeat(between(random, 3, 6), (progress) => [
    { seconds: 0.09, hertz: [pitch * 1.15, pitch, pitch], restSeconds: 0.05, gain: 0.4 + 0.2 * progress },
    { seconds: 0.14, hertz: [pitch * 0.76, pitch * 0.7, pitch * 0.69], restSeconds: 0.11, gain: 0.65 },
  ]);
};

/** A soft run of slurred notes down the scale. */
export const willowWarbler: Song = (random) =>
  repeat(between(random, 12, 17), (progress) => {
    const pitch = (5400 - 2600 * progress) * between(random, 0.95, 1.05);
    return {
      seconds: 0.075 + 0.06 * progress,
      hertz: progress < 0.45 ? [pitch * 0.8, pitch * 1.1, pitch] : [pitch * 1.2, pitch * 0.85, pitch],
      restSeconds: 0.055,
      gain: 0.25 + 0.55 * Math.sin(Math.PI * progress),
    };
  });

export const cuckoo: Song = (random) =>
  repeat(between(random, 3, 5), () => [
    { seconds: 0.16, hertz: [620, 700, 670], restSeconds: 0.17 },
    { seconds: 0.3, hertz: [535, 555, 540], restSeconds: between(random, 0.7, 0.8), gain: 0.85 },
  ]);

/** An unbroken stream of small motifs, each sung a few times. */
export const skylark: Song = (random) =>
  repeat(between(random, 12, 16), () => {
    const motif = repeat(between(random, 1, 3), () => ({
      seconds: between(random, 0.03, 0.1),
      hertz: Array.from({ length: 3 }, () => logBetween(random, 2700, 5600)),
      restSeconds: between(random, 0.012, 0.04),
      gain: between(random, 0.4, 1),
      warble: { hertz: between(random, 60, 140), depth: random() < 0.4 ? 0.08 : 0 },
    }));
    return repeat(between(random, 1, 4), () => motif);
  });

export function sing(notes: readonly Note[]): Signal {
  const phrase = silence(notes.reduce((sum, note) => sum + note.seconds + note.restSeconds, 0.01));
  let startSeconds = 0;
  for (const { seconds, hertz, restSeconds, gain, warble = { hertz: 0, depth: 0 } } of notes) {
    const glide = contour(seconds, hertz);
    const pitch: Curve = (time) => glide(time) * (1 + warble.depth * Math.sin(TURN * warble.hertz * time));
    const envelope = gate(seconds, seconds * 0.3, seconds * 0.45);
    addAt(phrase, tone(seconds, pitch, envelope, [1, 0.05, 0.02, 0.008]), startSeconds, gain);
    startSeconds += seconds + restSeconds;
  }
  return phrase;
}
