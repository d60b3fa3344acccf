import type { AudioFacts } from '#shared/audio/measuring/facts.ts';
import { lufsOf, powerOf, RELATIVE_GATE_LU } from '#shared/audio/measuring/loudness.ts';
import type { Mix, MixLayer, Take } from './mixes.ts';

/** Undefined for a file that cannot be decoded, which is silent in the game too. */
export type FactsOf = (
  take: Take,
) => Pick<AudioFacts, 'loudnessLufs' | 'channels' | 'frames' | 'sampleRateHz'> | undefined;

export interface PlaceLoudness {
  /** Null for silence. */
  readonly lufs: number | null;
  /** The sound that adds the most. */
  readonly loudest?: string | undefined;
}

/** A power, and the share of the time for which it is heard. */
interface Stretch {
  readonly power: number;
  readonly share: number;
}

const MOST_OVERLAPS = 8;

const sumOf = <Item>(items: readonly Item[], valueOf: (item: Item) => number): number =>
  items.reduce((sum, item) => sum + valueOf(item), 0);

const energyOf = ({ power, share }: Stretch): number => power * share;
const meanPowerOf = (stretches: readonly Stretch[]): number =>
  sumOf(stretches, energyOf) / sumOf(stretches, ({ share }) => share);

/** Files take turns, and a long one plays for more of the time. */
function stretchOf({ takes, pauseSeconds = 0, lengthSeconds, everySeconds }: MixLayer, factsOf: FactsOf): Stretch {
  const plays = takes.flatMap((take) => {
    const facts = factsOf(take);
    if (!facts || facts.loudnessLufs === null) return [];
    // A mono file is heard on both sides, but measured once.
    const power = powerOf(facts.loudnessLufs) * (facts.channels === 1 ? 2 : 1) * take.gain ** 2;
    return { power, share: take.odds * (lengthSeconds ?? facts.frames / facts.sampleRateHz) };
  });
  const playSeconds = sumOf(plays, ({ share }) => share);
  if (playSeconds === 0) return { power: 0, share: 0 };
  const share = playSeconds / (everySeconds ?? playSeconds + pauseSeconds);
  // Shots that come faster than they end overlap.
  return { power: meanPowerOf(plays) * Math.max(1, Math.min(share, MOST_OVERLAPS)), share: Math.min(1, share) };
}

/**
 * What a long render would measure. Unrelated sounds add up by their power. The standard leaves out quiet stretches,
 * so the time when only steady sounds play is set apart from the time when each of the others joins them.
 */
export function loudnessOf(mix: Mix, factsOf: FactsOf): PlaceLoudness {
  const layers = mix.map((layer) => ({ ...stretchOf(layer, factsOf), soundId: layer.soundId })).filter(energyOf);
  const [loudest] = layers.toSorted((a, b) => energyOf(b) - energyOf(a));
  if (!loudest) return { lufs: null };
  const calls = layers.filter(({ share }) => share < 1);
  const bed = sumOf(layers, ({ power, share }) => (share < 1 ? 0 : power));
  const restShare = calls.reduce((left, { share }) => left * (1 - share), 1);
  // Calls that overlap are heard for less time together than apart, and so much the louder.
  const overlap = sumOf(calls, ({ share }) => share) / (1 - restShare);
  const stretches = [
    ...(bed > 0 ? [{ power: bed, share: restShare }] : []),
    ...calls.map(({ power, share }) => ({ power: bed + power * overlap, share: share / overlap })),
  ];
  const gateLufs = lufsOf(meanPowerOf(stretches)) + RELATIVE_GATE_LU;
  return {
    lufs: lufsOf(meanPowerOf(stretches.filter(({ power }) => lufsOf(power) > gateLufs))),
    loudest: loudest.soundId,
  };
}
