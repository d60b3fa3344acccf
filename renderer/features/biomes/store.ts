import { create } from 'zustand';
import type { BiomeOutcome } from '#shared/tools/biomes/assign.ts';
import type { Step } from '#renderer/state/documents/history.ts';
import type { FilterId, SortKey } from './rows.ts';

interface BiomeView {
  readonly search: string;
  /** Until one is chosen, the mods' biomes if there are any. */
  readonly filter: FilterId | undefined;
  readonly sortKey: SortKey;
  readonly isDescending: boolean;
  readonly selectedIds: ReadonlySet<string>;
  /** Where a range that is selected with Shift starts. */
  readonly anchorId: string | undefined;
  /** Of the last assignment. It holds for as long as `step` is the latest. */
  readonly outcome: (BiomeOutcome & { readonly step: Step | undefined }) | undefined;
}

const FRESH: BiomeView = {
  search: '',
  filter: undefined,
  sortKey: 'regions',
  isDescending: false,
  selectedIds: new Set(),
  anchorId: undefined,
  outcome: undefined,
};

export const useBiomeView = create<BiomeView>(() => FRESH);

export const resetBiomeView = (): void => useBiomeView.setState(FRESH);

/** Toggles one biome, or with `extendsRange` all that are shown from the last one toggled to it. */
export function toggleBiome(id: string, shownIds: readonly string[], extendsRange: boolean): void {
  useBiomeView.setState(({ selectedIds, anchorId = id }) => {
    const ends = [extendsRange && shownIds.includes(anchorId) ? anchorId : id, id].map((end) => shownIds.indexOf(end));
    const range = shownIds.slice(Math.min(...ends), Math.max(...ends) + 1);
    const ids = selectedIds.has(id)
      ? [...selectedIds].filter((other) => !range.includes(other))
      : [...selectedIds, ...range];
    return { selectedIds: new Set(ids), anchorId: id };
  });
}
