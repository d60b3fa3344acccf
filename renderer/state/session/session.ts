import { create } from 'zustand';
import type { Session, Workspace } from '#shared/ipc/workspace.ts';
import { invoke, listen } from './bridge.ts';
import type { Hooks } from './hooks.ts';
import { rememberFor } from './pack-memory.ts';

interface SessionState {
  /** False until the main process has said whether a pack is open. */
  readonly isKnown: boolean;
  readonly workspace: Workspace | undefined;
}

export const useSession = create<SessionState>(() => ({ isKnown: false, workspace: undefined }));

export async function resumeSession(parts: readonly Hooks[]): Promise<void> {
  function begin(session: Session | undefined): void {
    rememberFor(session?.workspace.key);
    for (const part of parts) part.onSession?.(session);
    useSession.setState({ isKnown: true, workspace: session?.workspace });
  }
  listen('workspace:opened', begin);
  listen('workspace:changed', (workspace) => useSession.setState({ workspace }));
  begin(await invoke('workspace:resume'));
}
