import { FileCode } from 'lucide-react';
import { use, type ReactNode } from 'react';
import { formatDeclaring } from '#shared/formats/index.ts';
import { gamePathOf } from '#shared/pack/outline-actions.ts';
import { useEditorMode } from '#renderer/state/navigation/tabs.ts';
import type { DocumentViewProps } from '#renderer/state/navigation/view-props.ts';
import { Button } from '#renderer/ui/button.tsx';
import { EmptyState } from '#renderer/ui/feedback.tsx';
import { FormatViewsContext } from '../format-views.ts';
import { JsonForm } from './json-form.tsx';
import { COMMON_WIDGETS } from './widgets/index.ts';

/** The form of a file: its format's own if it has one, or else the one that follows from its declarations. */
export function FormView(props: DocumentViewProps): ReactNode {
  const { document, type } = props;
  const formatId = formatDeclaring(type?.id)?.id;
  const views = use(FormatViewsContext).find((candidate) => candidate.formatId === formatId);
  const CustomForm = type && views?.forms?.[type.id];
  if (CustomForm) return <CustomForm key={gamePathOf(document.path)} {...props} />;
  if (type?.language === 'json') {
    const widgets = { ...COMMON_WIDGETS, ...views?.widgets };
    return <JsonForm key={gamePathOf(document.path)} {...props} type={type} formatId={formatId} widgets={widgets} />;
  }
  return (
    <EmptyState
      icon={FileCode}
      title="This file has no form"
      actions={<Button onClick={() => useEditorMode.setState({ mode: 'code' })}>Show the code</Button>}
    >
      It can be edited as text.
    </EmptyState>
  );
}
