import { inSequence, removeValue, setValue, type JsonEditor } from '#shared/text/json/edit.ts';
import { syntaxErrorIn, type JsonDocument } from '#shared/text/json/parse.ts';
import { printJsonFile, type JsonInput } from '#shared/text/json/print.ts';
import { childOf, nodeAt, type JsonNode, type JsonPath } from '#shared/text/json/tree.ts';
import { applyEdits, type TextEdit } from '#shared/text/text-edit.ts';
import { contentOf, fileFromText, jsonOf } from '../pack-file.ts';
import { packWith, type Pack } from '../pack-stack.ts';
import {
  hasFullFormatKey,
  isInRange,
  LAST_FORMAT_WITHOUT_MINOR,
  majorFormatOf,
  majorRangeOf,
  modernPackRangeOf,
} from './format-range.ts';
import { servesOlderGames, statedRangeOf } from './overlays.ts';
import { isBedrockPack, PACK_META_PATH } from './pack-meta.ts';
import { isAtLeast, requireGameVersion, targetVersionOf, type GameVersion } from './versions.ts';

// Makes pack.mcmeta right for one release, changing as little as possible.

type Settings = Readonly<Record<string, JsonInput | undefined>>;

/** Undefined for the keys that must not be there. */
function formatKeysFor({ format, minor }: GameVersion): Settings {
  const isModern = format > LAST_FORMAT_WITHOUT_MINOR;
  return {
    pack_format: isModern ? undefined : format,
    supported_formats: undefined,
    min_format: isModern ? (minor > 0 ? [format, minor] : format) : undefined,
    max_format: isModern ? format : undefined,
  };
}

/** Whether that release lists the pack as made for it. */
function fits(section: JsonNode, game: GameVersion): boolean {
  const format = { major: game.format, minor: game.minor };
  if (game.format > LAST_FORMAT_WITHOUT_MINOR) {
    const range = modernPackRangeOf(section);
    return !('misfit' in range) && isInRange(range, format);
  }
  const stated = majorFormatOf(childOf(section, 'pack_format'));
  if (stated === undefined || stated === game.format) return stated !== undefined;
  const range = isAtLeast(game.first, '1.20.2') ? majorRangeOf(childOf(section, 'supported_formats')) : undefined;
  return range !== undefined && isInRange(range, { major: stated, minor: 0 }) && isInRange(range, format);
}

function assign(path: JsonPath, settings: Settings): JsonEditor[] {
  return Object.entries(settings).map(
    ([key, value]): JsonEditor =>
      (document) =>
        value === undefined ? removeValue(document, [...path, key]) : setValue(document, [...path, key], value),
  );
}

/** Restates each overlay's range in the keys that the release reads, since without them it refuses them all. */
function overlayEditors({ root }: JsonDocument, game: GameVersion): JsonEditor[] {
  const entries = nodeAt(root, ['overlays', 'entries']);
  if (entries?.kind !== 'array' || !isAtLeast(game.first, '1.20.2')) return [];
  const isModern = game.format > LAST_FORMAT_WITHOUT_MINOR;
  const needsFormats = !isModern || servesOlderGames(entries.items);
  return entries.items.flatMap((entry, index) => {
    const range = statedRangeOf(entry);
    if (!range) return [];
    const [min, max] = [range.min.major, range.max.major];
    const lacksFullKeys = isModern && max > LAST_FORMAT_WITHOUT_MINOR && !hasFullFormatKey(entry);
    return assign(['overlays', 'entries', index], {
      ...(lacksFullKeys && { min_format: min, max_format: max }),
      ...(needsFormats && !childOf(entry, 'formats') && { formats: [min, max] }),
      ...(!needsFormats && { formats: undefined }),
    });
  });
}

/** Sets the format keys for this release alone. */
export function formatEdits(document: JsonDocument, game: GameVersion): TextEdit[] {
  return inSequence(document, assign(['pack'], formatKeysFor(game)));
}

export function newPackMetaText(description: string, game: GameVersion): string {
  return printJsonFile({ pack: { ...formatKeysFor(game), description } });
}

/**
 * The pack with a pack.mcmeta that is right for the release. One that already is, or that is too broken to edit, stays
 * as it is. Without a release, only a missing file is made.
 */
export function packForVersion(pack: Pack, version: string | undefined): Pack {
  const game = requireGameVersion(version ?? targetVersionOf(pack));
  if (isBedrockPack(pack)) return pack;
  const withMeta = (text: string): Pack =>
    packWith(pack, [[PACK_META_PATH, fileFromText(PACK_META_PATH, { text, encoding: 'utf-8' })]]);
  const file = pack.files.get(PACK_META_PATH);
  // The folder's name stays out of it, or renaming the folder would change the zip.
  if (!file) return withMeta(newPackMetaText('A sound pack', game));
  const document = jsonOf(file);
  const section = childOf(document.root, 'pack');
  const isEditable = section?.kind === 'object' && !syntaxErrorIn(document);
  if (version === undefined || !isEditable) return pack;
  const edits = inSequence(document, [
    (current) => (fits(section, game) ? [] : formatEdits(current, game)),
    ...overlayEditors(document, game),
  ]);
  return edits.length > 0 ? withMeta(applyEdits(contentOf(file).text, edits)) : pack;
}

/** As `packForVersion`, but a pack that claims other releases as well loses them. */
export function packOnlyForVersion(pack: Pack, version: string): Pack {
  const fitted = packForVersion(pack, version);
  const file = fitted.files.get(PACK_META_PATH);
  const document = file && jsonOf(file);
  if (!document || childOf(document.root, 'pack')?.kind !== 'object' || syntaxErrorIn(document)) return fitted;
  const text = applyEdits(document.text, formatEdits(document, requireGameVersion(version)));
  if (text === document.text) return fitted;
  return packWith(fitted, [[PACK_META_PATH, fileFromText(PACK_META_PATH, { text, encoding: 'utf-8' })]]);
}
