import { memoize } from '../../memoize.ts';
import { locate } from '../../pack/location.ts';
import type { Pack } from '../../pack/pack-stack.ts';
import { AUDIO_FILE, SOUND_EVENT, type Mention, type Symbols } from '../../pack/symbols.ts';
import { audioIdOf } from './ids.ts';
import type { Registry } from './registry.ts';
import type { SoundsFile } from './sounds-file.ts';

const audioFilesOf = memoize((pack: Pack): Mention[] =>
  [...pack.files].flatMap(([path, file]) => {
    const name = audioIdOf(path);
    return name === undefined ? [] : { kind: AUDIO_FILE, name, location: locate(file) };
  }),
);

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
