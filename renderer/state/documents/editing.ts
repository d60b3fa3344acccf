import { InputError, messageOf } from '#shared/basics/input-error.ts';
import type { ListedProblem } from '#shared/ipc/engine.ts';
import type { Change } from '#shared/pack/change.ts';
import { editRefusalOf } from '#shared/text/json/edit-refusal.ts';
import type { JsonEditor } from '#shared/text/json/edit.ts';
import { applyEdits, editBetween, type TextEdit } from '#shared/text/text-edit.ts';
import { dismiss, notify, reportFailure, type Toast } from '#renderer/ui/notices.ts';
import { openFile, revealRange } from '../navigation/tabs.ts';
import { ownPathsOf } from '../session/analysis.ts';
import { invoke } from '../session/bridge.ts';
import { closeStep, record, useHistory, type Step } from './history.ts';
import type { Operation } from './operations.ts';
import { changesToOriginals } from './originals.ts';
import { performAll } from './perform.ts';
import { documentAt, isReadOnly, jsonIn, updateDocument } from './store.ts';

// Every change to the pack goes through here.

const READ_ONLY = 'An archive cannot be edited. Copy it to a folder first.';

/** Edits a loaded file of the opened pack, at once. Give a drag or a run of typing one `mergeKey`. */
export function editText(
  path: string,
  title: string,
  edits: readonly TextEdit[],
  mergeKey?: string,
  show?: Step['show'],
): void {
  const content = documentAt(path)?.content;
  if (isReadOnly({ path })) return notify({ severity: 'info', message: READ_ONLY });
  const text = content && applyEdits(content.text, edits);
  if (!content || text === undefined || text === content.text) return;
  record({ title, operations: [{ kind: 'set', path, content }], show }, mergeKey && `${path}\n${mergeKey}`);
  updateDocument(path, { content: { ...content, text } });
}

/** `editText` by way of the file's tree. */
export function editJson(path: string, title: string, edit: JsonEditor, mergeKey?: string, show?: Step['show']): void {
  const content = documentAt(path)?.content;
  if (!content) return;
  const json = jsonIn(content);
  const refusal = editRefusalOf(json, path);
  if (refusal) return notify({ severity: 'info', message: refusal.message });
  editText(path, title, edit(json), mergeKey, show);
}

let lastWork: Promise<unknown> = Promise.resolve();

/** Steps that wait for the disk must not overtake each other. */
export function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
  const result = lastWork.then(work);
  lastWork = result.catch(() => undefined);
  return result;
}

/** One undo step, across any number of files. */
export function applyChange({
  title,
  files,
  reveal,
  show,
}: Omit<Change, 'files'> & Pick<Step, 'show'> & { files: readonly Operation[] }): Promise<void> {
  return inTurn(async () => {
    if (isReadOnly({ path: '' })) throw new InputError(READ_ONLY);
    record({ title, show, operations: await performAll([...files, ...changesToOriginals(files, ownPathsOf())]) });
    if (reveal) openFile({ path: reveal.path }, reveal.jsonPath);
  });
}

export async function applyFix({ file, start, message }: ListedProblem): Promise<void> {
  await applyChange(await invoke('engine:fix', { file, start, message }));
}

/** Shows the place of what is undone. */
function showOutcome({ operations, show }: Step): void {
  if (show) return show();
  const inverse = operations.find(({ kind }) => kind === 'set');
  const text = inverse && documentAt(inverse.path)?.content.text;
  if (inverse?.kind !== 'set' || text === undefined) return;
  const { start, text: inserted } = editBetween(inverse.content.text, text);
  revealRange(
    { path: inverse.path, start: start + inserted.length, end: start + inserted.length },
    { takesFocus: false },
  );
}

/** Until the next step, whichever way it goes. */
function notifyUntilNextStep(toast: Toast): void {
  notify(toast);
  const stop = useHistory.subscribe(() => {
    stop();
    dismiss(toast);
  });
}

function travel(from: 'undoable' | 'redoable', to: 'undoable' | 'redoable'): Promise<void> {
  return inTurn(async () => {
    const step = useHistory.getState()[from].at(-1);
    if (!step) return;
    closeStep();
    const takeOff = (): void =>
      useHistory.setState((history) => ({ [from]: history[from].filter((other) => other !== step) }));
    let inverse: Step;
    try {
      inverse = { ...step, operations: await performAll(step.operations) };
    } catch (error) {
      // The step stays, to be tried again. One that can never run must not block those behind it.
      const message = `Could not ${from === 'undoable' ? 'undo' : 'redo'} "${step.title}". ${messageOf(error)}`;
      return notifyUntilNextStep({ severity: 'error', message, action: { title: 'Skip this step', run: takeOff } });
    }
    takeOff();
    useHistory.setState((history) => ({ [to]: [...history[to], inverse] }));
    showOutcome(inverse);
  });
}

export const undo = (): Promise<void> => travel('undoable', 'redoable');
export const redo = (): Promise<void> => travel('redoable', 'undoable');

/** Shows a notice with Undo for the last step. It closes at the next step, since Undo would then revert that one. */
export function offerUndo(message: string): void {
  notifyUntilNextStep({ severity: 'info', message, action: { title: 'Undo', run: () => reportFailure(undo()) } });
}
