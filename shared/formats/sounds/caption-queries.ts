import type { Query } from '#shared/format-kit/format.ts';
import { namespaceOf } from '#shared/minecraft/ids.ts';
import { gameEventsOf } from '#shared/minecraft/sounds/java.ts';
import type { Change } from '#shared/pack/change.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import {
  captionChange,
  captionInput,
  captionsInput,
  captionsOf,
  languagePathIn,
  type Caption,
  type Languages,
} from '#shared/sound-events/captions.ts';
import { registryWithCaptions } from '#shared/sound-events/export/captions.ts';
import { englishTextOf, languageFilesIn } from '#shared/sound-events/languages.ts';
import { subtitleOf, type MergedEvent, type Registry } from '#shared/sound-events/registry.ts';

/** New texts go into the namespace of their event. */
function languagesFor({ stack, era }: Registry, event: string): Languages {
  const namespace = namespaceOf(withNamespace(event));
  const isElsewhere = ({ path }: PackFile): number => Number(!path.includes(`assets/${namespace}/`));
  return {
    files: languageFilesIn(stack.own, era).sort((a, b) => isElsewhere(a) - isElsewhere(b)),
    pathFor: (language) => languagePathIn(namespace, language, era),
  };
}

export const captionsQuery: Query<Registry, typeof captionsInput, Caption[]> = {
  input: captionsInput,
  run(registry, { event, key }) {
    const shipped = registryWithCaptions(registry);
    return captionsOf(languagesFor(shipped, event), key, englishTextOf(shipped, key));
  },
};

/** None for an event that only adds to a lower one, since the game then ignores the key that this pack gives it. */
function otherKeysFor({ events, stack }: Registry, id: string): Set<string | undefined> {
  const [first] = events.get(id)?.definitions ?? [];
  const ofGame = new Map(gameEventsOf(stack.version).map(({ name, subtitle }) => [withNamespace(name), subtitle]));
  const addsToGame = (event: MergedEvent): boolean => ofGame.has(event.id) && !event.definitions[0]?.values?.replace;
  if (first?.location.file.basePack !== undefined || (ofGame.has(id) && !first?.values?.replace)) return new Set();
  const keys = new Map(ofGame);
  for (const event of events.values()) if (!addsToGame(event)) keys.set(event.id, subtitleOf(event));
  keys.delete(id);
  return new Set(keys.values());
}

export const captionQuery: Query<Registry, typeof captionInput, Change> = {
  input: captionInput,
  run(registry, input) {
    const context = {
      stack: registry.stack.source,
      languages: languagesFor(registry, input.event),
      english: englishTextOf(registryWithCaptions(registry), input.key),
      otherKeys: otherKeysFor(registry, withNamespace(input.event)),
    };
    return captionChange(context, input);
  },
};
