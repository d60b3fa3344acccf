import { BIOME_IDS } from '#shared/minecraft/game-facts.ts';
import type { Biome } from '#shared/minecraft/linked-biomes.ts';
import { numberedBiome, oldBiomeWithId } from '#shared/minecraft/old-biomes.ts';
import type { SceneBiome } from '../scene/terrain.ts';
import { UNKNOWN_BIOME, type StoredBiome } from './chunk-biomes.ts';
import { DATA_VERSIONS } from './chunk.ts';
import type { Registries } from './level.ts';

const SNOW_BELOW_TEMPERATURE = 0.15;
const COOLING_FROM_Y = 80;
const BLOCKS_PER_DEGREE = 800;
/** What a chunk of 1.12 or earlier holds where the game has not worked out the biome yet. */
const UNSET_NUMBER = 255;

interface Climate {
  readonly temperature: number;
  readonly warm: SceneBiome;
  readonly cold: SceneBiome;
}

function eraOf(dataVersion: number): '1.12' | '1.13' | '1.16' {
  if (dataVersion < DATA_VERSIONS.namedBlocks) return '1.12';
  return dataVersion < DATA_VERSIONS.netherWastes ? '1.13' : '1.16';
}

/** Turns the biomes that chunks store into those of a scene. Ids stay as the chunk's version spells them. */
export class SaveBiomes {
  private readonly climates = new Map<StoredBiome, Climate>();

  constructor(
    private readonly registries: Registries,
    private readonly factsOf: (id: string) => Biome,
  ) {}

  at(stored: StoredBiome, dataVersion: number, y: number): SceneBiome {
    const key = typeof stored === 'string' ? stored : `${eraOf(dataVersion)} ${stored}`;
    let climate = this.climates.get(key);
    if (!climate) this.climates.set(key, (climate = this.climateOf(stored, dataVersion)));
    const temperature = climate.temperature - Math.max(0, y - COOLING_FROM_Y) / BLOCKS_PER_DEGREE;
    return temperature < SNOW_BELOW_TEMPERATURE ? climate.cold : climate.warm;
  }

  private idOf(number: number, dataVersion: number): string {
    const era = eraOf(dataVersion);
    const registered = (era === '1.12' ? this.registries.oldBiomes : this.registries.biomes).get(number);
    const isUnset = number < 0 || number === UNSET_NUMBER;
    return registered ?? numberedBiome(number, era) ?? (isUnset ? UNKNOWN_BIOME : `${UNKNOWN_BIOME}_${number}`);
  }

  private climateOf(stored: StoredBiome, dataVersion: number): Climate {
    const id = typeof stored === 'string' ? stored : this.idOf(stored, dataVersion);
    // Some biomes kept their id and changed their temperature.
    const old = typeof stored === 'string' && BIOME_IDS.includes(id) ? undefined : oldBiomeWithId(id);
    const { temperature, precipitation, hasKnownClimate } = old ? { ...old, hasKnownClimate: true } : this.factsOf(id);
    const biome = { id, ...(old && { temperature }), ...(!hasKnownClimate && { assumed: true }) };
    return {
      temperature,
      warm: { ...biome, precipitation: precipitation ? 'rain' : 'none' },
      cold: { ...biome, precipitation: precipitation ? 'snow' : 'none' },
    };
  }
}
