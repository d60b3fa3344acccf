export interface Figure {
  readonly work: string;
  readonly measured: string;
  readonly baseline?: string;
  readonly target: string;
  readonly isMet: boolean;
}

export interface Bench {
  /** Empty, and removed after the row. */
  readonly folder: string;
  /** An AmbientSounds 6 pack: the one that `--engine` names, or a generated one of the size of the mod's own. */
  enginePack(): string;
}

export type Row = (bench: Bench) => Promise<Figure[]>;

const figure = (value: number): string => Number(value.toPrecision(3)).toLocaleString('en');

const inUnit = (value: number, unit: string): string => `${figure(value)} ${unit}`;

export function atMost(work: string, value: number, limit: number, unit: string, baseline?: string): Figure {
  return { work, measured: inUnit(value, unit), baseline, target: inUnit(limit, unit), isMet: value <= limit };
}

export function againstBaseline(
  work: string,
  value: number,
  baseline: { readonly name: string; readonly value: number; readonly maxRatio: number },
  unit = 'ms',
): Figure {
  const ratio = value / baseline.value;
  return {
    work,
    measured: `${inUnit(value, unit)} (${ratio.toFixed(2)}×)`,
    baseline: `${baseline.name}: ${inUnit(baseline.value, unit)}`,
    target: `${baseline.maxRatio}×`,
    isMet: ratio <= baseline.maxRatio,
  };
}
