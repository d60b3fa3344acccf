import type { Work } from '#shared/basics/work.ts';
import type { BiomeRegions } from '#shared/format-kit/biome-regions.ts';
import { biomeFactsIn, biomesIn, type Biome } from '#shared/minecraft/linked-biomes.ts';
import type { Project } from '#shared/project/project.ts';
import { placeOf, typicalWorldOf } from '#shared/world/biome-places.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import type { World } from '#shared/world/world.ts';
import { searchSpacesOf } from '../coverage/coverage.ts';
import { contradictionsAmong } from './contradictions.ts';
import { MIDNIGHT_TICKS, NOON_TICKS, soundIdsOf, type BiomeRow, type BiomeTable, type Volumes } from './row.ts';

/** A biome that no pack knows. Whatever plays in it plays in any. */
const NOWHERE = 'x:x';

export interface TableOptions {
  /** Says which sounds there are, such as by choosing an engine. It should pin nothing else. */
  readonly base?: Scenario;
  /** Biomes of mods that are not linked. */
  readonly extraIds?: readonly string[];
}

export const biomeRegionsIn = ({ formats }: Project, base: Scenario): BiomeRegions | undefined =>
  formats.flatMap(({ format, model }) => format.live?.biomeRegions?.(model, base) ?? [])[0];

/** Makes the function that hears a biome in its typical place, at noon and at midnight in clear weather. */
export function biomeHearer(project: Project, base: Scenario): (biome: Biome) => BiomeRow {
  const searchSpaces = searchSpacesOf(project, base).map(({ searchSpace }) => searchSpace);
  const regions = biomeRegionsIn(project, base);
  const heardAt = (world: Partial<World>, time: number): Volumes => {
    const scenario = { ...base, world: { ...world, time } };
    const sounds = searchSpaces.flatMap((searchSpace) => [...searchSpace.heard(scenario)]);
    const volumes = sounds.map(([id, { volume }]) => [id, volume] as const).filter(([, volume]) => volume > 0);
    return Object.fromEntries(volumes.sort(([, a], [, b]) => b - a));
  };
  const hear = (world: Partial<World>): Pick<BiomeRow, 'day' | 'night'> => ({
    day: heardAt(world, NOON_TICKS),
    night: heardAt(world, MIDNIGHT_TICKS),
  });
  const genericSounds = new Map<string, string[]>();

  return (biome) => {
    const world = typicalWorldOf(biome);
    const heard = hear(world);
    const soundIds = soundIdsOf(heard);
    const where = `${world.dimension} ${world.height}`;
    const generic = genericSounds.get(where) ?? soundIdsOf(hear({ ...world, biome: NOWHERE }));
    genericSounds.set(where, generic);
    const playing = [...new Set(soundIds.flatMap((id) => regions?.regionOf(id) ?? []))];
    return {
      ...biome,
      ...heard,
      world,
      typicalPlace: placeOf(biome.id, biome),
      regions: playing,
      idleRegions: regions?.regionsListing(biome).filter((id) => !playing.includes(id)) ?? [],
      status: soundIds.length === 0 ? 'silent' : soundIds.every((id) => generic.includes(id)) ? 'generic' : 'plays',
    };
  };
}

/** Every biome of the game and the linked packs, and what plays there. */
export function* biomeTableOf(project: Project, { base = {}, extraIds = [] }: TableOptions = {}): Work<BiomeTable> {
  const hear = biomeHearer(project, base);
  const rows: BiomeRow[] = [];
  for (const id of new Set([...biomesIn(project.stack).keys(), ...extraIds])) {
    rows.push(hear(biomeFactsIn(project.stack, id)));
    yield;
  }
  const contradictionIn = contradictionsAmong(rows);
  return {
    rows: rows.map((row) => ({ ...row, contradiction: contradictionIn(row) })),
    listingRegionIds: biomeRegionsIn(project, base)?.listingRegionIds,
  };
}
