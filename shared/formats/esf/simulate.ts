import { roundTo } from '#shared/basics/numbers.ts';
import { byCodeUnit } from '#shared/basics/words.ts';
import { evaluate, type Chance } from './evaluate.ts';
import type { Mode } from './model.ts';
import type { Situation } from './situation.ts';

type Sound = Pick<Chance, 'file' | 'probability' | 'volume' | 'pitch'>;

export interface EsfResult {
  readonly mode: Mode;
  readonly rule: number | null;
  readonly suffixes: Readonly<Record<number, number>>;
  readonly sounds: readonly Sound[];
  /** The probability of the ordinary sound. */
  readonly vanilla: number;
  readonly silence: number;
}

const rounded = (value: number): number => roundTo(value, 6);

/** One for each file, volume and pitch, sorted by them. */
export function mergedChances(chances: readonly Chance[]): Chance[] {
  const merged = new Map<string, Chance>();
  for (const chance of chances) {
    const [volume, pitch] = [rounded(chance.volume), rounded(chance.pitch)];
    const key = [chance.file, volume, pitch].join();
    merged.set(key, {
      ...chance,
      volume,
      pitch,
      probability: chance.probability + (merged.get(key)?.probability ?? 0),
    });
  }
  return [...merged.values()].sort((a, b) => byCodeUnit(a.file, b.file) || a.volume - b.volume || a.pitch - b.pitch);
}

export function simulate(situation: Situation): EsfResult {
  const { match, suffixes, chances, ordinary, silence } = evaluate(situation.event, situation);
  return {
    mode: situation.event.mode,
    rule: match?.number ?? null,
    suffixes: Object.fromEntries(Array.from(suffixes, ([suffix, share]) => [suffix, rounded(share)])),
    sounds: mergedChances(chances).map(({ file, probability, volume, pitch }) => ({
      file,
      probability: rounded(probability),
      volume,
      pitch,
    })),
    vanilla: rounded(ordinary),
    silence: rounded(silence),
  };
}
