import type { Preparation } from '#shared/format-kit/packaging.ts';
import { editChange } from '#shared/pack/change.ts';
import { jsonOf } from '#shared/pack/pack-file.ts';
import type { Pack } from '#shared/pack/pack-stack.ts';
import { parseReadError } from '#shared/schema/read.ts';
import { setValue } from '#shared/text/json/edit.ts';
import { printJsonFile } from '#shared/text/json/print.ts';
import { childOf, itemsOf, nodeAt, textOf, type JsonNode, type JsonPath } from '#shared/text/json/tree.ts';
import { MANIFEST_TYPE } from './declarations/manifest.ts';
import { MANIFEST_PATH } from './names.ts';
import { uuidFrom } from './uuid.ts';

const VERSION_PATTERN = /^\d{1,9}\.\d{1,9}\.\d{1,9}$/;

/** `identity` decides the UUIDs. */
export function newManifestText(name: string, description: string, identity: string): string {
  const version = [1, 0, 0];
  return printJsonFile({
    format_version: 2,
    header: { name, description, uuid: uuidFrom(`pack ${identity}`), version, min_engine_version: [1, 20, 20] },
    modules: [{ type: 'resources', uuid: uuidFrom(`module ${identity}`), version }],
  });
}

/** Undefined if the pack has no manifest that can be read. */
export function manifestValueOf(pack: Pack, path: JsonPath): JsonNode | undefined {
  const file = pack.files.get(MANIFEST_PATH);
  return file && nodeAt(jsonOf(file).root, path);
}

/** "1.0.4", from either way of writing it. */
export const versionTextOf = (node: JsonNode | undefined): string =>
  node?.kind === 'array' ? node.items.map(textOf).join('.') : (textOf(node) ?? '');

export const isPlainVersion = (text: string): boolean => VERSION_PATTERN.test(text);

/** In the way that `node` is written. */
export const versionLike = (node: JsonNode | undefined, text: string): string | number[] =>
  node?.kind === 'string' ? text : text.split('.').map(Number);

/** Raises the last number, in the header and in each module that has the header's version. */
export function versionRaise(pack: Pack): Preparation | undefined {
  const file = pack.files.get(MANIFEST_PATH);
  if (!file || parseReadError(file, MANIFEST_TYPE.dialect)) return undefined;
  const document = jsonOf(file);
  const present = versionTextOf(nodeAt(document.root, ['header', 'version']));
  if (!isPlainVersion(present)) return undefined;
  const raised = present.replace(/\d+$/, (patch) => String(Number(patch) + 1));
  const modules = childOf(document.root, 'modules');
  const moduleCount = itemsOf(modules).length;
  const owners = [['header'], ...Array.from({ length: moduleCount }, (_, index) => ['modules', index])];
  const edits = owners.flatMap((owner) => {
    const path = [...owner, 'version'];
    const node = nodeAt(document.root, path);
    if (versionTextOf(node) !== present) return [];
    return node?.kind === 'array'
      ? setValue(document, [...path, 2], Number(raised.split('.')[2]))
      : setValue(document, path, raised);
  });
  return {
    reason: `The game will not import version ${present} twice. Raise it in manifest.json for each new export.`,
    change: editChange(`Raise the version to ${raised}`, file, edits),
    version: raised,
  };
}
