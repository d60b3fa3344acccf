import { create } from 'zustand';
import type { GameCopyState } from '#shared/ipc/game.ts';
import { listen } from '#renderer/state/session/bridge.ts';

export const useGameCopy = create<{ readonly copy: GameCopyState | undefined }>(() => ({ copy: undefined }));

export function followGameCopy(): void {
  listen('game:copy', (copy) => useGameCopy.setState({ copy }));
}
