import type { FileAddress } from '#shared/pack/location.ts';
import { jsonOf } from '#shared/pack/pack-file.ts';
import { valueOfFile, type LayeredFile } from '#shared/schema/layered-file.ts';
import type { JsonEditor } from '#shared/text/json/edit.ts';
import { syntaxErrorIn, type JsonDocument } from '#shared/text/json/parse.ts';
import { nodeAt, pathAt, type JsonPath } from '#shared/text/json/tree.ts';
import { matchingPath } from '#shared/text/json/value.ts';
import { editJson } from '#renderer/state/documents/editing.ts';
import { useLayeredFile } from '#renderer/state/documents/layers.ts';
import { editMerged, sourceOf } from '#renderer/state/documents/patching.ts';
import { documentAt, isReadOnly, jsonIn, keyOf } from '#renderer/state/documents/store.ts';
import { openFile } from '#renderer/state/navigation/tabs.ts';
import type { DocumentViewProps } from '#renderer/state/navigation/view-props.ts';
import { showInCode } from './show-in-code.ts';

/** What a form shows: its tab's file, or that file merged with its copies in other packs. Paths are those of `json`. */
export interface FormFile {
  readonly json: JsonDocument;
  /** The item that was opened. */
  readonly page: JsonPath;
  readonly isReadOnly: boolean;
  readonly layers: LayeredFile | undefined;
  /** The copy whose problems the form shows. */
  readonly checked: FileAddress;
  /** For an offset in one of the copies. */
  pathOf(copy: FileAddress, offset: number): JsonPath;
  /** Where the opened pack writes this value. Undefined if it is inherited. */
  ownPlaceOf(path: JsonPath): { readonly path: string; readonly jsonPath: JsonPath } | undefined;
  open(path: JsonPath): void;
  showCode(path: JsonPath): void;
  edit(title: string, editor: JsonEditor, mergeKey?: string): void;
}

function plainFile({ document: { path, basePack, content }, jsonPath, isReadOnly }: DocumentViewProps): FormFile {
  const [address, json] = [{ path, basePack }, jsonIn(content)];
  return {
    json,
    page: jsonPath,
    isReadOnly,
    layers: undefined,
    checked: address,
    pathOf: (_, offset) => pathAt(json.root, offset),
    ownPlaceOf: (place) => ({ path, jsonPath: place }),
    open: (place) => openFile(address, place),
    showCode: (place) => showInCode(address, nodeAt(json.root, place) ?? { start: 0, end: 0 }),
    edit: (title, editor, mergeKey) => editJson(path, title, editor, mergeKey),
  };
}

function mergedFile({ document: { path, basePack }, jsonPath }: DocumentViewProps, layers: LayeredFile): FormFile {
  const address = { path, basePack };
  const copyAt = (wanted: FileAddress): LayeredFile['own'] =>
    [...layers.bases, layers.own].find((copy) => copy && keyOf(copy) === keyOf(wanted));
  const inMerged = (copy: LayeredFile['own'], place: JsonPath): JsonPath =>
    copy ? matchingPath(valueOfFile(copy), layers.merged, place) : [];
  const page = inMerged(copyAt(address), jsonPath);
  return {
    json: layers.json,
    page,
    isReadOnly: isReadOnly({ path }),
    layers,
    checked: { path: layers.own?.path ?? layers.path },
    pathOf(source, offset) {
      const copy = copyAt(source);
      return inMerged(copy, pathAt(copy && jsonOf(copy).root, offset));
    },
    ownPlaceOf(place) {
      const source = sourceOf(layers, place);
      return source?.basePack === undefined && source?.jsonPath.length === place.length
        ? { path: source.path, jsonPath: source.jsonPath }
        : undefined;
    },
    open(place) {
      const source = sourceOf(layers, place, address);
      if (source) openFile(source, source.jsonPath);
    },
    showCode(place) {
      const source = sourceOf(layers, place);
      const content = source && documentAt(keyOf(source))?.content;
      const node = content && nodeAt(jsonIn(content).root, source.jsonPath);
      if (node) showInCode(source, node);
    },
    edit: (title, editor, mergeKey) => editMerged(address, title, editor, { mergeKey, page }),
  };
}

/** Undefined while the other copies load. */
export function useFormFile(props: DocumentViewProps): FormFile | undefined {
  const { file, isLoading } = useLayeredFile(props.document);
  if (isLoading) return undefined;
  // A syntax error is shown in the file that has it.
  return file && !syntaxErrorIn(jsonIn(props.document.content)) ? mergedFile(props, file) : plainFile(props);
}
