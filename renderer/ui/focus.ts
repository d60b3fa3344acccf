import { flushSync } from 'react-dom';

/** For a closing menu or picker: the focus returns to its button only if the choice did not send it elsewhere. */
export function keepMovedFocus(event: Event): void {
  if (document.activeElement !== document.body) event.preventDefault();
}

/** So that a command or a quit keeps what was just typed into a form. A box that leaves the page hears no blur. */
export function commitTyping(): void {
  const focused = document.activeElement;
  if (!(focused instanceof HTMLInputElement) || focused.dataset.committed !== undefined) return;
  focused.blur();
  focused.focus();
}

/** For a command that shows a part of the window: the keyboard goes there too, unless it is there already. */
export function showAndFocus(show: () => void, partSelector: string): void {
  flushSync(show);
  // A panel draws its content a moment after it is chosen.
  requestAnimationFrame(() => {
    const part = document.querySelector<HTMLElement>(partSelector);
    if (!part || part.contains(document.activeElement)) return;
    (part.querySelector<HTMLElement>('[role="tree"]') ?? part).focus({ preventScroll: true });
  });
}
