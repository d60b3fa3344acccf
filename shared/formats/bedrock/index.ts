import type { Format } from '#shared/format-kit/format.ts';
import { bedrockGameEvents } from '#shared/minecraft/sounds/bedrock.ts';
import { isBedrockPack } from '#shared/pack/container/pack-meta.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import type { Symbols } from '#shared/pack/symbols.ts';
import type { DocumentType } from '#shared/schema/document-type.ts';
import { audioDefinitions } from '#shared/sound-events/symbols.ts';
import { audioImportOf } from './audio-targets.ts';
import { catalogueOf, isWrapped, type Catalogue } from './catalogue.ts';
import { checkBedrock } from './checks/index.ts';
import { javaNameProblems } from './checks/java-names.ts';
import { FLAT_TYPE, WRAPPED_TYPE } from './declarations/definitions.ts';
import { LANGUAGE_LIST_TYPE } from './declarations/language-list.ts';
import { MANIFEST_TYPE } from './declarations/manifest.ts';
import { eventUsesOf } from './event-uses.ts';
import { bedrockEditionOf } from './game-edition.ts';
import { versionRaise } from './manifest.ts';
import {
  audioNameOf,
  BEDROCK_AUDIO,
  BEDROCK_EVENT,
  DEFINITIONS_PATH,
  LANGUAGE_LIST_PATH,
  MANIFEST_PATH,
} from './names.ts';
import { outlineOf } from './outline.ts';
import { captionQuery, captionsQuery, eventQuery } from './queries.ts';
import { BEDROCK_SIGNS } from './signs.ts';
import { libraryOf, simulateBedrock } from './simulate.ts';

const audioFilesOf = audioDefinitions(BEDROCK_AUDIO, audioNameOf);

function symbolsOf({ stack, files }: Catalogue): Symbols {
  return {
    definitions: [...files.flatMap(({ reading }) => reading.definitions), ...stack.packs.flatMap(audioFilesOf)],
    references: [...files.flatMap(({ reading }) => reading.references), ...stack.packs.flatMap(eventUsesOf)],
  };
}

function documentTypeOf({ stack }: Catalogue, path: string, given?: PackFile): DocumentType | undefined {
  if (path === MANIFEST_PATH) return MANIFEST_TYPE;
  if (path === LANGUAGE_LIST_PATH) return LANGUAGE_LIST_TYPE;
  if (path !== DEFINITIONS_PATH) return undefined;
  const file = given ?? stack.top(path);
  return file && !isWrapped(file) ? FLAT_TYPE : WRAPPED_TYPE;
}

/** The resource pack of Bedrock Edition: sound_definitions.json, manifest.json, texts and the audio. */
export const bedrockFormat = {
  ...BEDROCK_SIGNS,
  documentTypes: [WRAPPED_TYPE, FLAT_TYPE, MANIFEST_TYPE, LANGUAGE_LIST_TYPE],
  load: catalogueOf,
  title: () => 'Bedrock sounds',
  documentTypeOf,
  outline: outlineOf,
  symbols: symbolsOf,
  check: checkBedrock,
  checkUse: javaNameProblems,
  gameNames: () => ({ [BEDROCK_EVENT]: [...bedrockGameEvents().keys()] }),
  simulate: (catalogue, scenario) =>
    isBedrockPack(catalogue.stack.own) ? { sounds: simulateBedrock(catalogue, scenario) } : {},
  edition: {
    library: libraryOf,
    audioImport: audioImportOf,
    gameEdition: bedrockEditionOf,
    packaging: ({ stack }) => ({
      extension: 'mcpack',
      description: 'Makes a .mcpack file, which the game imports when you open it. Your files go in unchanged.',
      hasGameVersion: false,
      preparation: versionRaise(stack.own),
    }),
  },
  queries: { event: eventQuery, captions: captionsQuery, caption: captionQuery },
} as const satisfies Format<Catalogue>;
