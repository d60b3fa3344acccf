import { MAX_TARGET_LUFS, MIN_TARGET_LUFS, type Treatment } from '#shared/audio/editing/treatment.ts';
import { decibelsOf } from '#shared/audio/pcm.ts';
import { clamp, meanOf, roundTo } from '#shared/basics/numbers.ts';
import type { FileAddress } from '#shared/pack/location.ts';
import { isSoundBankPath } from '#shared/pack/paths.ts';
import type { GameSound, ListedTake } from './listing.ts';

/** A file's loudness. Undefined for one that is silent or cannot be read. */
export type MeasureLufs = (address: FileAddress) => Promise<number | undefined>;

/** Enough for a steady mean, and few enough for an event with dozens of music tracks. */
const MAX_MEASURED_TAKES = 4;

export const isAudible = ({ source, file }: ListedTake): boolean => source !== 'game' && !isSoundBankPath(file);

/** How loud they play on average, volumes included. Undefined if none of the files is available. */
export async function loudnessOf(takes: readonly ListedTake[], measure: MeasureLufs): Promise<number | undefined> {
  const audible = takes.filter((take) => isAudible(take) && take.volume > 0);
  const sample = audible.filter((_, index) => index % Math.ceil(audible.length / MAX_MEASURED_TAKES) === 0);
  const levels = await Promise.all(
    sample.map(async ({ file, basePack, volume }) => {
      const lufs = await measure({ path: file, basePack });
      return lufs === undefined ? [] : lufs + decibelsOf(volume);
    }),
  );
  return levels.flat().length > 0 ? meanOf(levels.flat()) : undefined;
}

/** For takes that all these events will play. The first whose original can be measured sets the loudness. */
export async function treatmentFor(sounds: readonly GameSound[], measure: MeasureLufs): Promise<Treatment> {
  const isMono = sounds.some(({ isPositional }) => isPositional);
  const model = sounds.find(({ originals }) => originals?.some(isAudible));
  const lufs = await loudnessOf(model?.originals ?? [], measure);
  if (!model || lufs === undefined) return { isMono };
  // The entries get the game's volume, so the file must not have it too.
  return { isMono, loudnessLufs: roundTo(clamp(lufs - decibelsOf(model.level), MIN_TARGET_LUFS, MAX_TARGET_LUFS), 1) };
}
