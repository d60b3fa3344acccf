import { javaSearchRegex } from '#shared/text/java-regex.ts';
import { childOf, itemsOf, type JsonNode } from '#shared/text/json/tree.ts';
import type { Pack } from '../pack-stack.ts';
import { metaSectionOf } from './pack-meta.ts';
import { isAtLeast } from './versions.ts';

/** Undefined for what is not a regular expression. An absent pattern matches everything. */
export function filterPatternOf(node: JsonNode | undefined): RegExp | undefined {
  if (node && node.kind !== 'string') return undefined;
  const pattern = javaSearchRegex(node?.value ?? '');
  return 'error' in pattern ? undefined : pattern;
}

export function filterBlocksOf(pack: Pack, version: string): readonly JsonNode[] {
  const blocks = childOf(metaSectionOf(pack, 'filter'), 'block');
  return isAtLeast(version, '1.19') ? itemsOf(blocks) : [];
}

/** Tells which paths of lower packs this pack hides. Undefined if it has no valid filter. */
export function filterOf(pack: Pack, version: string): ((path: string) => boolean) | undefined {
  const blocks = filterBlocksOf(pack, version);
  const namespaces = blocks.map((block) => filterPatternOf(childOf(block, 'namespace')));
  const paths = blocks.map((block) => filterPatternOf(childOf(block, 'path')));
  const isValid = blocks.every(({ kind }) => kind === 'object') && ![...namespaces, ...paths].includes(undefined);
  if (blocks.length === 0 || !isValid) return undefined;
  return (path) => {
    const [, namespace, rest] = /^assets\/([^/]+)\/(.*)$/.exec(path) ?? [];
    if (namespace === undefined || rest === undefined) return false;
    // The game does not pair the two: the namespace may match one block and the path another.
    return namespaces.some((pattern) => pattern?.test(namespace)) && paths.some((pattern) => pattern?.test(rest));
  };
}
