import { memoizeByText } from '#shared/basics/memoize.ts';
import type { Format } from '#shared/format-kit/format.ts';
import { ERAS } from '#shared/minecraft/eras.ts';
import { gameEventNamesOf } from '#shared/minecraft/sounds/java.ts';
import { asGameSees } from '#shared/pack/container/game-view.ts';
import { isBedrockPack, PACK_META_PATH } from '#shared/pack/container/pack-meta.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import { GAME_EVENT_KEY, SOUND_EVENT, type NameLists } from '#shared/pack/symbols.ts';
import type { DocumentType } from '#shared/schema/document-type.ts';
import { LANGUAGE_TYPE } from '#shared/sound-events/declarations/language.ts';
import { soundsJsonTypeOf } from '#shared/sound-events/declarations/sounds-json.ts';
import { eventQuery } from '#shared/sound-events/event-report.ts';
import { isLanguageJsonPath } from '#shared/sound-events/languages.ts';
import { registryOf, type Registry } from '#shared/sound-events/registry.ts';
import { soundsJsonNamespaceOf } from '#shared/sound-events/sounds-file.ts';
import { symbolsOf } from '#shared/sound-events/symbols.ts';
import { captionQuery, captionsQuery } from './caption-queries.ts';
import { checkSounds, checkUse } from './checks/index.ts';
import { containerQuery } from './container-report.ts';
import { packMetaTypeOf } from './declarations/pack-mcmeta.ts';
import { outlineOf } from './outline.ts';
import { replacingSettingsQuery } from './replacing-query.ts';
import { retargetQuery } from './retarget-query.ts';
import { SOUNDS_SIGNS } from './signs.ts';
import { simulateSounds } from './simulate.ts';

function documentTypeOf({ era }: Registry, path: string): DocumentType | undefined {
  if (path === PACK_META_PATH) return packMetaTypeOf(era);
  if (isLanguageJsonPath(path)) return LANGUAGE_TYPE;
  return soundsJsonNamespaceOf(path) === undefined ? undefined : soundsJsonTypeOf(era);
}

const gameNamesIn = memoizeByText((version): NameLists => {
  const keys = gameEventNamesOf(version);
  return { [GAME_EVENT_KEY]: keys, [SOUND_EVENT]: keys.map(withNamespace) };
});

/** The resource pack of Java Edition itself: sounds.json, pack.mcmeta, language files and the audio. */
export const soundsFormat = {
  ...SOUNDS_SIGNS,
  documentTypes: [...ERAS.map(soundsJsonTypeOf), ...ERAS.map(packMetaTypeOf), LANGUAGE_TYPE],
  load: (stack) => registryOf(asGameSees(stack)),
  title: () => 'Java sounds',
  documentTypeOf,
  outline: outlineOf,
  symbols: symbolsOf,
  check: checkSounds,
  checkUse,
  gameNames: ({ stack }) => gameNamesIn(stack.version),
  simulate: (registry, scenario) =>
    isBedrockPack(registry.stack.own) ? {} : { sounds: simulateSounds(registry, scenario) },
  queries: {
    event: eventQuery,
    captions: captionsQuery,
    caption: captionQuery,
    container: containerQuery,
    replacingSettings: replacingSettingsQuery,
    retarget: retargetQuery,
  },
} as const satisfies Format<Registry>;
