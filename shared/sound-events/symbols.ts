import { memoize } from '#shared/basics/memoize.ts';
import { audioIdOf } from '#shared/minecraft/ids.ts';
import { locate } from '#shared/pack/location.ts';
import type { Pack } from '#shared/pack/pack-stack.ts';
import { AUDIO_FILE, SOUND_EVENT, type Mention, type SymbolKind, type Symbols } from '#shared/pack/symbols.ts';
import type { Registry } from './registry.ts';
import type { SoundsFile } from './sounds-file.ts';

/** Lists a pack's audio files under the names that an edition knows them by. */
export const audioDefinitions = (
  kind: SymbolKind,
  nameOf: (path: string) => string | undefined,
): ((pack: Pack) => Mention[]) =>
  memoize((pack: Pack) =>
    [...pack.files].flatMap(([path, file]) => {
      const name = nameOf(path);
      return name === undefined ? [] : { kind, name, location: locate(file) };
    }),
  );

const audioFilesOf = audioDefinitions(AUDIO_FILE, audioIdOf);

const symbolsOfFile = memoize(({ events }: SoundsFile): Symbols => ({
  definitions: events.map(({ id, location }) => ({ kind: SOUND_EVENT, name: id, location })),
  references: events
    .flatMap(({ entries }) => entries)
    .map(({ isReference, target, location }) => ({
      kind: isReference ? SOUND_EVENT : AUDIO_FILE,
      name: target,
      location,
    })),
}));

export function symbolsOf({ stack, files }: Registry): Symbols {
  const symbols = files.map(symbolsOfFile);
  return {
    definitions: [...symbols.flatMap(({ definitions }) => definitions), ...stack.packs.flatMap(audioFilesOf)],
    references: symbols.flatMap(({ references }) => references),
  };
}
