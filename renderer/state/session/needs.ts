import { useShallow } from 'zustand/react/shallow';
import { COMMAND_LIST, type Need } from '#shared/ipc/commands.ts';
import { reportFailure } from '#renderer/ui/notices.ts';
import { useAnalysis, type AnalysisState } from './analysis.ts';
import { invoke } from './bridge.ts';
import type { Hooks } from './hooks.ts';

// The window leaves out what the open pack has no use for.

export function meets({ formats, hasGameVersion, revision }: AnalysisState, need: Need | undefined): boolean {
  if (typeof need === 'object') return formats.some(({ id }) => id === need.formatId);
  // Nothing else is taken away before the pack is known, or most packs would open with a flicker.
  if (need === undefined || revision === 0) return true;
  if (need === 'java-edition') return hasGameVersion;
  if (need === 'separation') return formats.some(({ canSeparate }) => canSeparate);
  return formats.some((format) => (need === 'scenario' ? format.isPerformed : format.readsGameText));
}

export const useMeets = (need: Need): boolean => useAnalysis((analysis) => meets(analysis, need));

export function useUseful<Listing extends { readonly needs?: Need }>(listings: readonly Listing[]): Listing[] {
  return useAnalysis(useShallow((analysis) => listings.filter(({ needs }) => meets(analysis, needs))));
}

/** Greys out the menu's commands that the pack has no use for. */
export const menuHooks: Hooks = {
  start() {
    useAnalysis.subscribe((analysis, before) => {
      if (analysis.formats === before.formats) return;
      const ids = COMMAND_LIST.flatMap(([id, { needs }]) => (meets(analysis, needs) ? [] : id));
      reportFailure(invoke('app:grey-out', { ids }));
    });
  },
};
