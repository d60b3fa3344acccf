import styles from './code.module.css';
import { editor, type Range } from './monaco.ts';

/** As long as the animation in the style sheet. */
const FLASH_MS = 1200;

const lastFlashes = new WeakMap<editor.ITextModel, string[]>();

/** Lights up text that changed elsewhere, such as in the form beside the code. */
export function flash(model: editor.ITextModel, ranges: readonly Range[]): void {
  if (!model.isAttachedToEditor()) return;
  const decorations = ranges.flatMap((range) => [
    { range, options: { className: styles.changedLine, isWholeLine: true } },
    { range, options: { className: styles.changedText } },
  ]);
  const ids = model.deltaDecorations(lastFlashes.get(model) ?? [], decorations);
  lastFlashes.set(model, ids);
  setTimeout(() => model.isDisposed() || model.deltaDecorations(ids, []), FLASH_MS);

  // An author who is working in the code keeps their place.
  const idleEditors = editor.getEditors().filter((view) => view.getModel() === model && !view.hasWidgetFocus());
  const [first] = ranges;
  if (first && ranges.length === 1)
    for (const view of idleEditors) view.revealLineInCenterIfOutsideViewport(first.startLineNumber);
}
