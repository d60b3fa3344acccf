import { InputError } from '#shared/basics/input-error.ts';
import type { FileAddress } from '#shared/pack/location.ts';
import { followMove } from '../navigation/tabs.ts';
import { invoke } from '../session/bridge.ts';
import { isTextOperation, StepPlan, type Operation } from './operations.ts';
import {
  conflictIn,
  documentAt,
  isUnsaved,
  loadDocument,
  putDocument,
  savedTogether,
  updateDocument,
  type TextDocument,
} from './store.ts';

/** Reads the files whose text the step changes, from where they are before it. */
async function loadEdited(operations: readonly Operation[]): Promise<void> {
  const origins = new Map<string, FileAddress | undefined>();
  const originOf = (address: FileAddress): FileAddress | undefined =>
    address.basePack === undefined && origins.has(address.path) ? origins.get(address.path) : address;
  for (const operation of operations) {
    const { path } = operation;
    const origin = originOf({ path });
    if (!isTextOperation(operation))
      origins.set(path, operation.kind === 'copy' ? originOf(operation.from) : undefined);
    else if (origin) await loadDocument(origin);
    if (operation.kind === 'move') origins.set(operation.to, origin);
  }
}

function keepInBuffers({ documents }: StepPlan, isAcrossFiles: boolean): void {
  const bond = [...documents.values()].some(isUnsaved) ? crypto.randomUUID() : undefined;
  for (const { path, content } of documents.values()) updateDocument(path, { content, ...(isAcrossFiles && { bond }) });
}

/** Returns the tickets of the writes. */
async function writeToDisk(plan: StepPlan, before: readonly TextDocument[]): Promise<readonly (string | undefined)[]> {
  const conflicted = before.find(({ conflict }) => conflict);
  if (conflicted) throw new InputError(conflictIn(conflicted.path));
  const planned = [...plan.documents.values()];
  const writing = invoke('file:write', plan.writes);
  // Before the write, so that whatever is typed until the disk answers lands on top of the step.
  for (const { origin, content } of planned) if (origin !== undefined) updateDocument(origin, { content });
  try {
    const result = await writing;
    if (result.status === 'written') return result.tickets;
    throw new InputError(`Another program changed ${result.path} just now, so nothing was done.`);
  } catch (error) {
    const edited = new Map(planned.map(({ origin, content }) => [origin, content]));
    for (const { path, content } of before) {
      if (documentAt(path)?.content === edited.get(path)) updateDocument(path, { content });
    }
    throw error;
  }
}

function followDisk({ documents, writes }: StepPlan): void {
  const written = Array.from(documents.values(), ({ origin, path, content }) => ({
    path,
    content: (origin === undefined ? undefined : documentAt(origin)?.content) ?? content,
    saved: content,
  }));
  for (const document of written) putDocument(document.path, document);
  for (const write of writes) {
    if (write.kind !== 'move' && write.kind !== 'delete') continue;
    const to = write.kind === 'move' ? write.to : undefined;
    if (to !== write.path) followMove(write.path, to);
    for (const path of pathsOf(write)) if (documentAt(path) && !documents.has(path)) putDocument(path, undefined);
  }
}

function pathsOf(operation: Operation): string[] {
  const { kind, path } = operation;
  if (kind === 'move') return [path, operation.to];
  if (kind === 'copy' && operation.from.basePack === undefined) return [path, operation.from.path];
  return kind === 'swap' ? [] : [path];
}

/** Does all or nothing. Returns the operations that undo it, in the order in which to run them. */
export async function performAll(operations: readonly Operation[]): Promise<Operation[]> {
  await loadEdited(operations);
  const paths = new Set(operations.flatMap(pathsOf));
  const before = savedTogether(paths);
  const plan = new StepPlan(operations, before);
  const reachesDisk = plan.writes.length > 0;
  const tickets = reachesDisk ? await writeToDisk(plan, before) : [];
  if (reachesDisk) followDisk(plan);
  else keepInBuffers(plan, paths.size > 1);
  return plan.inverses.map((inverseOf) => inverseOf(tickets)).reverse();
}
