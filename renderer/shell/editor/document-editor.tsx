import { FileQuestion } from 'lucide-react';
import { lazy, memo, type ReactNode } from 'react';
import { ImportButton } from '#renderer/features/audio/index.ts';
import { copiesOf } from '#renderer/state/documents/layers.ts';
import { isReadOnly, keyOf, useDocument } from '#renderer/state/documents/store.ts';
import { closeTab, useEditorMode, type EditorMode, type FileTab } from '#renderer/state/navigation/tabs.ts';
import type { DocumentViewProps } from '#renderer/state/navigation/view-props.ts';
import { useMarksOf } from '#renderer/state/scenario/live-marks.ts';
import { documentTypeAt, useAnalysis } from '#renderer/state/session/analysis.ts';
import { Button } from '#renderer/ui/button.tsx';
import { ClippedStart } from '#renderer/ui/clipped-start.tsx';
import { Segmented } from '#renderer/ui/controls.tsx';
import { EmptyState } from '#renderer/ui/feedback.tsx';
import { Guard } from '#renderer/ui/guard.tsx';
import { Divider, Pane, Split } from '#renderer/ui/split.tsx';
import { FormView } from '#renderer/views/forms/form-view.tsx';
import { DocumentBanners, DocumentMenu } from './document-status.tsx';
import styles from './editor.module.css';
import { useFormAtRest } from './use-form-at-rest.ts';

const CodeView = lazy(async () => ({ default: (await import('#renderer/views/code/code-view.tsx')).CodeView }));

const Form = memo(FormView);

const MODES: readonly { value: EditorMode; label: string }[] = [
  { value: 'form', label: 'Form' },
  { value: 'code', label: 'Code' },
  { value: 'split', label: 'Split' },
];

function Views({ mode, ...props }: DocumentViewProps & { mode: EditorMode }): ReactNode {
  useMarksOf(props.document);
  const formProps = useFormAtRest(props);
  const paneIds = mode === 'split' ? ['form', 'code'] : [mode];
  return (
    <Split id="document" orientation="horizontal" paneIds={paneIds}>
      {mode !== 'code' && (
        <Pane id="form" minSize={200}>
          <Guard>
            <Form {...formProps} />
          </Guard>
        </Pane>
      )}
      {mode === 'split' && <Divider label="Resize the form" />}
      {mode !== 'form' && (
        <Pane id="code" minSize={160} style={{ overflow: 'visible' }}>
          <Guard>
            <CodeView key={keyOf(props.document)} {...props} />
          </Guard>
        </Pane>
      )}
    </Split>
  );
}

/** Not drawn again at a keystroke. `mode` is undefined for a file without a form. */
const Tools = memo(function Tools({ tab, mode }: { tab: FileTab; mode: EditorMode | undefined }): ReactNode {
  return (
    <>
      {!isReadOnly({ path: tab.path }) && <ImportButton tab={tab} />}
      {mode && (
        <Segmented
          label="Show as"
          value={mode}
          options={MODES}
          onChange={(chosen) => useEditorMode.setState({ mode: chosen })}
        />
      )}
    </>
  );
});

export function DocumentEditor({ tab }: { tab: FileTab }): ReactNode {
  const { document, failure } = useDocument(tab);
  const type = useAnalysis((analysis) => documentTypeAt(analysis, tab) ?? copiesOf(tab, analysis)?.type);
  const isListed = useAnalysis(({ files }) => files.some(({ path }) => path === tab.path));
  const chosenMode = useEditorMode(({ mode }) => mode);
  if (failure) {
    const close = <Button onClick={() => closeTab(tab.key)}>Close tab</Button>;
    return (
      <EmptyState icon={FileQuestion} title="This file cannot be opened" actions={close}>
        {failure}
      </EmptyState>
    );
  }
  // Until the engine has seen a new file, it is not known whether the file has a form.
  if (!document || (!type && !isListed && !document.conflict)) return null;
  const mode = type ? chosenMode : 'code';
  return (
    <>
      <div className={styles.toolbar}>
        <ClippedStart text={tab.path} className={styles.path} />
        <Tools tab={tab} mode={type && mode} />
        <DocumentMenu document={document} />
      </div>
      <DocumentBanners document={document} />
      <Views
        mode={mode}
        document={document}
        type={type}
        isReadOnly={isReadOnly(tab)}
        jsonPath={tab.jsonPath}
        reveal={tab.reveal}
      />
    </>
  );
}
