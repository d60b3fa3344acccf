import { catalogueOf, type Catalogue } from '#shared/formats/bedrock/catalogue.ts';
import { englishTextOf, languagesOf } from '#shared/formats/bedrock/languages.ts';
import { manifestValueOf } from '#shared/formats/bedrock/manifest.ts';
import {
  audioNameOf,
  DEFINITIONS_PATH,
  ICON_PATH,
  LANGUAGE_LIST_PATH,
  MANIFEST_PATH,
} from '#shared/formats/bedrock/names.ts';
import { eraOf } from '#shared/minecraft/eras.ts';
import { namespaceOf, soundsJsonPathOf } from '#shared/minecraft/ids.ts';
import { isBedrockPack, PACK_ICON_PATH, PACK_META_PATH } from '#shared/pack/container/pack-meta.ts';
import { newPackMetaText } from '#shared/pack/container/retarget.ts';
import { GAME_VERSIONS, NEWEST_VERSION, requireGameVersion } from '#shared/pack/container/versions.ts';
import { langLineOf, languageOf, languagePathIn } from '#shared/sound-events/captions.ts';
import { textsOf } from '#shared/sound-events/languages.ts';
import { textOf } from '#shared/text/json/tree.ts';
import type { Converter } from '../converter.ts';
import { Notes } from '../notes.ts';
import { Output } from '../output.ts';
import { unreadable } from '../unreadable.ts';
import { JavaAudio } from './java-audio.ts';
import { JavaEvents, plainIdOf } from './java-events.ts';
import { carryOtherFiles } from './other-files.ts';
import { TO_JAVA } from './to-java-wording.ts';

/** The game merges the texts of all namespaces, so one is enough. */
function writeTexts({ stack, own }: Catalogue, namespace: string, version: string, output: Output): void {
  const keys = new Set(own?.events.map(({ values }) => values.subtitle));
  for (const file of languagesOf(stack.own).files) {
    const texts = [...(textsOf(file) ?? [])].filter(([key]) => keys.has(key));
    if (texts.length === 0) continue;
    const path = languagePathIn(namespace, languageOf(file), eraOf(version));
    if (path.endsWith('.json')) output.json(path, new Map(texts));
    else output.text(path, texts.map(([key, text]) => `${langLineOf(key, text)}\n`).join(''));
  }
}

/** Gives the names of the events that have any. */
function reportReadErrors({ own }: Catalogue, output: Output): Set<string> {
  const subjects = own?.reading.readErrors.map(({ path, location }) => {
    const subject = String(path[own.eventsPath.length] ?? DEFINITIONS_PATH);
    new Notes(output, TO_JAVA, subject, location).add('source-error');
    return subject;
  });
  return new Set(subjects);
}

function descriptionOf({ stack }: Catalogue): string {
  const [description, name] = ['description', 'name'].map((key) => textOf(manifestValueOf(stack.own, ['header', key])));
  const written = description || name || 'A sound pack';
  return englishTextOf(stack, written) ?? written;
}

export const bedrockToJava: Converter = {
  target: 'java',
  title: 'Java Edition pack',
  description: 'The sound events, their audio and their subtitles, as a resource pack.',
  takes: 'a resource pack of Bedrock Edition',
  options: ['minecraft'],
  releases: GAME_VERSIONS,
  accepts: ({ stack }) => isBedrockPack(stack.own),

  convert({ stack }, { minecraft = NEWEST_VERSION }) {
    const game = requireGameVersion(minecraft);
    const [catalogue, output] = [catalogueOf(stack), new Output()];
    const { events: sources = [], reading } = catalogue.own ?? {};
    if (reading?.readErrors[0] && reading.value === undefined) throw unreadable(reading.readErrors[0]);
    const namespaces = new Set(sources.map(({ name }) => namespaceOf(plainIdOf(name))));
    const events = new JavaEvents(
      stack,
      minecraft,
      sources,
      new JavaAudio(stack, minecraft, namespaces, output),
      output,
    );
    const faulty = reportReadErrors(catalogue, output);
    for (const event of sources) events.add(event, !faulty.has(event.name));
    for (const [namespace, content] of events.files) output.json(soundsJsonPathOf(namespace), content);
    output.text(PACK_META_PATH, newPackMetaText(descriptionOf(catalogue), game));
    writeTexts(catalogue, [...namespaces].find((name) => name !== 'minecraft') ?? 'minecraft', minecraft, output);

    const texts = languagesOf(stack.own).files.map(({ path }) => path);
    const read = new Set([MANIFEST_PATH, DEFINITIONS_PATH, LANGUAGE_LIST_PATH, PACK_META_PATH, ...texts]);
    const others = [...stack.own.files].filter(([path]) => !read.has(path) && !audioNameOf(path));
    carryOtherFiles(output, others, { from: ICON_PATH, to: PACK_ICON_PATH });
    return output.finish();
  },
};
