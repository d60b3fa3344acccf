import { attempt, InputError } from '#shared/basics/input-error.ts';
import { childOf, type JsonNode } from '#shared/text/json/tree.ts';
import { jsonOf } from '../pack-file.ts';
import type { Pack } from '../pack-stack.ts';

export const PACK_META_PATH = 'pack.mcmeta';
export const PACK_ICON_PATH = 'pack.png';

/** A best guess even while the text is broken, so that the target does not flip as the author types. */
export function metaSectionOf(pack: Pack, name: 'pack' | 'overlays' | 'filter'): JsonNode | undefined {
  const file = pack.files.get(PACK_META_PATH);
  const document = file && attempt(() => jsonOf(file));
  return document instanceof InputError ? undefined : childOf(document?.root, name);
}

/** A Bedrock pack stays one even when it also carries a pack.mcmeta. */
export function isBedrockPack({ files }: Pack): boolean {
  if (files.has('sounds/sound_definitions.json')) return true;
  return files.has('manifest.json') && ![...files.keys()].some((path) => path.startsWith('assets/'));
}
