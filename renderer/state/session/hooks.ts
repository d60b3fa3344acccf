import type { CommandId } from '#shared/ipc/commands.ts';
import type { Session } from '#shared/ipc/workspace.ts';

export type Actions = Partial<Record<CommandId, () => unknown>>;

/** How a part of the window joins in. Importing a module does nothing; `index.tsx` calls these. */
export interface Hooks {
  /** Each command has its action in exactly one place. */
  readonly commands?: Actions;
  /** Another pack was opened, or none: time to reset. */
  onSession?(session: Session | undefined): void;
  /** Once, before the first session: the place to listen and subscribe. */
  start?(): void;
}
