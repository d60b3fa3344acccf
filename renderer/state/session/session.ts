import { create } from 'zustand';
import type { Session, Workspace } from '#shared/ipc/workspace.ts';
import { invoke, listen } from './bridge.ts';
import { rememberFor } from './pack-memory.ts';

interface SessionState {
  /** False until the main process has said whether a pack is open. */
  readonly isKnown: boolean;
  readonly workspace: Workspace | undefined;
}

export const useSession = create<SessionState>(() => ({ isKnown: false, workspace: undefined }));

const listeners: ((session: Session | undefined) => void)[] = [];

/** For stores to start afresh when another pack is opened, or none. Call it at the top of a module. */
export function onSession(listener: (session: Session | undefined) => void): void {
  listeners.push(listener);
}

function begin(session: Session | undefined): void {
  rememberFor(session?.workspace.key);
  for (const listener of listeners) listener(session);
  useSession.setState({ isKnown: true, workspace: session?.workspace });
}

export async function resumeSession(): Promise<void> {
  listen('workspace:opened', begin);
  listen('workspace:changed', (workspace) => useSession.setState({ workspace }));
  begin(await invoke('workspace:resume'));
}
