import type { PackFile } from '#shared/pack/pack-file.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import type { SymbolKind } from '#shared/pack/symbols.ts';

export const FORMAT_ID = 'bedrock';
export const MANIFEST_PATH = 'manifest.json';
export const ICON_PATH = 'pack_icon.png';
export const DEFINITIONS_PATH = 'sounds/sound_definitions.json';
/** Lists the languages that the pack has texts for. */
export const LANGUAGE_LIST_PATH = 'texts/languages.json';
/** The key that holds the events, in all but the old flat form. */
export const EVENTS_KEY = 'sound_definitions';

export const BEDROCK_EVENT: SymbolKind = 'bedrock/event';
/** An audio file as an entry names it: its path, without the extension. */
export const BEDROCK_AUDIO: SymbolKind = 'bedrock/audio';

/** In the order in which the game tries them. */
const AUDIO_EXTENSIONS = ['.ogg', '.wav', '.fsb'];

/** The name by which entries reach this path, if the game can play it. */
export function audioNameOf(path: string): string | undefined {
  const extension = AUDIO_EXTENSIONS.find((candidate) => path.endsWith(candidate));
  return extension && path.slice(0, -extension.length);
}

/** From the highest pack that has it in any of the formats. */
export function audioFileOf({ packs }: PackStack, name: string): PackFile | undefined {
  return packs
    .toReversed()
    .flatMap(({ files }) => AUDIO_EXTENSIONS.flatMap((extension) => files.get(name + extension) ?? []))[0];
}
