import type { PackStack } from '#shared/pack/pack-stack.ts';
import { nodeOf } from '#shared/schema/origin.ts';
import type { JsonDocument } from '#shared/text/json/parse.ts';
import type { JsonInput } from '#shared/text/json/print.ts';
import { plainValueOf, type JsonPath } from '#shared/text/json/tree.ts';

// What Replace must know of an edition of the game. `shared/tools/game-sounds` does the rest for both.

export type Settings = Readonly<Record<string, JsonInput | undefined>>;

/** A file that an event may play. */
export interface Take {
  /** Where the game looks for it. */
  readonly file: string;
  readonly volume: number;
  readonly pitch: number;
  readonly weight: number;
}

/** One item of an event's `sounds`. */
export interface Entry {
  /** The same for entries that name the same file or event. */
  readonly target: string;
  readonly isReference: boolean;
  readonly volume: number;
  /** In the long form, with `name`. */
  readonly written: Settings;
  /** With references followed. */
  readonly takes: readonly Take[];
}

/** Without the defaults that reading filled in. `values` are those of an entry that is more than a name. */
export const writtenFormOf = (name: string, values: object | undefined): Settings => ({
  ...(values && (plainValueOf(nodeOf(values)) as Settings)),
  name,
});

export interface EditionEvent {
  readonly id: string;
  /** Its names in Java Edition, where those differ. */
  readonly aliases: readonly string[];
  readonly caption: string | undefined;
  /** The game plays it at a position, which needs mono audio. */
  readonly isPositional: boolean;
  /** What it plays without the opened pack. Undefined if the studio does not know. */
  readonly originals: readonly Entry[] | undefined;
  /** The files that it names without the opened pack, or is likely to. */
  readonly gameFiles: readonly string[];
  /** The volume at which the game plays its files. */
  readonly level: number;
  /** What the opened pack says of it. */
  readonly own: { readonly replaces: boolean; readonly entries: readonly Entry[] } | undefined;
  /** Where the opened pack has it, or would. */
  readonly path: string;
  readonly jsonPath: JsonPath;
  /** What a definition needs to take the place of the game's, and lose nothing but its sounds. */
  readonly replacingSettings: Settings;
  /** What a new entry carries over from the game's. */
  readonly takeSettings: Settings;
}

export interface GameEdition {
  /** "Minecraft 1.21.1". */
  readonly title: string;
  readonly stack: PackStack;
  /** Whether a pack's sounds can join the game's without listing them. */
  readonly merges: boolean;
  /** Those of the game and of the base packs. */
  readonly events: readonly EditionEvent[];
  /** For a name as a user types it. Also finds the pack's own events, and those of a mod that is not linked. */
  eventNamed(name: string): EditionEvent | undefined;
  /** Where the pack keeps its own audio. */
  readonly audioFolder: string;
  /** How an entry names a file in there. */
  entryNameOf(file: string): string;
  /** Each file that an entry of the opened pack names, with the entry's event. */
  ownUses(): (readonly [file: string, event: string])[];
  /** The file at `path`, or an empty one if the pack lacks it. Throws an `InputError` if it is too broken to edit. */
  documentAt(path: string): JsonDocument;
}
