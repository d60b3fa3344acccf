import type { ListedProblem } from '#shared/ipc/engine.ts';
import type { DocumentType } from '#shared/schema/document-type.ts';
import { lineIndexOf } from '#shared/text/lines.ts';
import { editBetween, type TextRange } from '#shared/text/text-edit.ts';
import { editText, redo, undo } from '#renderer/state/documents/editing.ts';
import { documentAt, keyOf, useDocuments, type TextDocument } from '#renderer/state/documents/store.ts';
import { useSession } from '#renderer/state/session/session.ts';
import { reportFailure } from '#renderer/ui/notices.ts';
import { flash } from './flash.ts';
import { applyLineEdits, withLineFeeds } from './line-ends.ts';
import { editor, Range, type IPosition } from './monaco.ts';
import { smallEditsBetween } from './small-edits.ts';

/** A Monaco model that shows a document's buffer. All offsets here are those of the buffer. */
export class Mirror {
  readonly model = editor.createModel('');
  readonly path: string;
  type: DocumentType | undefined;
  problems: readonly ListedProblem[] = [];
  viewState: editor.ICodeEditorViewState | null = null;

  private readonly key: string;
  private shownText = '';
  private isFollowing = false;

  constructor(document: TextDocument) {
    this.key = keyOf(document);
    this.path = document.path;
    this.model.setEOL(editor.EndOfLineSequence.LF);
    this.show(document.content.text);
    this.model.onDidChangeContent((event) => this.onTyped(event));
    // Every route to Monaco's own undo stack ends in these two.
    this.model.undo = () => reportFailure(undo());
    this.model.redo = () => reportFailure(redo());
  }

  get text(): string {
    return this.shownText;
  }

  offsetAt({ lineNumber, column }: IPosition): number {
    return lineIndexOf(this.shownText).offsetAt({ line: lineNumber, column });
  }

  rangeOf({ start, end }: TextRange): Range {
    const lines = lineIndexOf(this.shownText);
    const [from, to] = [lines.positionAt(start), lines.positionAt(end)];
    return this.model.validateRange(new Range(from.line, from.column, to.line, to.column));
  }

  /** Takes over a change that was made elsewhere. */
  follow(text: string): void {
    if (text !== this.shownText) flash(this.model, this.show(text));
  }

  /** Returns where the new text stands. */
  private show(text: string): Range[] {
    const { model } = this;
    const edits = smallEditsBetween(model.getValue(), withLineFeeds(text)).map((edit) => ({
      range: Range.fromPositions(model.getPositionAt(edit.start), model.getPositionAt(edit.end)),
      text: edit.text,
    }));
    this.shownText = text;
    this.isFollowing = true;
    try {
      return model.applyEdits(edits, true).map(({ range }) => range);
    } finally {
      this.isFollowing = false;
    }
  }

  private onTyped({ changes }: editor.IModelContentChangedEvent): void {
    if (this.isFollowing) return;
    const before = this.shownText;
    const edits = changes.map(({ range, text }) => ({
      from: { line: range.startLineNumber, column: range.startColumn },
      to: { line: range.endLineNumber, column: range.endColumn },
      text,
    }));
    this.shownText = applyLineEdits(before, edits);
    editText(this.key, 'Typing', [editBetween(before, this.shownText)], 'typing');
    // The buffer decides: it refuses edits of a pack that is read-only.
    queueMicrotask(() => {
      const text = documentAt(this.key)?.content.text;
      if (text !== undefined && !this.model.isDisposed()) this.follow(text);
    });
  }
}

const mirrors = new Map<string, Mirror>();

/** It lives as long as the document, so that cursor, scroll and folds survive a change of tabs. */
export function mirrorOf(document: TextDocument): Mirror {
  const mirror = mirrors.get(keyOf(document)) ?? new Mirror(document);
  mirrors.set(keyOf(document), mirror);
  return mirror;
}

export function mirrorBehind(model: editor.ITextModel | null): Mirror | undefined {
  return [...mirrors.values()].find((mirror) => mirror.model === model);
}

function drop(key: string): void {
  mirrors.get(key)?.model.dispose();
  mirrors.delete(key);
}

useDocuments.subscribe(({ documents }) => {
  for (const [key, mirror] of mirrors) {
    const document = documents.get(key);
    if (document) mirror.follow(document.content.text);
    else drop(key);
  }
});

useSession.subscribe(({ workspace }, before) => {
  if (workspace?.key !== before.workspace?.key) for (const key of mirrors.keys()) drop(key);
});
