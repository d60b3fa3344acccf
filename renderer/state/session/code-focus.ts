/** Whether the cursor is in the code editor's text, and not in one of its boxes, such as Find. A chord moves it to the last of these. */
export const isFocusInCode = (): boolean =>
  document.activeElement?.matches('.monaco-editor :is(.native-edit-context, .inputarea, .ime-text-area)') === true;
