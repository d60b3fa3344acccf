import { createContext, use, useState, type ComponentType, type ReactNode } from 'react';
import type { ListedProblem } from '#shared/ipc/engine.ts';
import type { FileAddress } from '#shared/pack/location.ts';
import type { JsonDocumentType } from '#shared/schema/document-type.ts';
import { setValue, type JsonEditor } from '#shared/text/json/edit.ts';
import type { JsonInput } from '#shared/text/json/print.ts';
import { pathId, type JsonPath } from '#shared/text/json/tree.ts';
import { isWithin, type Slot, type SlotProps, type Widgets } from './model/slot.ts';
import type { FormFile } from './use-form-file.ts';

/** A field to bring into view. Each request is a new object. */
export interface Spotlight {
  readonly path: JsonPath;
  readonly takesFocus: boolean;
}

export interface PlacedProblem {
  readonly path: JsonPath;
  readonly problem: ListedProblem;
}

/** What every row of one generated form shares. */
export interface Form {
  readonly address: FileAddress;
  readonly file: FormFile;
  readonly text: string;
  readonly type: JsonDocumentType;
  readonly formatId: string | undefined;
  readonly isReadOnly: boolean;
  readonly problems: readonly PlacedProblem[];
  readonly spotlight: Spotlight | undefined;
  readonly widgets: Widgets;
  /** Handed down, because the views of fields contain each other. */
  readonly FieldView: ComponentType<SlotProps>;
  edit(title: string, editor: JsonEditor, mergeKey?: string): void;
  /** Writes one value. A run of changes to it is one undo step. */
  set(slot: Pick<Slot, 'path' | 'label'>, value: JsonInput): void;
  /** Opens, scrolls to and focuses a field. */
  show(path: JsonPath): void;
}

export function setterOf(edit: Form['edit']): Form['set'] {
  return ({ path, label }, value) =>
    edit(`Change ${label.toLowerCase()}`, (json) => setValue(json, path, value), pathId(path));
}

export const FormContext = createContext<Form | undefined>(undefined);

export function useForm(): Form {
  const form = use(FormContext);
  if (!form) throw new Error('A field is shown outside a form.');
  return form;
}

/** The row or group that suits a slot, whatever its kind. */
export function AnyField({ slot }: SlotProps): ReactNode {
  const { FieldView } = useForm();
  return <FieldView slot={slot} />;
}

/** `here` leaves out the problems of nested values, for a container whose children show their own. */
export function problemsAt({ problems }: Form, path: JsonPath, reach: 'here' | 'within'): ListedProblem[] {
  return problems
    .filter((placed) => isWithin(placed.path, path) && (reach === 'within' || placed.path.length === path.length))
    .map(({ problem }) => problem);
}

/**
 * Calls `open` with the next step when the spotlight falls inside `path`. It does so while rendering, so that the
 * field is on the page by the time the form scrolls to it.
 */
export function useSpotlightInside(path: JsonPath, open: (step: JsonPath[number]) => void): void {
  const { spotlight } = useForm();
  const [seen, setSeen] = useState<Spotlight>();
  if (spotlight === seen) return;
  setSeen(spotlight);
  const step = spotlight?.path[path.length];
  if (spotlight && step !== undefined && isWithin(spotlight.path, path)) open(step);
}
