import { useEffect, useState } from 'react';
import { create } from 'zustand';
import { InputError, messageOf } from '#shared/basics/input-error.ts';
import { memoize } from '#shared/basics/memoize.ts';
import type { FileWrite } from '#shared/ipc/files.ts';
import type { FileAddress } from '#shared/pack/location.ts';
import type { DecodedText } from '#shared/text/encoding.ts';
import { parseJson, type JsonDocument } from '#shared/text/json/parse.ts';
import { invoke } from '../session/bridge.ts';
import { useSession } from '../session/session.ts';

/** The one buffer of a text file. Forms and the code editor are both views of it. */
export interface TextDocument extends FileAddress {
  readonly content: DecodedText;
  /** What the disk held when it was last read or written. Undefined if the file was not there. */
  readonly saved: DecodedText | undefined;
  /** Files with one bond hold parts of one step, and are saved together. */
  readonly bond?: string | undefined;
  readonly saveFailure?: string | undefined;
  /** The disk changed under unsaved edits. `theirs` is undefined if the file was deleted. */
  readonly conflict?: { readonly theirs: DecodedText | undefined } | undefined;
}

/** The files that have been read, by `keyOf`. */
export const useDocuments = create<{ readonly documents: ReadonlyMap<string, TextDocument> }>(() => ({
  documents: new Map(),
}));

/** For a file of the opened pack, this is its path. */
export const keyOf = ({ path, basePack }: FileAddress): string =>
  basePack === undefined ? path : `/${basePack}/${path}`;

export const isSameContent = (a: DecodedText | undefined, b: DecodedText | undefined): boolean =>
  a?.text === b?.text && a?.encoding === b?.encoding;

export const isUnsaved = ({ content, saved }: TextDocument): boolean => !isSameContent(content, saved);

export const isReadOnly = ({ basePack }: FileAddress): boolean =>
  basePack !== undefined || useSession.getState().workspace?.isReadOnly === true;

/** Parsed once for each state of the text. */
export const jsonIn = memoize((content: DecodedText): JsonDocument => parseJson(content.text));

export const documentAt = (key: string): TextDocument | undefined => useDocuments.getState().documents.get(key);

export const unsavedDocuments = (): TextDocument[] =>
  [...useDocuments.getState().documents.values()].filter((document) => isUnsaved(document));

/** The buffers at these paths, and all that are bonded to them. */
export function savedTogether(paths: ReadonlySet<string>): TextDocument[] {
  const bonds = new Set([...paths].flatMap((path) => documentAt(path)?.bond ?? []));
  return [...useDocuments.getState().documents.values()].filter(
    (document) => paths.has(keyOf(document)) || (document.bond !== undefined && bonds.has(document.bond)),
  );
}

export const savingOf = ({ path, content, saved }: TextDocument): FileWrite => ({ kind: 'save', path, content, saved });

export const conflictIn = (path: string): string =>
  `Another program changed ${path}. Open it, and choose Keep mine or Take theirs first.`;

export function putDocument(key: string, document: TextDocument | undefined): void {
  const documents = new Map(useDocuments.getState().documents);
  if (document) documents.set(key, document);
  else documents.delete(key);
  useDocuments.setState({ documents });
}

export function updateDocument(key: string, changes: Partial<TextDocument>): void {
  const document = documentAt(key);
  if (document) putDocument(key, { ...document, ...changes });
}

export async function loadDocument({ path, basePack }: FileAddress): Promise<TextDocument> {
  const key = keyOf({ path, basePack });
  const { workspace } = useSession.getState();
  const content = documentAt(key)?.content ?? (await invoke('file:read-text', { path, basePack }));
  if (!content || useSession.getState().workspace?.path !== workspace?.path) {
    throw new InputError(`${path} is no longer in the pack.`);
  }
  const document = documentAt(key) ?? { path, basePack, content, saved: content };
  if (document !== documentAt(key)) putDocument(key, document);
  return document;
}

/** Reads the file if need be. Both are undefined while it loads. */
export function useDocument({ path, basePack }: FileAddress): { document?: TextDocument; failure?: string } {
  const key = keyOf({ path, basePack });
  const document = useDocuments(({ documents }) => documents.get(key));
  const [failed, setFailed] = useState<{ key: string; message: string }>();
  const isLoaded = document !== undefined;
  useEffect(() => {
    if (isLoaded) return;
    loadDocument({ path, basePack }).catch((error: unknown) => setFailed({ key, message: messageOf(error) }));
  }, [key, path, basePack, isLoaded]);
  return { document, failure: !document && failed?.key === key ? failed.message : undefined };
}

export const useUnsavedCount = (): number =>
  useDocuments(({ documents }) => [...documents.values()].filter((document) => isUnsaved(document)).length);

export function useIsUnsaved(key: string): boolean {
  return useDocuments(({ documents }) => {
    const document = documents.get(key);
    return document !== undefined && isUnsaved(document);
  });
}
