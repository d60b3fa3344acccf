import { distinctNames, suggestedNamespace, titleFor } from '#shared/sound-events/import-names.ts';
import { ownPathsOf, useAnalysis } from '#renderer/state/session/analysis.ts';
import { useSession } from '#renderer/state/session/session.ts';
import { audioFolderIn } from './destination.ts';
import { arrivalsOf, importUploads, upload, type ImportOrder } from './run-import.ts';

const inLatin = async (name: string): Promise<string> =>
  titleFor(`${name}.`) ? (await import('#shared/audio/transliterate.ts')).transliterated(name) : name;

/** Imports without the import dialog, under the names that it would suggest. Nothing in the pack is replaced. */
export async function importRecordings(
  files: readonly File[],
  order: Pick<ImportOrder, 'treatment' | 'wire'>,
): Promise<void> {
  const ownPaths = ownPathsOf();
  const namespace = suggestedNamespace(ownPaths, await inLatin(useSession.getState().workspace?.name ?? ''));
  const folder = audioFolderIn(useAnalysis.getState(), namespace);
  const takenPaths = new Set(ownPaths.map((path) => path.toLowerCase()));
  const wantedNames = (await arrivalsOf(files)).map(({ name }) => name);
  const names = distinctNames(wantedNames, (name) => takenPaths.has(`${folder}/${name}.ogg`));
  const arrivals = files.map((file, index) => ({ file, name: names[index] ?? '' }));
  const uploads = await upload(arrivals, new AbortController().signal, () => {});
  if (uploads) await importUploads(uploads, { ...order, namespace, folder, mayReplace: false, destination: undefined });
}
