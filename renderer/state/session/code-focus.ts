/**
 * Whether the focus is in the code editor's text, and not in one of its boxes, such as Find. A key chord moves it to
 * `.ime-text-area`.
 */
export const isFocusInCode = (): boolean =>
  document.activeElement?.matches('.monaco-editor :is(.native-edit-context, .inputarea, .ime-text-area)') === true;

/** From about here, work on the whole text at every key slows the typing, so it waits for a pause. */
export const LARGE_TEXT_LENGTH = 100_000;
export const TYPING_PAUSE_MS = 500;
