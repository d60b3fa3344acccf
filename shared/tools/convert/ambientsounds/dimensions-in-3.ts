import { unusedName } from '#shared/basics/words.ts';
import { DIMENSION_CONSTANTS } from '#shared/formats/ambientsounds-legacy/readings/layers.ts';
import { matchesDimension, type Dimension, type Engine2 } from '#shared/formats/ambientsounds-legacy/version-2/load.ts';
import { unlessEmpty } from '../unless.ts';
import type { Json } from './job.ts';

/** As `dimensions` names one: by its number, or by the game's constant. */
type World = number | string;

const VANILLA_WORLDS = new Map([
  [0, 'overworld'],
  [-1, 'the_nether'],
  [1, 'the_end'],
]);

function canonical(world: World): World {
  return [...VANILLA_WORLDS].find(([, name]) => DIMENSION_CONSTANTS.get(name) === world)?.[0] ?? world;
}

/** A mod's constant is its name in lowercase, with _ for spaces. */
const patternOf = (constant: string): string => `^${constant.replaceAll('_', '[_ ]')}$`;
const isConstant = (world: World): boolean => typeof world === 'number' || /^[a-z0-9_]+$/.test(world);

export interface DimensionEntry {
  readonly name: string;
  /** The entry of version 2 that applied in its worlds. */
  readonly source: Dimension | undefined;
  /** Set on an entry that exists for one world alone. */
  readonly world?: World;
  readonly filter: Json;
  /** The name of the region that holds in it, once a condition has asked for that. */
  marker?: string;
}

/**
 * Version 3 has no `dimensions` key, but a dimension's own region holds only there. So each world that a condition
 * names gets an entry to itself, and the other entries keep out of it.
 */
export class DimensionEntries {
  readonly entries: readonly DimensionEntry[];

  constructor(
    engine: Engine2,
    named: readonly World[],
    private readonly regionNameFor: (wanted: string) => string,
  ) {
    const worlds = [...new Set(named.map(canonical))].filter(isConstant);
    const ids = worlds.filter((world) => typeof world === 'number');
    const patterns = worlds.filter((world) => typeof world === 'string').map(patternOf);
    const keepOut = { 'bad-dimension-ids': unlessEmpty(ids), 'bad-dimension-names': unlessEmpty(patterns) };
    const general = engine.dimensions.flatMap((source): DimensionEntry[] => {
      const [first, ...more] = source.idLists;
      const own = first?.filter((id) => !ids.includes(id) && more.every((list) => list.includes(id)));
      if (own?.length === 0) return [];
      const byId = own && (own.length === 1 ? { id: own[0] } : { 'dimension-ids': own });
      const filter = byId ?? { 'dimension-names': source.locations?.map((text) => text.toLowerCase()), ...keepOut };
      return [{ name: source.name || 'unnamed', source, filter }];
    });
    const hasCatchAll = engine.dimensions.some(({ idLists, locations }) => idLists.length === 0 && !locations);
    // Version 2 went on playing where no entry matched, and version 3 would fall silent.
    if (!hasCatchAll) general.push({ name: 'elsewhere', source: undefined, filter: keepOut });
    const single = worlds.map((world): DimensionEntry => {
      const isNumbered = typeof world === 'number';
      const dimensionName = isNumbered ? (VANILLA_WORLDS.get(world) ?? `dimension_${world}`) : world;
      const place = { dimensionId: isNumbered ? world : Number.NaN, dimensionName };
      return {
        name: unusedName(dimensionName, (name) => general.some((entry) => entry.name === name)),
        source: engine.dimensions.find((entry) => matchesDimension(entry, place)),
        world,
        filter: isNumbered ? { id: world } : { 'dimension-names': [patternOf(world)] },
      };
    });
    this.entries = [...single, ...general];
  }

  /** The regions of which one holds in these worlds, or else in all others. */
  regionsFor(worlds: readonly World[], isWanted: boolean): string[] {
    const listed = worlds.map(canonical);
    return this.entries
      .filter(({ world }) => (world !== undefined && listed.includes(world)) === isWanted)
      .map((entry) => (entry.marker ??= this.regionNameFor(`in_${entry.name}`)));
  }
}
