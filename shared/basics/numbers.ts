export function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}

/** Rounds for display and for writing into a file, where 0.30000000000000004 would be noise. */
export function roundTo(value: number, decimals: number): number {
  const scale = 10 ** decimals;
  return Math.round(value * scale) / scale;
}

/** Unlike `%`, it is never negative. */
export const modulo = (value: number, period: number): number => ((value % period) + period) % period;

export const meanOf = (values: readonly number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / values.length;

export const figure = (value: number): string => String(roundTo(value, 3));
