import { create } from 'zustand';
import { persist } from 'zustand/middleware';

/** Version 0.1 kept them among the settings of Coverage. */
function formerText(): string {
  const stored: unknown = JSON.parse(localStorage.getItem('coverage') ?? '{}').state?.pastedBiomes;
  return typeof stored === 'string' ? stored : '';
}

/** Ids of biomes whose mod is not linked. An author checks the same modpack against all their packs. */
export const usePastedBiomes = create(persist(() => ({ text: formerText() }), { name: 'pasted-biomes', version: 1 }));
