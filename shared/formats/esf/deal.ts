import type { Entity } from './entity.ts';
import type { Deal } from './rule.ts';

/** The integer hash that ETF took over from OptiFine. */
function hash(value: number): number {
  const spread = Math.imul(value ^ 61 ^ (value >> 16), 9);
  const mixed = Math.imul(spread ^ (spread >> 4), 668_265_261);
  return mixed ^ (mixed >> 15);
}

function seedOf(uuid: string, seedOffset: number | undefined): number {
  const seed = parseInt(uuid.slice(-8), 16) & 0x7fff_ffff;
  return Math.abs(seedOffset ? seed ^ hash(seedOffset) : seed);
}

/** Each suffix's share of all entities. A repeated suffix counts each time. */
function sharesOf({ suffixes, weights }: Deal): Map<number, number> {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const shares = new Map<number, number>();
  for (const [index, suffix] of suffixes.entries()) {
    const weight = weights[index] ?? 0;
    if (weight > 0) shares.set(suffix, (shares.get(suffix) ?? 0) + weight / total);
  }
  return shares;
}

/** The suffix is not drawn at each play but follows from the UUID, so a known entity gets just one. */
export function dealTo({ uuid, vehicleUuid }: Entity, deal: Deal): Map<number, number> {
  const decider = (deal.followsVehicle ? vehicleUuid : null) ?? uuid;
  if (decider === null) return sharesOf(deal);
  let position = seedOf(decider, deal.seedOffset) % deal.weights.reduce((sum, weight) => sum + weight, 0);
  const suffix = deal.suffixes[deal.weights.findIndex((weight) => (position -= weight) < 0)];
  return new Map(suffix === undefined ? [] : [[suffix, 1]]);
}
