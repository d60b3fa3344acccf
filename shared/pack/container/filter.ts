import { childOf, type JsonNode } from '../../text/json/tree.ts';
import { PackPattern } from '../../text/pack-pattern.ts';
import type { Pack } from '../pack-stack.ts';
import { metaSectionOf } from './pack-meta.ts';
import { isAtLeast } from './versions.ts';

/** Undefined for what is not a regular expression. An absent pattern matches everything. */
export function filterPatternOf(node: JsonNode | undefined): RegExp | undefined {
  if (node && node.kind !== 'string') return undefined;
  const source = node?.value ?? '';
  // Java switches to ignoring case inside the pattern, where JavaScript takes a flag.
  const ignoresCase = source.startsWith('(?i)');
  try {
    return new PackPattern(ignoresCase ? source.slice('(?i)'.length) : source, ignoresCase ? 'i' : '', source);
  } catch {
    return undefined;
  }
}

export function filterBlocksOf(pack: Pack, version: string): readonly JsonNode[] {
  const blocks = childOf(metaSectionOf(pack, 'filter'), 'block');
  return blocks?.kind === 'array' && isAtLeast(version, '1.19') ? blocks.items : [];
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
