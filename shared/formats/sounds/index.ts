import { asGameSees } from '../../pack/container/game-view.ts';
import { isBedrockPack, PACK_META_PATH } from '../../pack/container/pack-meta.ts';
import type { PackStack } from '../../pack/pack-stack.ts';
import type { DocumentType } from '../../schema/document-type.ts';
import type { Format } from '../format.ts';
import { captionQuery, captionsQuery } from './caption-queries.ts';
import { checkSounds } from './checks/index.ts';
import { containerQuery } from './container-report.ts';
import { LANGUAGE_TYPE } from './declarations/language.ts';
import { packMetaTypeOf } from './declarations/pack-mcmeta.ts';
import { soundsJsonTypeOf } from './declarations/sounds-json.ts';
import { ERAS } from './eras.ts';
import { eventQuery } from './event-report.ts';
import { isLanguageJsonPath } from './languages.ts';
import { outlineOf } from './outline.ts';
import { registryOf, type Registry } from './registry.ts';
import { simulateSounds } from './simulate.ts';
import { soundsJsonNamespaceOf } from './sounds-file.ts';
import { symbolsOf } from './symbols.ts';

/** Loose enough to catch a pack that is laid out wrongly, so that the checks can say how. */
const SIGN_OF_A_PACK = /^assets\/|^([^/]+\/)?pack\.mcmeta$/i;

function detect({ own, packs }: PackStack): boolean {
  return !isBedrockPack(own) && packs.some(({ files }) => [...files.keys()].some((path) => SIGN_OF_A_PACK.test(path)));
}

function documentTypeOf({ era }: Registry, path: string): DocumentType | undefined {
  if (path === PACK_META_PATH) return packMetaTypeOf(era);
  if (isLanguageJsonPath(path)) return LANGUAGE_TYPE;
  return soundsJsonNamespaceOf(path) === undefined ? undefined : soundsJsonTypeOf(era);
}

/** The resource pack of Java Edition itself: sounds.json, pack.mcmeta, language files and the audio. */
export const soundsFormat: Format<Registry> = {
  id: 'sounds',
  sections: ['sounds'],
  documentTypes: [...ERAS.map(soundsJsonTypeOf), ...ERAS.map(packMetaTypeOf), LANGUAGE_TYPE],
  detect,
  load: (stack) => registryOf(asGameSees(stack)),
  title: () => 'Java sounds',
  documentTypeOf,
  outline: outlineOf,
  symbols: symbolsOf,
  check: checkSounds,
  simulate: (registry, scenario) =>
    isBedrockPack(registry.stack.own) ? {} : { sounds: simulateSounds(registry, scenario) },
  queries: { event: eventQuery, captions: captionsQuery, caption: captionQuery, container: containerQuery },
};
