import { registryWithCaptions } from '../../export/captions.ts';
import type { Change } from '../../pack/change.ts';
import type { PackFile } from '../../pack/pack-file.ts';
import { withNamespace } from '../../pack/paths.ts';
import type { Query } from '../format.ts';
import {
  captionChange,
  captionInput,
  captionsInput,
  captionsOf,
  languagePathIn,
  type Caption,
  type Languages,
} from './captions.ts';
import { namespaceOf } from './ids.ts';
import { englishTextOf, languageFilesIn } from './languages.ts';
import type { Registry } from './registry.ts';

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
