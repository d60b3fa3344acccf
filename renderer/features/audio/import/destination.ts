import { memoize } from '#shared/basics/memoize.ts';
import type { Analysis } from '#shared/ipc/engine.ts';
import { audioFolderFor, type AudioOffer } from '#shared/pack/audio-target.ts';
import type { OutlineItem } from '#shared/pack/outline.ts';
import { JAVA_AUDIO_FOLDER } from '#shared/sound-events/audio-targets.ts';
import { keyOf } from '#renderer/state/documents/store.ts';
import { itemsIn, keysTo } from '#renderer/state/navigation/outline-items.ts';
import type { FileTab } from '#renderer/state/navigation/tabs.ts';

/** An outline item that takes audio. */
export interface Destination extends AudioOffer {
  readonly formatId: string;
  readonly keys: string[];
  readonly label: string;
  readonly target: OutlineItem['target'];
}

/** Where the pack keeps the imported audio of a namespace. */
export function audioFolderIn({ formats }: Analysis, namespace: string): string {
  const pattern = formats.find(({ audioFolder }) => audioFolder)?.audioFolder ?? JAVA_AUDIO_FOLDER;
  return audioFolderFor(pattern, namespace);
}

export const destinationsIn = memoize((outlines: Analysis['outlines']): Destination[] =>
  itemsIn(outlines).flatMap((placed) => {
    const { label, target, audioTarget } = placed.item;
    return audioTarget ? { ...audioTarget, formatId: placed.formatId, keys: keysTo(placed), label, target } : [];
  }),
);

/** The same as the id of its node in the outline's tree. */
export const idOf = ({ formatId, keys }: Pick<Destination, 'formatId' | 'keys'>): string =>
  [formatId, ...keys].join('\n');

/** The innermost that holds what the tab shows. */
export function destinationOfTab(destinations: readonly Destination[], tab: FileTab): Destination | undefined {
  const depthOf = ({ target }: Destination): number => target?.jsonPath?.length ?? 0;
  return destinations
    .filter(
      ({ target }) =>
        target &&
        keyOf(target) === tab.key &&
        (target.jsonPath ?? []).every((step, depth) => step === tab.jsonPath[depth]),
    )
    .sort((a, b) => depthOf(b) - depthOf(a))[0];
}
