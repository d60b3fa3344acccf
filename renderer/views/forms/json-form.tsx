import { SearchX } from 'lucide-react';
import { useRef, type ReactNode } from 'react';
import type { JsonDocumentType } from '#shared/schema/document-type.ts';
import { fieldAt } from '#shared/schema/navigate.ts';
import { syntaxErrorIn } from '#shared/text/json/parse.ts';
import { nodeAt, pathAt, pathId, type JsonPath } from '#shared/text/json/tree.ts';
import { editJson } from '#renderer/state/documents/editing.ts';
import { jsonIn } from '#renderer/state/documents/store.ts';
import { openFile } from '#renderer/state/navigation/tabs.ts';
import type { DocumentViewProps } from '#renderer/state/navigation/view-props.ts';
import { usePlacedProblems } from '#renderer/state/session/analysis.ts';
import { Button } from '#renderer/ui/button.tsx';
import { Banner, EmptyState } from '#renderer/ui/feedback.tsx';
import { FormPage } from './blocks/form-page.tsx';
import { Breadcrumb, crumbsOf } from './breadcrumb.tsx';
import { FieldBody } from './fields/field-body.tsx';
import { FieldView } from './fields/field-view.tsx';
import { FormContext, setterOf, type Form } from './form-context.tsx';
import type { Widgets } from './model/slot.ts';
import { showInCode } from './show-in-code.ts';
import { useFollowingRenames } from './use-following-renames.ts';
import { useSpotlight } from './use-spotlight.ts';

interface JsonFormProps extends DocumentViewProps {
  readonly type: JsonDocumentType;
  readonly formatId: string | undefined;
  readonly widgets: Widgets;
  /** Stands above the fields. */
  readonly lead?: ReactNode;
  /** The item to open for a place that is to be revealed, where the whole file is too much. */
  readonly pageFor?: (path: JsonPath) => JsonPath;
}

export function JsonForm(props: JsonFormProps): ReactNode {
  const { document, type, jsonPath, formatId, widgets } = props;
  const address = { path: document.path, basePack: document.basePack };
  const json = jsonIn(document.content);
  const { text, root } = json;
  const syntaxError = syntaxErrorIn(json);
  const page = useRef<HTMLDivElement>(null);
  const [spotlight, show] = useSpotlight(props, root, page, props.pageFor);
  useFollowingRenames(props, root);
  const problems = usePlacedProblems(address, (found) =>
    found.map((problem) => ({ problem, path: pathAt(root, problem.start) })),
  );
  const isReadOnly = props.isReadOnly || syntaxError !== undefined;

  const edit: Form['edit'] = (title, editor, mergeKey) => {
    if (!isReadOnly) editJson(address.path, title, editor, mergeKey);
  };
  const set = setterOf(edit);
  const form = { address, text, type, formatId, isReadOnly, problems, spotlight, widgets, FieldView, edit, set, show };

  const field = fieldAt(type.root, root, jsonPath);
  const node = nodeAt(root, jsonPath);
  const crumbs = crumbsOf(address, type, root, jsonPath);
  const banner = syntaxError && (
    <Banner severity="error" actions={<Button onClick={() => showInCode(address, syntaxError)}>Show in code</Button>}>
      The form is locked until a syntax error is mended. {syntaxError.message}
    </Banner>
  );
  return (
    <FormContext value={form}>
      <FormPage
        key={pathId(jsonPath)}
        ref={page}
        heading={<Breadcrumb address={address} crumbs={crumbs} />}
        kind={type.title}
        intro={field?.help}
        banner={banner}
      >
        {props.lead}
        {field && (node || jsonPath.length === 0) ? (
          <FieldBody slot={{ field, node, path: jsonPath, label: crumbs.at(-1)?.title ?? '' }} />
        ) : (
          <EmptyState
            icon={SearchX}
            title="This item is no longer in the file"
            actions={<Button onClick={() => openFile(address)}>Show the whole file</Button>}
          />
        )}
      </FormPage>
    </FormContext>
  );
}
