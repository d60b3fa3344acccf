import { roundTo } from '#shared/basics/numbers.ts';
import { decibelsOf, gainOfDecibels } from '../pcm.ts';
import type { AudioFacts } from './facts.ts';

export interface LevelledFile {
  readonly facts: Pick<AudioFacts, 'loudnessLufs' | 'channels'>;
  readonly entryVolume?: number | undefined;
}

export interface Outlier {
  /** Above the usual loudness, or below it if negative. */
  readonly offsetLu: number;
  /** The entry volume that brings it into line. Absent if none can: no volume plays a file above its own level. */
  readonly volume: number | undefined;
  /** The loudness at which the file would be in line as it is played now. */
  readonly targetLufs: number;
}

/** About half or twice as loud. */
export const OUTLIER_LU = 9;
const MIN_FILE_COUNT = 3;
/** A mono file is heard on both sides, but measured once. */
const MONO_LU = 3;

function heardLufsOf({ facts: { loudnessLufs, channels }, entryVolume = 1 }: LevelledFile): number | undefined {
  if (loudnessLufs === null || entryVolume <= 0) return undefined;
  return loudnessLufs + (channels === 1 ? MONO_LU : 0) + decibelsOf(Math.min(1, entryVolume));
}

/** The median, after entry volumes. Undefined if there are too few files to tell. */
export function usualLufsOf(files: readonly LevelledFile[]): number | undefined {
  const levels = files.flatMap((file) => heardLufsOf(file) ?? []).sort((a, b) => a - b);
  return levels.length < MIN_FILE_COUNT ? undefined : levels[Math.floor(levels.length / 2)];
}

export function outlierOf(file: LevelledFile, usualLufs: number): Outlier | undefined {
  const offsetLu = (heardLufsOf(file) ?? usualLufs) - usualLufs;
  if (Math.abs(offsetLu) < OUTLIER_LU) return undefined;
  const { entryVolume, facts } = file;
  const wanted = Math.min(1, Math.min(1, entryVolume ?? 1) * gainOfDecibels(-offsetLu));
  const canHelp = entryVolume !== undefined && (offsetLu > 0 || entryVolume < 1);
  const targetLufs = roundTo((facts.loudnessLufs ?? usualLufs) - offsetLu, 0);
  return { offsetLu, volume: canHelp ? Number(wanted.toPrecision(2)) : undefined, targetLufs };
}
