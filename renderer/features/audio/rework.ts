import type { Treatment } from '#shared/audio/editing/treatment.ts';
import { InputError } from '#shared/basics/input-error.ts';
import type { Converted } from '#shared/ipc/audio.ts';
import { copyOf } from '#shared/pack/change.ts';
import type { InputOf } from '#shared/ipc/index.ts';
import { fileNameOf } from '#shared/pack/paths.ts';
import type { Problem } from '#shared/pack/problem.ts';
import { applyChange } from '#renderer/state/documents/editing.ts';
import type { Operation } from '#renderer/state/documents/operations.ts';
import { homeOf, originalPathOf, originalsOf, stemOf } from '#renderer/state/documents/originals.ts';
import { hasOwnFile, ownPathsOf } from '#renderer/state/session/analysis.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { useSession } from '#renderer/state/session/session.ts';
import { notify } from '#renderer/ui/notices.ts';

/** Undefined if it was cancelled, or another pack was opened meanwhile. */
export async function convertStaged(
  title: string,
  jobs: InputOf<'audio:convert'>['jobs'],
): Promise<Converted[] | undefined> {
  const packPath = useSession.getState().workspace?.path;
  const outcomes = await invoke('audio:convert', { title, jobs });
  return useSession.getState().workspace?.path === packPath ? outcomes : undefined;
}

export const placing = (path: string, ticket: string, mayReplace = false): Operation => ({
  kind: 'place',
  path,
  ticket,
  mayReplace,
});

/** Re-encodes a file of the pack, as one undo step. One with another extension becomes an .ogg. False if cancelled. */
export async function reworkFile(title: string, path: string, treatment: Treatment): Promise<boolean> {
  const [name, oggPath] = [fileNameOf(path), `${stemOf(path)}.ogg`];
  const isRenamed = oggPath.toLowerCase() !== path.toLowerCase();
  if (isRenamed && hasOwnFile(oggPath))
    throw new InputError(`${oggPath} already exists. Rename or delete one of the two.`);
  const [converted] =
    (await convertStaged(`Encoding ${name}`, [{ ticket: await invoke('audio:copy', { path }), treatment }])) ?? [];
  if (!converted) return false;
  if ('failure' in converted) throw new InputError(`${name} was left as it is. ${converted.failure}`);
  const isKept = originalsOf(path, ownPathsOf()).length > 0;
  const keeping = isKept ? [] : [copyOf({ path }, originalPathOf(path))];
  const edited = { ...placing(isRenamed ? oggPath : path, converted.ticket, !isRenamed), isEdit: true };
  const replacing: Operation[] = isRenamed ? [edited, { kind: 'delete', path }] : [edited];
  const reveal = isRenamed ? { path: oggPath } : undefined;
  await applyChange({ title, files: [...keeping, ...replacing], reveal });
  if (converted.note) notify({ severity: 'warning', message: `${name}: ${converted.note}` });
  return true;
}

/** A WAV or an MP3 comes back as what it was, in place of the .ogg that was made from it. */
export async function restoreOriginal(path: string): Promise<void> {
  const originals = originalsOf(path, ownPathsOf());
  if (originals[0] === undefined) return;
  const [home, ticket] = [homeOf(originals[0]), await invoke('audio:copy', { path: originals[0] })];
  const isRenamed = home.toLowerCase() !== path.toLowerCase();
  const deleted = isRenamed ? [path, ...originals] : originals;
  await applyChange({
    title: 'Restore the original',
    files: [
      isRenamed ? placing(home, ticket) : placing(path, ticket, true),
      ...deleted.map((gone): Operation => ({ kind: 'delete', path: gone })),
    ],
    reveal: isRenamed ? { path: home } : undefined,
  });
}

export const applyAudioFix = ({ title, path, isMono }: NonNullable<Problem['audioFix']>): Promise<boolean> =>
  reworkFile(title, path, { isMono });
