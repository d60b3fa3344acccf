import { attempt, InputError } from '#shared/basics/input-error.ts';
import { asGameSees } from '#shared/pack/container/game-view.ts';
import { gameVersionOf } from '#shared/pack/container/versions.ts';
import { contentOf, jsonOf, type PackFile } from '#shared/pack/pack-file.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { parseReadError } from '#shared/schema/read.ts';
import { childOf, itemsOf, type JsonNode } from '#shared/text/json/tree.ts';
import { ENGINE_DIALECT, ENGINE_PATH, type Game, type Version } from './names.ts';

export interface LegacyModel {
  readonly stack: PackStack;
  /** The topmost copy, the only one that the mod reads. */
  readonly file: PackFile | undefined;
  readonly version: Version;
  readonly game: Game;
}

const PACK_FORMAT_1_16 = 6;
const KEYS_OF_VERSION_2 = new Set(['position', 'isRaining', 'isStorming', 'isNight', 'treesPerChunk', 'location']);

function holdsKeyOfVersion2(node: JsonNode | undefined): boolean {
  if (node?.kind === 'array') return node.items.some(holdsKeyOfVersion2);
  if (node?.kind !== 'object') return false;
  return node.members.some(({ key, value }) => KEYS_OF_VERSION_2.has(key.value) || holdsKeyOfVersion2(value));
}

function holdsSounds(owner: JsonNode | undefined): boolean {
  const regions = childOf(owner, 'regions');
  return regions?.kind === 'array' && regions.items.some((region) => childOf(region, 'sounds'));
}

function detectVersion(file: PackFile): Version {
  const content = attempt(() => contentOf(file));
  if (content instanceof InputError) return '3';
  if (parseReadError(file, ENGINE_DIALECT)) return content.text.includes('"source"') ? '2' : '3';
  const { root } = jsonOf(file);
  if (childOf(root, 'sounds')) return '2';
  const dimensions = childOf(root, 'dimensions');
  const owners = [root, ...itemsOf(dimensions)];
  return !owners.some(holdsSounds) && holdsKeyOfVersion2(root) ? '2' : '3';
}

/** The first 1.16 shares its pack format with 1.15, so it counts only where it is asked for by name. */
const is116 = (target: string): boolean => target === '1.16' || gameVersionOf(target)?.format === PACK_FORMAT_1_16;

export function loadModel(stack: PackStack): LegacyModel {
  const file = stack.top(ENGINE_PATH);
  const version = file ? detectVersion(file) : '3';
  return { stack, file, version, game: version === '3' && is116(asGameSees(stack).version) ? '1.16' : '1.12' };
}
