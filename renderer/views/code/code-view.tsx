import { useEffect, useLayoutEffect, useRef, useState, type ReactElement } from 'react';
import type { DocumentViewProps } from '#renderer/state/navigation/view-props.ts';
import { useLiveMarks } from '#renderer/state/scenario/live-marks.ts';
import { useProblemsIn } from '#renderer/state/session/analysis.ts';
import { CONTAINER_CLASS } from './appearance.ts';
import { CodeEditor } from './code-editor.ts';

/** A document as text. It fills its parent. */
export function CodeView({ document, type, isReadOnly, jsonPath, reveal }: DocumentViewProps): ReactElement {
  const container = useRef<HTMLDivElement>(null);
  const [editor, setEditor] = useState<CodeEditor>();
  const problems = useProblemsIn(document);
  const marks = useLiveMarks((live) => live.marks);

  useLayoutEffect(() => {
    if (!container.current) return undefined;
    const created = new CodeEditor(container.current);
    setEditor(created);
    return () => created.dispose();
  }, []);

  useLayoutEffect(() => editor?.show(document, type, isReadOnly), [editor, document, type, isReadOnly]);
  useEffect(() => editor?.showProblems(problems), [editor, problems]);
  useEffect(() => editor?.showMarks(marks), [editor, marks]);
  useEffect(() => editor?.goToItem(jsonPath), [editor, jsonPath]);
  useEffect(() => reveal && editor?.reveal(reveal), [editor, reveal]);

  return <div ref={container} className={CONTAINER_CLASS} data-testid="code-view" />;
}
