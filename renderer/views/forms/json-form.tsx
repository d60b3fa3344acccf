import { SearchX } from 'lucide-react';
import { useRef, type ReactNode } from 'react';
import type { JsonDocumentType } from '#shared/schema/document-type.ts';
import { fieldAt } from '#shared/schema/navigate.ts';
import { syntaxErrorIn } from '#shared/text/json/parse.ts';
import { nodeAt, pathId, type JsonPath } from '#shared/text/json/tree.ts';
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
import { useFormFile, type FormFile } from './use-form-file.ts';
import { useSpotlight } from './use-spotlight.ts';

interface JsonFormProps extends DocumentViewProps {
  readonly type: JsonDocumentType;
  readonly formatId: string | undefined;
  readonly widgets: Widgets;
  /** Shown above the fields. */
  readonly lead?: ReactNode;
  /** The item to open for a place that is to be revealed, where the whole file is too much. */
  readonly pageFor?: (path: JsonPath) => JsonPath;
}

export function JsonForm(props: JsonFormProps): ReactNode {
  const file = useFormFile(props);
  return file && <LoadedForm {...props} file={file} />;
}

function LoadedForm(props: JsonFormProps & { readonly file: FormFile }): ReactNode {
  const { document, file, type, formatId, widgets } = props;
  const address = { path: document.path, basePack: document.basePack };
  const { json, page: jsonPath } = file;
  const { text, root } = json;
  const syntaxError = syntaxErrorIn(json);
  const page = useRef<HTMLDivElement>(null);
  const [spotlight, show] = useSpotlight(props, file, page, props.pageFor);
  useFollowingRenames(file);
  const problems = usePlacedProblems(file.checked, (found) =>
    found.map((problem) => ({ problem, path: file.pathOf(file.checked, problem.start) })),
  );
  const isReadOnly = file.isReadOnly || syntaxError !== undefined;

  const edit: Form['edit'] = (title, editor, mergeKey) => {
    if (!isReadOnly) file.edit(title, editor, mergeKey);
  };
  const set = setterOf(edit);
  const form = {
    address,
    file,
    text,
    type,
    formatId,
    isReadOnly,
    problems,
    spotlight,
    widgets,
    FieldView,
    edit,
    set,
    show,
  };

  const field = fieldAt(type.root, root, jsonPath);
  const node = nodeAt(root, jsonPath);
  const crumbs = crumbsOf(address, type, root, jsonPath);
  const banner = syntaxError && (
    <Banner
      severity="error"
      actions={
        <Button onClick={() => showInCode(file.layers ? file.checked : address, syntaxError)}>Show in code</Button>
      }
    >
      The form is locked until a syntax error is fixed. {syntaxError.message}
    </Banner>
  );
  return (
    <FormContext value={form}>
      <FormPage
        key={pathId(jsonPath)}
        ref={page}
        heading={<Breadcrumb onOpen={file.open} crumbs={crumbs} />}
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
