import * as z from 'zod';
import { channel, payload } from './channel.ts';
import type { CommandId } from './commands.ts';

/** Long work. It is over when it is no longer listed. */
export interface Task {
  readonly id: string;
  readonly title: string;
  /** From 0 to 1. */
  readonly progress: number;
}

export interface Notice {
  readonly severity: 'error' | 'warning' | 'info';
  readonly message: string;
}

export const appChannels = {
  'task:cancel': channel(z.object({ id: z.string() })),
  /** Makes the system's own parts, such as the menu bar, match the window. */
  'app:set-theme': channel(z.object({ theme: z.enum(['system', 'dark', 'light']) })),
  /** Greys out the commands that the open pack has no use for. */
  'app:grey-out': channel(z.object({ ids: z.array(z.string()) })),
  /** Does what Paste in the Edit menu does. */
  'app:paste': channel(z.object({})),
  'app:copy': channel(z.object({ text: z.string() })),
};

export const appEvents = {
  'app:command': payload<CommandId>(),
  /** Something that happened without being asked for. */
  'app:notice': payload<Notice>(),
  /** The cause of the notice with this message is gone. */
  'app:notice-over': payload<Pick<Notice, 'message'>>(),
  'app:tasks': payload<readonly Task[]>(),
};
