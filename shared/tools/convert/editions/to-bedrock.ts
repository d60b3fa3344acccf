import { newDefinitionsText } from '#shared/formats/bedrock/edits.ts';
import { languagePathOf } from '#shared/formats/bedrock/languages.ts';
import { newManifestText } from '#shared/formats/bedrock/manifest.ts';
import { DEFINITIONS_PATH, ICON_PATH, LANGUAGE_LIST_PATH, MANIFEST_PATH } from '#shared/formats/bedrock/names.ts';
import { audioIdOf, namespaceOf } from '#shared/minecraft/ids.ts';
import { overlayDirectoriesOf } from '#shared/pack/container/overlays.ts';
import { metaSectionOf, PACK_ICON_PATH, PACK_META_PATH } from '#shared/pack/container/pack-meta.ts';
import { locate } from '#shared/pack/location.ts';
import { ENGLISH, fitsLangFile, langLineOf, languageOf, withCapitalRegion } from '#shared/sound-events/captions.ts';
import { englishTextOf, languageFilesIn, textsOf } from '#shared/sound-events/languages.ts';
import { plainTextOf } from '#shared/sound-events/plain-text.ts';
import { subtitleOf, type Registry } from '#shared/sound-events/registry.ts';
import type { EventDefinition } from '#shared/sound-events/sounds-file.ts';
import { childOf } from '#shared/text/json/tree.ts';
import type { Converter } from '../converter.ts';
import { isJavaPack, loadedEventsOf, logicCaveatOf, noteLostLogic, registryIn } from '../java-source.ts';
import { Notes } from '../notes.ts';
import { Output } from '../output.ts';
import { BedrockAudio } from './bedrock-audio.ts';
import { BedrockEvents } from './bedrock-events.ts';
import { BedrockNames } from './bedrock-names.ts';
import { overTheGame } from './game-pack.ts';
import { carryOtherFiles } from './other-files.ts';
import { TO_BEDROCK } from './to-bedrock-wording.ts';

function writeTexts(registry: Registry, definitions: readonly EventDefinition[], output: Output): void {
  const { stack, era, events } = registry;
  const keys = [...new Set(definitions.flatMap(({ id }) => subtitleOf(events.get(id)) ?? []))].filter(fitsLangFile);
  // Java shows a key that has no text as it stands, and packs use that to write the words themselves.
  const english = keys.flatMap((key) => {
    const text = englishTextOf(registry, key) ?? (key.startsWith('subtitles.') ? undefined : key);
    return text === undefined ? [] : langLineOf(key, text);
  });
  const lines = new Map([[ENGLISH, english]]);
  for (const file of languageFilesIn(stack.own, era)) {
    const [language, texts] = [languageOf(file), textsOf(file)];
    if (!texts) output.leaveOut(file, 'Java Edition cannot read these language files either.');
    if (!texts || language === ENGLISH) continue;
    const found = keys.flatMap((key) => (texts.has(key) ? langLineOf(key, texts.get(key) ?? '') : []));
    lines.set(language, [...(lines.get(language) ?? []), ...found]);
  }
  const written = [...lines].filter(([, found]) => found.length > 0);
  for (const [language, found] of written) output.text(languagePathOf(language), `${found.join('\n')}\n`);
  const codes = written.map(([language]) => withCapitalRegion(language));
  if (codes.length > 0) output.json(LANGUAGE_LIST_PATH, codes);
}

function writeManifest({ stack: { own } }: Registry, definitions: readonly EventDefinition[], output: Output): void {
  const description = plainTextOf(childOf(metaSectionOf(own, 'pack'), 'description'));
  const name = own.name.replace(/\.(zip|jar)$/i, '');
  // The same pack gets the same UUIDs each time, so that the game takes a new conversion for an update.
  const identity = [name, ...new Set(definitions.map(({ id }) => namespaceOf(id)))].join();
  output.text(MANIFEST_PATH, newManifestText(name, description, identity));
  const meta = own.files.get(PACK_META_PATH);
  const notes = new Notes(output, TO_BEDROCK, PACK_META_PATH, meta && locate(meta));
  for (const section of ['overlays', 'filter'] as const) if (metaSectionOf(own, section)) notes.add(section);
}

export const javaToBedrock: Converter = {
  target: 'bedrock',
  title: 'Bedrock Edition pack',
  description: 'The sound events, their audio and their subtitles, with a manifest.',
  takes: 'a resource pack of Java Edition with sounds',
  caveatFor: logicCaveatOf,
  accepts: (project) =>
    isJavaPack(project) &&
    (registryIn(project).ownFiles.length > 0 || [...project.stack.own.files.keys()].some(audioIdOf)),

  convert(project) {
    const [registry, output] = [overTheGame(registryIn(project)), new Output()];
    const { stack, era, ownFiles } = registry;
    const definitions = loadedEventsOf(registry, output);
    const named = new Set(definitions.flatMap(({ entries }) => entries.map(({ target }) => target)));
    const names = new BedrockNames(
      registry,
      definitions.map(({ id }) => id),
    );
    const events = new BedrockEvents(registry, names, new BedrockAudio(stack, named, output), output);
    for (const definition of definitions) events.add(definition);
    output.text(DEFINITIONS_PATH, newDefinitionsText(events.byName));
    writeManifest(registry, definitions, output);
    writeTexts(registry, definitions, output);
    noteLostLogic(project, output);

    const read = new Set([...ownFiles.map(({ file }) => file), ...languageFilesIn(stack.own, era)]);
    const overlays = overlayDirectoriesOf(stack.own).map((directory) => `${directory}/`);
    const others = [...stack.own.files].filter(
      ([path, file]) =>
        path !== PACK_META_PATH && !audioIdOf(path) && !read.has(file) && !overlays.some((top) => path.startsWith(top)),
    );
    carryOtherFiles(output, others, { from: PACK_ICON_PATH, to: ICON_PATH });
    return output.finish();
  },
};
