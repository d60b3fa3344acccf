import { COMMANDS, type CommandId, type CommandListing } from '#shared/ipc/commands.ts';
import { commitTyping } from '#renderer/ui/focus.ts';
import { reportFailure } from '#renderer/ui/notices.ts';
import { useAnalysis } from './analysis.ts';
import { isMac, listen } from './bridge.ts';
import { isFocusInCode } from './code-focus.ts';
import type { Actions, Hooks } from './hooks.ts';
import { meets } from './needs.ts';
import { useSession } from './session.ts';
import { commandFor } from './shortcuts.ts';

const actions: Actions = {};

export function isCommandAvailable(id: CommandId): boolean {
  const listing: CommandListing = COMMANDS[id];
  if (listing.needsNoPack) return true;
  return useSession.getState().workspace !== undefined && meets(useAnalysis.getState(), listing.needs);
}

export function runCommand(id: CommandId): void {
  if (!isCommandAvailable(id)) return;
  // Undo and Redo work on the typing itself.
  if (id !== 'undo' && id !== 'redo') commitTyping();
  reportFailure((async () => actions[id]?.())(), id);
}

/** A shortcut as this system writes it. */
export function keysOf(id: CommandId): string | undefined {
  const { keys }: CommandListing = COMMANDS[id];
  return isMac ? keys?.replace('CmdOrCtrl+', '⌘').replace('Shift+', '⇧') : keys?.replace('CmdOrCtrl', 'Ctrl');
}

const MODIFIER_KEYS = new Set(['Control', 'Meta', 'Alt', 'Shift']);

/** In the code editor Ctrl+K starts a chord, whose second key is the editor's too. */
let isInChord = false;

function runShortcut(event: KeyboardEvent): void {
  if (MODIFIER_KEYS.has(event.key)) return;
  const id = commandFor(event, isMac);
  const endsChord = isInChord && isFocusInCode();
  isInChord = !endsChord && id === 'outline-actions' && isFocusInCode();
  if (id === undefined || endsChord) return;
  const { yieldsToCode }: CommandListing = COMMANDS[id];
  if (yieldsToCode && isFocusInCode()) return;
  event.preventDefault();
  event.stopPropagation();
  runCommand(id);
}

export function startCommands(parts: readonly Hooks[]): void {
  for (const { commands } of parts) Object.assign(actions, commands);
  listen('app:command', runCommand);
  // Before the code editor, which would handle Undo itself.
  addEventListener('keydown', runShortcut, { capture: true });
}
