import { isFocusInCode } from '#renderer/state/session/code-focus.ts';
import { isDialogOpen } from '#renderer/ui/dialog.tsx';

// Text in a box that has not reached a file yet.

let lastTypedIn: EventTarget | null = null;

/** Such a box keeps its own Undo, and so does a dialog, which hides the pack. */
export function hasOwnUndo(): boolean {
  const focused = document.activeElement;
  const isInBox =
    focused?.matches('input, textarea') === true && !focused.closest('[data-committed]') && !isFocusInCode();
  return isInBox || isDialogOpen();
}

/** The browser keeps one history for all boxes, and would take back typing in one that is not in use. */
export function stepInBox(direction: 'undo' | 'redo'): void {
  if (document.activeElement === lastTypedIn) document.execCommand(direction);
}

export function followTyping(): void {
  addEventListener('input', ({ target }) => (lastTypedIn = target), { capture: true });
}
