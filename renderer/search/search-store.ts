import { create } from 'zustand';
import type { SymbolId } from '#shared/refactor/mentions.ts';
import type { Hit } from '#shared/refactor/search.ts';
import { openFile, revealRange } from '../editor/tabs.ts';
import { onCommands } from '../session/commands.ts';
import { onSession } from '../session/session.ts';
import { showSide } from '../shell/layout.ts';

interface SearchState {
  readonly text: string;
  /** Its uses are listed in place of the text's. */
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

onSession(() => useSearch.setState(NO_SEARCH));

onCommands({
  search() {
    showSide('search');
    useSearch.setState({ wantsFocus: true });
  },
});
