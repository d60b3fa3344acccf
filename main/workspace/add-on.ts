import { InputError } from '#shared/basics/input-error.ts';
import { packRootsIn } from '#shared/pack/roots.ts';
import { listZipEntries, readZipEntry, type ZipEntry, type ZipSource } from './zip-entries.ts';

/** A pack in an archive. */
export interface ZippedPack {
  readonly source: ZipSource;
  readonly entries: readonly ZipEntry[];
  /** The folder that holds it, with a trailing slash. */
  readonly root: string;
}

/** The entries that are files of a pack, by the path that the author meant. */
type FilesIn = (entries: readonly ZipEntry[]) => readonly { readonly entry: ZipEntry; readonly path: string }[];

/** An add-on holds packs side by side, each in a folder or zipped again. The one with sounds is meant. */
export async function soundPackIn(
  addOn: Omit<ZippedPack, 'root'>,
  name: string,
  filesIn: FilesIn,
): Promise<ZippedPack> {
  const labels: string[] = [];
  const found: { first?: ZippedPack; withSounds?: ZippedPack } = {};
  const severalPacks = (): InputError =>
    new InputError(`${name} holds ${labels.join(' and ')}. Unpack it as a zip, and open the resource pack.`);
  const consider = (archive: typeof addOn, label: string): void => {
    const paths = filesIn(archive.entries).map(({ path }) => path);
    for (const root of packRootsIn(paths)) {
      labels.push(label || root.slice(0, -1));
      found.first ??= { ...archive, root };
      if (!paths.some((path) => path.startsWith(`${root}sounds`))) continue;
      if (found.withSounds) throw severalPacks();
      found.withSounds = { ...archive, root };
    }
  };
  consider(addOn, '');
  const inFolder = found.first;
  if (inFolder?.root === '') return inFolder;
  for (const { entry, path } of filesIn(addOn.entries).filter((file) =>
    /^[^/]+(\/[^/]+)?\.(mcpack|zip)$/i.test(file.path),
  )) {
    // An archive within a pack's folder is one of its files.
    if (inFolder && path.startsWith(inFolder.root)) continue;
    try {
      const source = Buffer.from(readZipEntry(addOn.source, entry, 0, entry.sizeBytes));
      consider({ source, entries: await listZipEntries(source, path) }, path);
    } catch (error) {
      if (error instanceof InputError || !(error instanceof Error)) throw error;
      throw new InputError(`Could not open ${path} in ${name}: ${error.message}.`);
    }
  }
  if (!found.withSounds && labels.length > 1) throw severalPacks();
  return found.withSounds ?? found.first ?? { ...addOn, root: '' };
}
