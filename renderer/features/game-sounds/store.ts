import { create } from 'zustand';
import { openView } from '#renderer/state/navigation/tabs.ts';

export const VIEW_ID = 'game-sounds';

export interface Choices {
  readonly search: string;
  /** Undefined for all. A search ignores both `group` and `subject`. */
  readonly group: string | undefined;
  readonly subject: string | undefined;
  readonly isChangedOnly: boolean;
  readonly matchesLoudness: boolean;
  readonly selectedIds: ReadonlySet<string>;
  /** The row that the keys move from, and the one that a Shift selection starts at. */
  readonly cursorId: string | undefined;
  readonly anchorId: string | undefined;
}

const FIRST_CHOICES: Choices = {
  search: '',
  group: undefined,
  subject: undefined,
  isChangedOnly: false,
  matchesLoudness: false,
  selectedIds: new Set(),
  cursorId: undefined,
  anchorId: undefined,
};

/** They outlive a visit to another tab. */
export const useBrowser = create<Choices>(() => FIRST_CHOICES);

export const choose = (change: Partial<Choices>): void => useBrowser.setState(change);
export const resetBrowser = (): void => choose(FIRST_CHOICES);
export const showGameSounds = (): void => openView(VIEW_ID);

export const select = (ids: readonly string[], cursorId = ids[0]): void =>
  choose({ selectedIds: new Set(ids), cursorId, anchorId: cursorId });
