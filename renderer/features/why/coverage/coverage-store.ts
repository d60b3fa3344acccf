import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import type { AxisId } from '#shared/tools/coverage/axes.ts';

export type CoverageView = 'sounds' | 'heat-map';

interface CoverageSettings {
  readonly view: CoverageView;
  readonly rows: AxisId;
  readonly columns: AxisId;
  /** The heat map shows the volume of the sound that Why is about. */
  readonly showsOneSound: boolean;
  /** It shows estimated loudness in place of either. */
  readonly showsLoudness?: boolean;
}

export const useCoverage = create<CoverageSettings>()(
  persist(
    (): CoverageSettings => ({
      view: 'sounds',
      rows: 'biome',
      columns: 'time',
      showsOneSound: false,
    }),
    {
      name: 'coverage',
      version: 2,
      // Version 1 had a third view, of modded biomes. Its `pastedBiomes` stay here, where Biomes reads them.
      migrate: (stored) => {
        const settings = stored as CoverageSettings;
        return { ...settings, view: settings.view === 'heat-map' ? 'heat-map' : 'sounds' } as const;
      },
    },
  ),
);
