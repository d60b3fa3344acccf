import { rewrite } from '#shared/format-kit/fixes.ts';
import { locate } from '#shared/pack/location.ts';
import { jsonOf, type PackFile } from '#shared/pack/pack-file.ts';
import type { Problem } from '#shared/pack/problem.ts';
import { describeFound, readErrorProblem, subjectOf, type ReadError } from '#shared/schema/read-error.ts';
import { childOf, itemsOf, nodeAt, pathAt, textOf, type JsonNode, type JsonPath } from '#shared/text/json/tree.ts';
import { PROPERTY_KEYS } from './document.ts';
import { mendedEquation } from './equation.ts';

// AmbientSounds 2 never gives up on a whole file for one mistake. It leaves out the smallest part that it can.

/** What a fault costs, and the path of the part that goes. */
export interface Loss {
  readonly problem: Problem;
  readonly dropped?: JsonPath;
}

const CONDITION_KEYS = new Set(['selector', 'biome-selector', 'variants']);
const EQUATION_KEYS = new Set(['temperature', 'treesPerChunk', 'relativePosition', 'absolutePosition']);
const CRASHES_WHEN_REACHED = 'The game crashes when it gets there.';

const isProperty = (step: unknown): boolean => PROPERTY_KEYS.some((key) => key === step);

/** Values that the declarations let pass as text or as a number, and the mod does not. */
export function strictTypeReadErrors(file: PackFile): ReadError[] {
  const { root } = jsonOf(file);
  const entries = (list: string, key: string): (JsonNode | undefined)[] =>
    itemsOf(childOf(root, list)).map((entry) => childOf(entry, key));
  const ids = entries('dimensions', 'id').flatMap((id) => [id, ...itemsOf(id)]);
  const refusals: [nodes: (JsonNode | undefined)[], refused: readonly JsonNode['kind'][], wanted: string][] = [
    [[...entries('regions', 'name'), ...entries('sounds', 'source')], ['number', 'boolean'], 'text in quotes'],
    [[...entries('dimensions', 'name'), ...entries('dimensions', 'location')], ['boolean'], 'text in quotes'],
    [[...ids, ...entries('dimensions', 'average-height')], ['string'], 'a number without quotes'],
  ];
  return refusals.flatMap(([nodes, refused, wanted]) =>
    nodes.flatMap((node): ReadError[] => {
      if (!node || !refused.includes(node.kind)) return [];
      const [path, location] = [pathAt(root, node.start), locate(file, node)];
      const meant = node.kind === 'string' ? Number(node.value) : String(textOf(node));
      // The declaration already reports a text that is no number at all.
      if (Number.isNaN(meant)) return [];
      const message = `${subjectOf(path)} must be ${wanted}, not ${describeFound(node)}.`;
      return [{ kind: 'mismatch', location, path, message, fix: rewrite(location, meant) }];
    }),
  );
}

/** The length of the path of the innermost condition object, or list of them, that the path leads through. */
function conditionDepthIn(path: JsonPath): number | undefined {
  const index = path.findLastIndex((step, depth) => depth < path.length - 1 && CONDITION_KEYS.has(String(step)));
  if (index < 0) return path[0] === 'regions' && path.length > 2 && path[2] !== 'name' ? 2 : undefined;
  let depth = index + 1;
  while (typeof path[depth] === 'number') depth++;
  return depth;
}

function withEquationFix(readError: ReadError): ReadError {
  if (!EQUATION_KEYS.has(String(readError.path.at(-1)))) return readError;
  const meant = mendedEquation(textOf(nodeAt(jsonOf(readError.location.file).root, readError.path)) ?? '');
  return meant === undefined ? readError : { ...readError, fix: rewrite(readError.location, meant) };
}

export function lossOf(readError: ReadError): Loss {
  const { path } = readError;
  const loss = (consequence: string, dropped?: JsonPath): Loss => ({
    problem: readErrorProblem(withEquationFix(readError), consequence, path.length < 2),
    dropped,
  });
  if (path.length < 2) return loss('The game plays no ambient sound at all.', path);
  const skipEntry = (): Loss => loss(`The game skips this ${String(path[0]).slice(0, -1)}.`, path.slice(0, 2));
  const depth = conditionDepthIn(path);
  if (depth === undefined) return skipEntry();
  const key = path[depth];
  if (key === undefined) return loss(CRASHES_WHEN_REACHED);
  if (isProperty(key)) {
    const isOfSelector = path[2] === 'selector' && !path.includes('variants');
    if (!isOfSelector) return { problem: { ...loss('The game ignores it here anyway.').problem, severity: 'warning' } };
    return depth === 3 ? skipEntry() : loss(CRASHES_WHEN_REACHED, path.slice(0, depth));
  }
  const isInside = path.length > depth + 1;
  if (isInside && key === 'underwater-pitch') return loss('The game crashes under water.');
  if (isInside && String(key).endsWith('dimensions')) return loss(CRASHES_WHEN_REACHED);
  return loss(`The game drops "${key}", so the condition matches more often than it should.`, path.slice(0, depth + 1));
}
