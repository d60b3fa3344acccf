import { grouped } from '#shared/basics/grouped.ts';
import { someOf } from '#shared/basics/words.ts';
import { isSnowy, OVERWORLD } from '#shared/minecraft/game-facts.ts';
import { isGameBiome, soundIdsOf, type BiomeRow } from './row.ts';

// A sound says what climate it is for by its name, and by the game's biomes that it plays in.

const WARM_TEMPERATURE = 0.7;
const HOT_TEMPERATURE = 0.9;
const MOST_SOUNDS_NAMED = 2;

interface Clash {
  readonly biome: string;
  readonly sound: string;
  isIn(biome: BiomeRow): boolean;
  /** A biome that suits such a sound. */
  isHome(biome: BiomeRow): boolean;
  readonly words: RegExp;
}

const CLASHES: readonly Clash[] = [
  {
    biome: 'snowy',
    sound: 'warm',
    isIn: isSnowy,
    isHome: ({ temperature }) => temperature >= WARM_TEMPERATURE,
    words: /cicada|desert|jungle|tropic|savanna/,
  },
  {
    biome: 'hot',
    sound: 'snowy',
    isIn: ({ temperature }) => temperature >= HOT_TEMPERATURE,
    isHome: isSnowy,
    words: /blizzard|snow|arc?tic|frozen/,
  },
  {
    biome: 'rainless',
    sound: 'wet',
    isIn: ({ precipitation, downfall }) => !precipitation && downfall <= 0.1,
    isHome: ({ downfall }) => downfall >= 0.8,
    words: /frog|swamp/,
  },
];

/** The Nether is hot and the End is mild, which says nothing of how they sound. */
const hasWeather = ({ world }: BiomeRow): boolean => world.dimension === OVERWORLD && world.height === 0;

/** Makes the function that tells what does not suit one of these biomes. */
export function contradictionsAmong(rows: readonly BiomeRow[]): (row: BiomeRow) => string | undefined {
  const gameRows = rows.filter((row) => isGameBiome(row) && hasWeather(row));
  const homes = grouped(gameRows.flatMap((row) => soundIdsOf(row).map((id) => [id, row] as const)));
  return (row) => {
    if (!row.hasKnownClimate || !hasWeather(row)) return undefined;
    for (const { biome, sound, isIn, isHome, words } of CLASHES) {
      const clashes = (id: string): boolean => words.test(id) || homes.get(id)?.every(isHome) === true;
      const soundIds = isIn(row) ? soundIdsOf(row).filter(clashes) : [];
      if (soundIds.length > 0)
        return `It is ${biome}, but has the sound of ${sound} biomes: ${someOf(soundIds, MOST_SOUNDS_NAMED)}.`;
    }
    return undefined;
  };
}
