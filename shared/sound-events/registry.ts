import { memoize } from '#shared/basics/memoize.ts';
import { byCodeUnit } from '#shared/basics/words.ts';
import { eraOf, type Era } from '#shared/minecraft/eras.ts';
import { isLegalNamespace } from '#shared/minecraft/ids.ts';
import type { GameView } from '#shared/pack/container/game-view.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import type { Pack } from '#shared/pack/pack-stack.ts';
import {
  readSoundsFile,
  soundsJsonNamespaceOf,
  type EventDefinition,
  type SoundEntry,
  type SoundsFile,
} from './sounds-file.ts';

/** An event after all packs are merged. */
export interface MergedEvent {
  readonly id: string;
  /** The definitions since the last `replace`, lowest first. The first gives the subtitle. */
  readonly definitions: readonly EventDefinition[];
  readonly entries: readonly SoundEntry[];
}

/** Every sound event of a stack, as one release of the game registers them. */
export interface Registry {
  readonly stack: GameView;
  readonly era: Era;
  /** Lowest pack first, those in folders that the game skips included. */
  readonly files: readonly SoundsFile[];
  /** Those of `files` that belong to the opened pack. */
  readonly ownFiles: readonly SoundsFile[];
  /** Their events, registered or not, leaving out files with a syntax error. */
  readonly ownEvents: readonly EventDefinition[];
  readonly events: ReadonlyMap<string, MergedEvent>;
}

export const subtitleOf = (event: MergedEvent | undefined): string | undefined =>
  event?.definitions[0]?.values?.subtitle;

const soundsJsonsOf = memoize((pack: Pack): PackFile[] =>
  [...pack.files.keys()]
    .filter((path) => path.startsWith('assets/') && soundsJsonNamespaceOf(path) !== undefined)
    .sort(byCodeUnit)
    .flatMap((path) => pack.files.get(path) ?? []),
);

function merge(definitions: readonly EventDefinition[]): Map<string, MergedEvent> {
  const events = new Map<string, MergedEvent>();
  for (const definition of definitions) {
    const { id, entries, values } = definition;
    const lower = values?.replace ? undefined : events.get(id);
    events.set(id, {
      id,
      definitions: lower ? [...lower.definitions, definition] : [definition],
      entries: lower ? [...lower.entries, ...entries] : entries,
    });
  }
  return events;
}

export const registryOf = memoize((stack: GameView): Registry => {
  const era = eraOf(stack.version);
  const filesOf = (pack: Pack): SoundsFile[] => soundsJsonsOf(pack).map((file) => readSoundsFile(file, era));
  const files = stack.packs.flatMap(filesOf);
  const loaded = files.filter(({ namespace }) => isLegalNamespace(namespace, era));
  const events = merge(loaded.flatMap(({ registered }) => registered));
  const ownFiles = filesOf(stack.own);
  const ownEvents = ownFiles.flatMap((file) => (file.isParsed ? file.events : []));
  return { stack, era, files, ownFiles, ownEvents, events };
});
