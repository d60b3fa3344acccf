/** Up to 1.12 a mod's dimension had only a number, so a save gives it the id of its folder, such as `DIM7`. */
export function numberOfDimension(id: string): number | undefined {
  const digits = /(?:^|:)DIM(-?\d+)$/.exec(id)?.[1];
  return digits === undefined ? undefined : Number(digits);
}
