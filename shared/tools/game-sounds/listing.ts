import { roundTo } from '#shared/basics/numbers.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import type { EditionEvent, Entry, GameEdition, Take } from '#shared/format-kit/game-edition.ts';
import type { JsonPath } from '#shared/text/json/tree.ts';

/** `adjusted`: it plays the game's own files, with other settings. */
export type SoundState = 'original' | 'replaced' | 'added' | 'adjusted' | 'muted';

export interface ListedTake extends Take {
  /** `game`: only the game has the file, and it is not linked. */
  readonly source: 'own' | 'base' | 'game';
  readonly basePack?: string | undefined;
  readonly revision?: string | undefined;
  /** The opened pack has a file of its own at that path. */
  readonly isOverridden?: boolean;
}

/** A row of the Game sounds browser. */
export interface GameSound extends Pick<
  EditionEvent,
  'id' | 'aliases' | 'caption' | 'isPositional' | 'gameFiles' | 'level'
> {
  readonly state: SoundState;
  /** 1 is the game's own level. */
  readonly volume: number;
  /** Undefined if the studio does not know them. */
  readonly originals: readonly ListedTake[] | undefined;
  /** What it plays with the opened pack. Empty while it is as the game has it. */
  readonly takes: readonly ListedTake[];
  /** Takes can be added and its volume set, which needs all its present sounds to be known. */
  readonly canAdd: boolean;
  readonly canSetVolume: boolean;
  /** Where the opened pack defines it. Absent if it does not, or only has files at the game's paths. */
  readonly definition?: { readonly path: string; readonly jsonPath: JsonPath } | undefined;
}

export interface GameSounds {
  readonly title: string;
  readonly sounds: readonly GameSound[];
}

const originalFor = ({ originals }: EditionEvent, entry: Entry): Entry | undefined =>
  originals?.find(({ target }) => target === entry.target);

/** The entries of the opened pack that the game does not have too. */
export const newEntriesOf = (event: EditionEvent): Entry[] =>
  event.own?.entries.filter((entry) => !originalFor(event, entry)) ?? [];

/** Its entries, with those of the game unless the pack replaces them. */
const entriesOf = ({ own, originals = [] }: EditionEvent): readonly Entry[] =>
  own?.replaces ? own.entries : [...originals, ...(own?.entries ?? [])];

/** The opened pack's files that lie where the game looks for this event's. */
export const overridingFilesOf = ({ stack }: GameEdition, { gameFiles }: EditionEvent): PackFile[] =>
  gameFiles.flatMap((file) => stack.own.files.get(file) ?? []);

export function volumeOf(event: EditionEvent): number {
  const entries = entriesOf(event);
  for (const entry of entries) {
    const original = originalFor(event, entry);
    if (original?.volume) return entry.volume / original.volume;
  }
  return entries.length > 0 ? Math.max(...entries.map(({ volume }) => volume)) / event.level : 1;
}

function stateOf(edition: GameEdition, event: EditionEvent): SoundState {
  const { own, originals = [] } = event;
  if (own?.replaces && own.entries.length === 0) return 'muted';
  const newCount = newEntriesOf(event).length;
  const keepsOriginals = !own?.replaces || (own.entries.length > newCount && originals.length > 0);
  if (newCount > 0) return keepsOriginals ? 'added' : 'replaced';
  if (overridingFilesOf(edition, event).length > 0) return 'replaced';
  return own?.entries.length ? 'adjusted' : 'original';
}

function listed({ file, volume, pitch, weight }: Take, found: PackFile | undefined): ListedTake {
  const source = found?.basePack === undefined ? 'own' : 'base';
  return {
    file,
    volume,
    pitch,
    weight,
    source: found ? source : 'game',
    basePack: found?.basePack,
    revision: found?.revision,
  };
}

export function gameSoundOf(edition: GameEdition, event: EditionEvent): GameSound {
  const { stack, merges } = edition;
  const { id, aliases, caption, isPositional, gameFiles, level, originals, own, path, jsonPath } = event;
  const state = stateOf(edition, event);
  const asOriginal = (take: Take): ListedTake => ({
    ...listed(
      take,
      stack.copies(take.file).findLast(({ basePack }) => basePack !== undefined),
    ),
    isOverridden: stack.own.files.has(take.file),
  });
  const isWhollyKnown = originals !== undefined || own?.replaces === true;
  const played =
    isWhollyKnown || own
      ? entriesOf(event).flatMap(({ takes }) => takes)
      : gameFiles.map((file) => ({ file, volume: level, pitch: 1, weight: 1 }));
  return {
    id,
    aliases,
    caption,
    isPositional,
    gameFiles,
    level,
    state,
    volume: roundTo(volumeOf(event), 2),
    originals: originals?.flatMap(({ takes }) => takes.map(asOriginal)),
    takes: state === 'original' ? [] : played.map((take) => listed(take, stack.top(take.file))),
    canAdd: isWhollyKnown || merges,
    canSetVolume: isWhollyKnown && played.length > 0,
    definition: own && { path, jsonPath },
  };
}

export const gameSoundsOf = (edition: GameEdition): GameSounds => ({
  title: edition.title,
  sounds: edition.events.map((event) => gameSoundOf(edition, event)),
});

/** The others that the game gives one of this event's files. */
export function sharingFilesWith<Sound extends Pick<GameSound, 'id' | 'gameFiles'>>(
  sound: Sound,
  all: readonly Sound[],
): Sound[] {
  const files = new Set(sound.gameFiles);
  return all.filter(({ id, gameFiles }) => id !== sound.id && gameFiles.some((file) => files.has(file)));
}
