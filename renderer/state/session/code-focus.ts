/** Whether the cursor is in the code editor's text, and not in one of its boxes, such as Find. */
export const isFocusInCode = (): boolean =>
  document.activeElement?.matches('.monaco-editor :is(.native-edit-context, .inputarea)') === true;
