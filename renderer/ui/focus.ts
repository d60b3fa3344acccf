/** For a closing menu or picker: the focus returns to its button only if the choice did not send it elsewhere. */
export function keepMovedFocus(event: Event): void {
  if (document.activeElement !== document.body) event.preventDefault();
}
