import type { FileChange } from './change.ts';
import type { Location } from './location.ts';
import type { PackStack } from './pack-stack.ts';

/** What a name stands for. A format prefixes its own kinds with its id: `ambientsounds/region`. */
export type SymbolKind = string;

/** An event of sounds.json, as `namespace:key`. */
export const SOUND_EVENT: SymbolKind = 'sound-event';
/** An event of the game, without its namespace. */
export const GAME_EVENT_KEY: SymbolKind = 'game-event-key';
/** An audio file as sounds.json names it: `namespace:path`, without `sounds/` and `.ogg`. */
export const AUDIO_FILE: SymbolKind = 'audio-file';

/** A place that defines or uses a name. */
export interface Mention {
  readonly kind: SymbolKind;
  /** In full form, the same for a definition and all its uses, however each spells it. */
  readonly name: string;
  /** The path of the file, or of the folder with its closing slash, for names that are private to one. */
  readonly scope?: string | undefined;
  /** The token that spells the name, or the start of the file when its path does. */
  readonly location: Location;
  /** For a token that is not simply the name: its text for another name, or undefined if it cannot follow a rename. */
  readonly respell?: (name: string) => string | undefined;
  /** Why `respell` may fail, as a sentence. */
  readonly limit?: string;
  /** What else must change for this use to keep working, given the packs with the name already changed. */
  readonly follow?: (stack: PackStack, name: string) => FileChange[];
}

export interface Symbols {
  readonly definitions: readonly Mention[];
  readonly references: readonly Mention[];
}

/** The names on offer in pickers and completion, by `nameListKey`. */
export type NameLists = Readonly<Record<string, readonly string[]>>;

export function nameListKey(kind: SymbolKind, scope?: string): string {
  // A field knows only its file, so the names of all folders are offered together.
  return scope === undefined || scope.endsWith('/') ? kind : `${kind} in ${scope}`;
}
