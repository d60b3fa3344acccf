import { countOf, sizeInWords } from '#shared/basics/words.ts';

export const RENDER_FORMATS = ['wav', 'ogg'] as const;
export type RenderFormat = (typeof RENDER_FORMATS)[number];

/** Six hours, which is close to the 4 GB that a WAV file can hold. */
export const MAX_RENDER_SECONDS = 6 * 3600;

export interface RenderSummary {
  readonly seconds: number;
  readonly sizeBytes: number;
  /** Of the mix before it is limited to 0 dB in the file. Null for silence. */
  readonly peakDecibels: number | null;
  /** `<format id>:<sound id>` of each sound that played. */
  readonly sounds: readonly string[];
  /** Why sounds that were asked for are missing. */
  readonly troubles: readonly string[];
}

export function describeRender(path: string, { seconds, sizeBytes, sounds }: RenderSummary): string {
  return `Wrote ${path}: ${countOf(seconds, 'second')}, ${countOf(sounds.length, 'sound')}, ${sizeInWords(sizeBytes)}.`;
}

export function renderWarnings({ peakDecibels, troubles }: RenderSummary): string[] {
  if (peakDecibels === null) return [...troubles, 'Nothing played in this scenario, so the file is silent.'];
  if (peakDecibels < 0.1) return [...troubles];
  return [...troubles, `The mix went ${peakDecibels.toFixed(1)} dB over full scale, and was turned down there.`];
}
