import { inSixties } from '#shared/basics/words.ts';

/** "0.42 s", "12.5 s", "3:07". */
export function lengthInWords(seconds: number): string {
  if (seconds < 59.95) return `${seconds.toFixed(seconds < 10 ? 2 : 1)} s`;
  return inSixties(Math.round(seconds));
}

/** "0:03.250". */
export function clockTime(seconds: number, decimals = 3): string {
  const rounded = Number(seconds.toFixed(decimals));
  return `${Math.floor(rounded / 60)}:${(rounded % 60).toFixed(decimals).padStart(decimals > 0 ? decimals + 3 : 2, '0')}`;
}

export const channelsInWords = (channels: number): string => ['Mono', 'Stereo'][channels - 1] ?? `${channels} ch`;
export const rateInWords = (sampleRateHz: number): string => `${Number((sampleRateHz / 1000).toFixed(2))} kHz`;

/** With a true minus sign. Null is silence. */
export const levelInWords = (decibels: number | null): string =>
  decibels === null ? '−∞' : decibels.toFixed(1).replace('-', '−');
