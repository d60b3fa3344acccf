import { useEffect, useRef, type ReactElement } from 'react';
import { BASE_OPTIONS, CONTAINER_CLASS } from './appearance.ts';
import { languageOfPath } from './languages.ts';
import { editor } from './monaco.ts';

interface DiffViewProps {
  readonly before: string;
  readonly after: string;
  /** Decides how the text is coloured. */
  readonly path: string;
}

const OPTIONS: editor.IDiffEditorConstructionOptions = {
  ...BASE_OPTIONS,
  readOnly: true,
  hideUnchangedRegions: { enabled: true },
  ignoreTrimWhitespace: false,
  renderGutterMenu: false,
  renderMarginRevertIcon: false,
  renderOverviewRuler: false,
  renderSideBySideInlineBreakpoint: 640,
};

/**
 * Monaco makes the tooltips of all editors with the services of the one created last, and those of a diff end with it.
 * Completion and Find would then throw in an editor that is still open. A plain editor's services last.
 */
function handBackTooltips(): void {
  editor.create(document.createElement('div'), { model: null }).dispose();
}

/** Two versions of a file, read-only. It fills its parent. */
export function DiffView({ before, after, path }: DiffViewProps): ReactElement {
  const container = useRef<HTMLDivElement>(null);

  useEffect(() => {
    if (!container.current) return undefined;
    const view = editor.createDiffEditor(container.current, OPTIONS);
    const original = editor.createModel(before, languageOfPath(path));
    const modified = editor.createModel(after, languageOfPath(path));
    const comparison = view.createViewModel({ original, modified });
    view.setModel(comparison);
    view.getOriginalEditor().updateOptions({ ariaLabel: 'The other version' });
    view.getModifiedEditor().updateOptions({ ariaLabel: 'Your version' });
    return () => {
      for (const part of [view, comparison, original, modified]) part.dispose();
      handBackTooltips();
    };
  }, [before, after, path]);

  return <div ref={container} className={CONTAINER_CLASS} data-testid="diff-view" />;
}
