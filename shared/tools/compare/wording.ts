import { figure } from '#shared/basics/numbers.ts';
import { countOf, someOf } from '#shared/basics/words.ts';
import { withoutMinecraft } from '#shared/minecraft/ids.ts';
import type { SoundChange } from './changes.ts';
import type { PackComparison } from './compare.ts';
import type { SoundDifference } from './sounds.ts';

/** "0.5 → 0.2 (−8 dB)". */
export function volumesInWords({ before, after }: Pick<SoundChange, 'before' | 'after'>): string {
  const decibels = 20 * Math.log10(after / before);
  if (Math.abs(decibels) < 0.005) return figure(after);
  const step = Number.isFinite(decibels) ? ` (${decibels > 0 ? '+' : '−'}${Math.abs(decibels).toFixed(1)} dB)` : '';
  return `${figure(before)} → ${figure(after)}${step}`;
}

/** "swamp, jungle and 3 more". Empty if no biome is known. */
export function biomesInWords({ biomes, hasAllBiomes }: SoundDifference, mostNamed: number): string {
  const names = someOf(biomes.map(withoutMinecraft), mostNamed);
  return names && !hasAllBiomes ? `${names}, and perhaps others` : names;
}

/** "3 sounds differ in 5 biomes, and 1 sound event. 2 files differ." */
export function comparisonSummary({ files, sounds, events, biomes }: PackComparison): string {
  const soundCount = new Set(sounds.map(({ format, sound }) => `${format} ${sound}`)).size;
  const fileCount = Object.values(files).flat().length;
  const where = biomes.length > 0 ? ` in ${countOf(biomes.length, 'biome')}` : '';
  const heard = [
    ...(soundCount > 0 ? [`${countOf(soundCount, 'sound differs', 'sounds differ')}${where}.`] : []),
    ...(events.length > 0 ? [`${countOf(events.length, 'sound event differs', 'sound events differ')}.`] : []),
  ];
  if (heard.length + fileCount === 0) return 'Nothing differs.';
  const sentences = heard.length > 0 ? heard : ['No difference in sound was found.'];
  return [...sentences, `${countOf(fileCount, 'file differs', 'files differ')}.`].join(' ');
}
