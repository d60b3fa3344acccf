import { memoize } from '#shared/basics/memoize.ts';
import { eraOf } from '#shared/minecraft/eras.ts';
import { asGameSees } from '#shared/pack/container/game-view.ts';
import { contentOf, fileFromBytes, fileFromText, type PackFile } from '#shared/pack/pack-file.ts';
import { PackStack, packWith, type Pack } from '#shared/pack/pack-stack.ts';
import { printJsonFile } from '#shared/text/json/print.ts';
import { fitsLangFile, langLineOf, languageOf, languagePathIn } from '../captions.ts';
import { textsOf } from '../languages.ts';
import { registryOf, type Registry } from '../registry.ts';

const LANGUAGE_FILE = /^assets\/([^/]+)\/lang\/[^/]+\.(?:json|lang)$/;

type Texts = readonly (readonly [key: string, text: string])[];

function fileWith(path: string, present: PackFile | undefined, texts: Texts): PackFile {
  const fileOf = (text: string): PackFile => fileFromText(path, { text, encoding: 'utf-8' });
  if (path.endsWith('.lang')) {
    const lines = texts.map(([key, text]) => `${langLineOf(key, text)}\n`).join('');
    return fileOf(present ? `${contentOf(present).text.trimEnd()}\n${lines}` : lines);
  }
  if (!present) return fileOf(printJsonFile(new Map(texts)));
  return fileOf(printJsonFile(new Map([...(textsOf(present) ?? []), ...texts])));
}

/**
 * The pack with its captions in the language files that this release reads: en_US.lang up to 1.10, en_us.lang up to
 * 1.12, then en_us.json. A text that such a file already has stays.
 */
export function withCaptionsFor(pack: Pack, version: string): Pack {
  const strays = [...pack.files.values()].flatMap((file) => {
    const namespace = LANGUAGE_FILE.exec(file.path)?.[1];
    const path = namespace && languagePathIn(namespace, languageOf(file), eraOf(version));
    return path && path !== file.path ? { file, path } : [];
  });
  if (strays.length === 0) return pack;
  const { ownEvents } = registryOf(asGameSees(new PackStack(pack), version));
  const subtitles = new Set(ownEvents.map(({ values }) => values?.subtitle));
  const isCaption = (key: string): boolean => (subtitles.has(key) || key.startsWith('subtitles.')) && fitsLangFile(key);

  // Windows cannot hold both en_US.lang and en_us.lang, so such a file is renamed.
  const renamed = strays.filter(
    ({ file, path }) => file.path.toLowerCase() === path.toLowerCase() && !pack.files.has(path) && textsOf(file),
  );
  const changes = new Map<string, PackFile | undefined>();
  for (const { file, path } of renamed) changes.set(file.path, undefined).set(path, fileFromBytes(path, file.read()));
  for (const { file, path } of strays) {
    const present = changes.get(path) ?? pack.files.get(path);
    const known = present ? textsOf(present) : new Map<string, string>();
    const missing = [...(textsOf(file) ?? [])].filter(([key]) => isCaption(key) && known?.has(key) === false);
    if (missing.length > 0) changes.set(path, fileWith(path, present, missing));
  }
  return packWith(pack, changes);
}

/** For showing captions as players will read them. Not for editing, since some of its files are only in the export. */
export const registryWithCaptions = memoize((registry: Registry): Registry => {
  const { source, version } = registry.stack;
  const own = withCaptionsFor(source.own, version);
  return own === source.own ? registry : registryOf(asGameSees(new PackStack(own, source.bases), version));
});
