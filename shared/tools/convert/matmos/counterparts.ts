import {
  baseOfDelta,
  cellKey,
  fixedIndexFacts,
  indexFacts,
  sheetFacts,
} from '#shared/formats/matmos/sheets/catalogue.ts';
import type { Cell } from '#shared/formats/matmos/sheets/catalogue.ts';
import { TICKS_PER_DAY } from '#shared/world/world.ts';
import { FIGURES, type Figure } from '../fitting/figures.ts';

/** What AmbientSounds has for one of MAtmos's readings. */
export type Counterpart =
  /** It never changes, or does not exist. */
  | { readonly kind: 'constant' }
  /** AmbientSounds cannot sense it. */
  | { readonly kind: 'none' }
  | { readonly kind: 'chance'; readonly periodTicks: number }
  /** These translate without loss. */
  | { readonly kind: 'time' | 'height' | 'dimension' | 'biome' | 'submerged' }
  /** `count` is a number of blocks, and `block` names the one block at a spot. */
  | { readonly kind: 'count' | 'block' }
  | { readonly kind: 'fitted'; readonly figures: readonly Figure[]; readonly mayListBiomes?: boolean };

const { underwater, height, y, skyLight, blockLight, sky, air, temperature } = FIGURES;
const { rainOnHead, rain, snow, storm, hoursFromNoon } = FIGURES;

/** All that tells a cave or a room from the open air. */
export const ENCLOSURE: readonly Figure[] = [skyLight, sky, height, air, underwater];

const fitted = (...figures: Figure[]): Counterpart => ({ kind: 'fitted', figures });
const OF_CLIMATE: Counterpart = { kind: 'fitted', figures: [temperature, y], mayListBiomes: true };
const OF_ENCLOSURE: Counterpart = { kind: 'fitted', figures: ENCLOSURE, mayListBiomes: true };

const BY_READING: readonly (readonly [RegExp, Counterpart])[] = [
  [/^meta_|^w_general remote$/, { kind: 'constant' }],
  [/^w_general time_modulo24k$/, { kind: 'time' }],
  [/^cb_pos y$/, { kind: 'height' }],
  [/^(w_general dimension|legacy world_nether)$/, { kind: 'dimension' }],
  [/^w_biome |^w_general biome_(can_rain|is_snowy|rainfall)$/, { kind: 'biome' }],
  [/^ply_general under_water$/, { kind: 'submerged' }],
  [/^w_general moon_phase$/, { kind: 'chance', periodTicks: TICKS_PER_DAY }],
  [/^(cb|legacy)_column y/, { kind: 'block' }],
  [/^w_general rain/, fitted(rain, snow)],
  [/^w_general thunder/, fitted(storm)],
  [/^w_general light_subtracted$/, fitted(hoursFromNoon, storm, rain)],
  [/^w_general (can_(rain|snow)_here|biome_temperature)$/, OF_CLIMATE],
  [/^cb_light lamp$/, fitted(blockLight)],
  [/^cb_light final$/, fitted(skyLight, blockLight, hoursFromNoon)],
  [/^cb_column topmost_block$/, fitted(y, height)],
  [/^(cb_light|cb_column|scan_raycast|scan_air) |^w_general can_rain_on$/, OF_ENCLOSURE],
  [/^(ply_general in_water|ply_stats oxygen)$/, fitted(underwater)],
  [/^ply_general wet$/, fitted(rainOnHead, underwater)],
];

/** Whether the sky is open straight over the head. */
export const isOpenSky = (cell: Cell): boolean => /(can_rain_reach|can_rain_on|see_sky)$/.test(cell.index);

export function counterpartOf(cell: Cell): Counterpart {
  const facts = indexFacts(cell);
  if (!facts) return { kind: 'constant' };
  if (baseOfDelta(cell.sheet) !== undefined) return { kind: 'none' };
  if (facts.redrawTicks !== undefined) return { kind: 'chance', periodTicks: facts.redrawTicks };
  if (sheetFacts(cell.sheet)?.open?.names === 'block' && !fixedIndexFacts(cell)) return { kind: 'count' };
  return BY_READING.find(([pattern]) => pattern.test(cellKey(cell)))?.[1] ?? { kind: 'none' };
}
