import { memoize } from '#shared/basics/memoize.ts';
import { locate } from '#shared/pack/location.ts';
import { jsonOf, type PackFile } from '#shared/pack/pack-file.ts';
import type { Pack } from '#shared/pack/pack-stack.ts';
import type { Mention } from '#shared/pack/symbols.ts';
import type { JsonNode, JsonString } from '#shared/text/json/tree.ts';
import { BEDROCK_EVENT } from './names.ts';

// The files that say when an event plays. A rename must not leave them behind.

const USER_PATH = /^(sounds\.json|sounds\/music_definitions\.json|(entity|attachables)\/.+\.json)$/;
const KEYS_OF_A_NAME = new Set(['sound', 'event_name', 'effect']);
/** These keys hold tables from a trigger to its event. */
const KEYS_OF_A_TABLE = new Set(['events', 'sound_effects']);

function namesIn(node: JsonNode | undefined, isTable = false): JsonString[] {
  if (node?.kind !== 'object') return [];
  return node.members.flatMap(({ key, value }) => {
    if (value.kind !== 'string') return namesIn(value, KEYS_OF_A_TABLE.has(key.value));
    return isTable || KEYS_OF_A_NAME.has(key.value) ? value : [];
  });
}

export const usesInFile = memoize((file: PackFile): Mention[] =>
  namesIn(jsonOf(file).root).map((node) => ({ kind: BEDROCK_EVENT, name: node.value, location: locate(file, node) })),
);

export const eventUsesOf = memoize((pack: Pack): Mention[] =>
  [...pack.files].flatMap(([path, file]) => (USER_PATH.test(path) ? usesInFile(file) : [])),
);
