import { create } from 'zustand';
import type { SymbolId } from '#shared/tools/refactor/mentions.ts';
import type { Hit } from '#shared/tools/refactor/search.ts';
import { showSide } from '#renderer/state/navigation/layout.ts';
import { openFile, revealRange } from '#renderer/state/navigation/tabs.ts';

interface SearchState {
  readonly text: string;
  /** If set, its uses are listed in place of the matches of the text. */
  readonly symbol: SymbolId | undefined;
  readonly wantsFocus: boolean;
}

const NO_SEARCH: SearchState = { text: '', symbol: undefined, wantsFocus: false };

export const useSearch = create<SearchState>(() => NO_SEARCH);

export function showUses(symbol: SymbolId): void {
  useSearch.setState({ text: '', symbol });
  showSide('search');
}

export function openHit({ path, basePack, start, end }: Hit): void {
  if (end === 0) openFile({ path, basePack });
  else revealRange({ path, basePack, start, end });
}

export function clearSearch(): void {
  useSearch.setState(NO_SEARCH);
}

export function focusSearch(): void {
  showSide('search');
  useSearch.setState({ wantsFocus: true });
}
