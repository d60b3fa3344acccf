import { useEffect, useMemo, useState } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { grouped } from '#shared/basics/grouped.ts';
import { memoize } from '#shared/basics/memoize.ts';
import { documentTypeById } from '#shared/formats/index.ts';
import type { Analysis, FileSummary } from '#shared/ipc/engine.ts';
import type { FileAddress } from '#shared/pack/location.ts';
import { gamePathOf } from '#shared/pack/outline-actions.ts';
import { fileFromText, type PackFile } from '#shared/pack/pack-file.ts';
import type { DocumentType } from '#shared/schema/document-type.ts';
import { LayeredFile } from '#shared/schema/layered-file.ts';
import type { DecodedText } from '#shared/text/encoding.ts';
import { useAnalysis } from '../session/analysis.ts';
import { documentAt, keyOf, loadDocument, useDocuments } from './store.ts';

// A file together with its copies in the other packs of the stack.

export interface Copies {
  readonly type: DocumentType;
  /** Lowest first. There is at least one. */
  readonly bases: readonly FileAddress[];
  /** Where the opened pack's copy is, or would be. */
  readonly ownPath: string;
  readonly isOwnListed: boolean;
}

const copiesByGamePath = memoize((files: readonly FileSummary[]) => {
  const documents = files.filter(({ documentTypeId }) => documentTypeId !== undefined);
  const copies = new Map<string, Copies>();
  for (const [path, listed] of grouped(
    documents.flatMap((file) => (file.isHidden ? [] : [[gamePathOf(file.path), file] as const])),
  )) {
    const [type, own] = [
      documentTypeById(listed.at(-1)?.documentTypeId),
      listed.find(({ basePack }) => basePack === undefined),
    ];
    const bases = listed.filter((file) => file !== own).map((file) => ({ path: file.path, basePack: file.basePack }));
    if (!type || bases.length === 0 || (type.language === 'json' && type.isPerPack)) continue;
    copies.set(path, { type, bases, ownPath: own?.path ?? path, isOwnListed: own !== undefined });
  }
  return copies;
});

/** Undefined unless the game reads this file, and a base pack has a copy of it. */
export function copiesOf(
  { path, basePack }: FileAddress,
  { files }: Analysis = useAnalysis.getState(),
): Copies | undefined {
  const copies = copiesByGamePath(files).get(gamePathOf(path));
  const isRead =
    basePack === undefined
      ? copies?.ownPath === path
      : copies?.bases.some((base) => keyOf(base) === keyOf({ path, basePack }));
  return isRead ? copies : undefined;
}

const listedIn = ({ bases, ownPath, isOwnListed }: Copies): FileAddress[] => [
  ...bases,
  ...(isOwnListed ? [{ path: ownPath }] : []),
];

export async function loadCopies(copies: Copies): Promise<void> {
  await Promise.allSettled(listedIn(copies).map(loadDocument));
}

const filesOf = memoize((_content: DecodedText) => new Map<string, PackFile>());

function bufferAsFile({ path, basePack }: FileAddress): PackFile | undefined {
  const key = keyOf({ path, basePack });
  const content = documentAt(key)?.content;
  if (!content) return undefined;
  const file = filesOf(content).get(key) ?? { ...fileFromText(path, content), basePack };
  filesOf(content).set(key, file);
  return file;
}

/** From the buffers that are loaded. */
export function layeredFileAt(address: FileAddress): LayeredFile | undefined {
  const copies = copiesOf(address);
  if (copies?.type.language !== 'json') return undefined;
  const bases = copies.bases.flatMap((base) => bufferAsFile(base) ?? []);
  if (bases.length === 0) return undefined;
  return new LayeredFile(gamePathOf(address.path), copies.type, bases, bufferAsFile({ path: copies.ownPath }));
}

/** The opened pack's sounds.json is a file of its own, though a base pack's is shown with it on top. */
export function isShownMerged(address: FileAddress, copies: Copies | undefined): copies is Copies {
  return copies?.type.language === 'json' && !(address.basePack === undefined && copies.type.layering?.showsOwnAlone);
}

/** Reads the copies if need be. `file` is undefined for one that is not shown merged. */
export function useLayeredFile({ path, basePack }: FileAddress): { file: LayeredFile | undefined; isLoading: boolean } {
  const known = useAnalysis((analysis) => copiesOf({ path, basePack }, analysis));
  const copies = isShownMerged({ path, basePack }, known) ? known : undefined;
  const contents = useDocuments(
    useShallow(({ documents }) =>
      (copies ? [...copies.bases.map(keyOf), copies.ownPath] : []).map((key) => documents.get(key)?.content),
    ),
  );
  const [loaded, setLoaded] = useState<Copies>();
  useEffect(() => void (copies && loadCopies(copies).then(() => setLoaded(copies))), [copies]);
  const isLoading = copies !== undefined && loaded !== copies && listedIn(copies).some((_, index) => !contents[index]);
  const file = useMemo(
    () => (copies && contents.some(Boolean) && !isLoading ? layeredFileAt({ path, basePack }) : undefined),
    [copies, contents, isLoading, path, basePack],
  );
  return { file, isLoading };
}
