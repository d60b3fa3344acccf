import { END, NETHER } from '#shared/minecraft/game-facts.ts';
import { completeWorld, type World } from './world.ts';

export interface Preset {
  readonly title: string;
  /** What it leaves out follows from the rest, as `completeWorld` has it. */
  readonly world: Partial<World>;
}

/** Places and weathers that most packs have something to say about. */
export const PRESETS = {
  forest: { title: 'Forest morning', world: { biome: 'minecraft:forest', time: 2000 } },
  night: { title: 'Plains night', world: { biome: 'minecraft:plains', time: 18_000 } },
  rain: { title: 'Rain in a forest', world: { biome: 'minecraft:forest', rain: 1 } },
  storm: { title: 'Storm on the plains', world: { biome: 'minecraft:plains', rain: 1, thunder: true } },
  cave: { title: 'Cave', world: { biome: 'minecraft:plains', height: -40 } },
  peak: { title: 'Mountain peak', world: { biome: 'minecraft:jagged_peaks', groundY: 200 } },
  shore: { title: 'Shore', world: { biome: 'minecraft:beach' } },
  diving: { title: 'Diving in the ocean', world: { biome: 'minecraft:ocean', underwater: 8 } },
  nether: { title: 'The Nether', world: { dimension: NETHER } },
  end: { title: 'The End', world: { dimension: END } },
} as const satisfies Record<string, Preset>;

export type PresetId = keyof typeof PRESETS;

export const PRESET_IDS = Object.keys(PRESETS) as PresetId[];

/** The preset that amounts to this world, if any does. */
export function presetOf(world: World): PresetId | undefined {
  const spelling = JSON.stringify(completeWorld(world));
  return PRESET_IDS.find((id) => JSON.stringify(completeWorld(PRESETS[id].world)) === spelling);
}
