import type { NumberField } from '#shared/schema/field.ts';

/** Just short of 100, so that 0.01 to 1 moves in hundredths as 0 to 1 does. */
const MIN_SLIDER_STEPS = 98;

/** The largest of 1, 2 or 5 times a power of ten that cuts `length` into at least `parts`. */
export function roundStep(length: number, parts: number): number {
  const rough = length / parts;
  const power = 10 ** Math.floor(Math.log10(rough));
  return Number((([5, 2].find((factor) => factor * power <= rough) ?? 1) * power).toPrecision(1));
}

export function sliderSpanOf({ usual, min, max }: NumberField): readonly [number, number] | undefined {
  return usual ?? (min !== undefined && max !== undefined && min < max ? [min, max] : undefined);
}

export function stepOf(field: NumberField): number {
  const span = sliderSpanOf(field);
  const step = span ? roundStep(span[1] - span[0], MIN_SLIDER_STEPS) : 1;
  return field.isInteger ? Math.max(1, step) : step;
}

/** What the game uses while the key is not written, if that is a plain number. */
export function impliedValueOf(field: NumberField): number | undefined {
  return field.default ?? (/^-?[\d.]+$/.test(field.whenAbsent ?? '') ? Number(field.whenAbsent) : undefined);
}
