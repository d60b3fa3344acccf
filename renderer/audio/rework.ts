import type { Treatment } from '#shared/audio/editing/treatment.ts';
import { InputError } from '#shared/input-error.ts';
import type { Converted } from '#shared/ipc/audio.ts';
import type { Finding } from '#shared/pack/problem.ts';
import { fileNameOf } from '#shared/pack/paths.ts';
import { applyChange } from '../documents/editing.ts';
import type { Operation } from '../documents/operations.ts';
import { hasOwnFile } from '../session/analysis.ts';
import { invoke } from '../session/bridge.ts';
import { useSession } from '../session/session.ts';
import { notify } from '../ui/notices.ts';
import { originalPathOf } from './originals.ts';

/** Undefined if it was cancelled, or another pack was opened meanwhile. */
export async function convertStaged(
  title: string,
  tickets: string[],
  treatment: Treatment,
): Promise<Converted[] | undefined> {
  const packPath = useSession.getState().workspace?.path;
  const outcomes = await invoke('audio:convert', { title, tickets, treatment });
  return useSession.getState().workspace?.path === packPath ? outcomes : undefined;
}

export const placing = (path: string, ticket: string, mayReplace = false): Operation => ({
  kind: 'place',
  path,
  ticket,
  mayReplace,
});

/** Encodes a file of the pack again, as one undo step. A file with another ending becomes an .ogg. */
export async function reworkFile(title: string, path: string, treatment: Treatment): Promise<void> {
  const [name, oggPath] = [fileNameOf(path), path.replace(/\.[^./]*$/, '.ogg')];
  const isRenamed = oggPath.toLowerCase() !== path.toLowerCase();
  if (isRenamed && hasOwnFile(oggPath))
    throw new InputError(`${oggPath} already exists. Rename or delete one of the two.`);
  const [converted] =
    (await convertStaged(`Encoding ${name}`, [await invoke('audio:copy', { path })], treatment)) ?? [];
  if (!converted) return;
  if ('failure' in converted) throw new InputError(`${name} was left as it is. ${converted.failure}`);
  const originalPath = originalPathOf(path);
  const keeping = hasOwnFile(originalPath) ? [] : [placing(originalPath, await invoke('audio:copy', { path }))];
  const replacing: Operation[] = isRenamed
    ? [placing(oggPath, converted.ticket), { kind: 'delete', path }]
    : [placing(path, converted.ticket, true)];
  await applyChange({ title, files: [...keeping, ...replacing], reveal: isRenamed ? { path: oggPath } : undefined });
  if (converted.note) notify({ severity: 'warning', message: `${name}: ${converted.note}` });
}

export async function restoreOriginal(path: string): Promise<void> {
  const originalPath = originalPathOf(path);
  const ticket = await invoke('audio:copy', { path: originalPath });
  await applyChange({
    title: 'Restore the original',
    files: [placing(path, ticket, true), { kind: 'delete', path: originalPath }],
  });
}

export const applyAudioFix = ({ title, path, isMono }: NonNullable<Finding['audioFix']>): Promise<void> =>
  reworkFile(title, path, { isMono });
