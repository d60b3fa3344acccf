import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import type { AxisId } from '#shared/tools/coverage/axes.ts';

export type CoverageView = 'sounds' | 'heat-map' | 'biomes';

interface CoverageSettings {
  readonly view: CoverageView;
  readonly rows: AxisId;
  readonly columns: AxisId;
  /** The heat map shows the volume of the sound that Why is about. */
  readonly showsOneSound: boolean;
  /** An author checks the same mod pack's biomes against all their sound packs. */
  readonly pastedBiomes: string;
}

export const useCoverage = create<CoverageSettings>()(
  persist(
    (): CoverageSettings => ({
      view: 'sounds',
      rows: 'biome',
      columns: 'time',
      showsOneSound: false,
      pastedBiomes: '',
    }),
    { name: 'coverage', version: 1 },
  ),
);
