import type { Query } from '#shared/format-kit/format.ts';
import { namespaceOf } from '#shared/minecraft/ids.ts';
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
import type { Registry } from '#shared/sound-events/registry.ts';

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

export const captionQuery: Query<Registry, typeof captionInput, Change> = {
  input: captionInput,
  run: (registry, input) => captionChange(languagesFor(registry, input.event), input),
};
