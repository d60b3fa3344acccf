import { childOf, nodeAt, type JsonNode, type JsonPath } from '#shared/text/json/tree.ts';

/** Where an item went when one of the keys that lead to it was rewritten. Undefined if none was. */
export function renamedPath(
  before: JsonNode | undefined,
  after: JsonNode | undefined,
  path: JsonPath,
): JsonPath | undefined {
  const depth = path.findIndex((_, index) => !nodeAt(after, path.slice(0, index + 1)));
  if (depth < 0) return undefined;
  const [was, is] = [before, after].map((root) => nodeAt(root, path.slice(0, depth)));
  if (was?.kind !== 'object' || is?.kind !== 'object' || was.members.length !== is.members.length) return undefined;
  const key = is.members[was.members.findIndex((member) => member.key.value === path[depth])]?.key.value;
  return key === undefined || childOf(was, key) ? undefined : path.with(depth, key);
}
