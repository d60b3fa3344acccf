import type * as z from 'zod';
import type { SoundLibrary } from '#shared/audio/stage.ts';
import type { AudioImport } from '#shared/pack/audio-target.ts';
import type { OutlineItem } from '#shared/pack/outline.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import type { Problem } from '#shared/pack/problem.ts';
import type { NameLists, SymbolKind, Symbols } from '#shared/pack/symbols.ts';
import type { DocumentType } from '#shared/schema/document-type.ts';
import type { GameEdition } from './game-edition.ts';
import type { Reading } from '#shared/world/reading.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import type { BiomeRegions } from './biome-regions.ts';
import type { SearchSpace } from './coverage/search-space.ts';
import type { Explanation } from './explanation.ts';
import type { Levels } from './levels.ts';
import type { Packaging } from './packaging.ts';
import type { Performer, SoundOutput } from './performer.ts';
import type { Separator, SeparatorRequest } from './separate/separator.ts';

/** A question that a format's special views put to its model, across the process boundary. */
export interface Query<Model, Input extends z.ZodType = z.ZodType, Output = unknown> {
  readonly input: Input;
  /** It is answered even if the pack holds nothing of the format yet. */
  readonly worksInAnyPack?: boolean;
  run(model: Model, input: z.output<Input>, scenario: Scenario): Output;
}

/** Whether any format of the stack uses a name, in any letter case. */
export type IsUsed = (kind: SymbolKind, name: string) => boolean;

/** The part of a mod that senses the world and decides what plays. A plain resource pack has none. */
export interface LiveFormat<Model> {
  /** What the mod would sense in this scenario. */
  readings(model: Model, scenario: Scenario): Reading[];
  /** Whether a key of its sections overrides the sliders, so that a preset has to clear it. */
  isPin(key: string): boolean;
  /** By sound id, for every sound, playing or not, in the settled state. */
  explain(model: Model, scenario: Scenario): Record<string, Explanation>;
  /** What Make it play and coverage search with. The scenario only says which sounds there are. */
  searchSpace(model: Model, scenario: Scenario): SearchSpace;
  perform(soundOutput: SoundOutput): Performer<Model>;
  /** For a mod whose sounds go on for as long as the place lasts. */
  readonly levels?: Levels<Model>;
  /** The edits of Here, not there. Throws an `InputError` for a sound that the opened pack cannot change. */
  separator?(model: Model, request: SeparatorRequest): Separator;
  /** The sound events that the mod plays in a loop, whose files must therefore join up. */
  loopedEvents?(model: Model): string[];
  /** Undefined while the game would load nothing. The scenario only says which sounds there are. */
  biomeRegions?(model: Model, scenario: Scenario): BiomeRegions | undefined;
  /** The ids of audio files that the mod's files spell out without referring to them. They are not unused. */
  namedAudio?(model: Model): string[];
  /** The scenario in which the mod printed this debug text. */
  scenarioFromGame?(model: Model, text: string): Scenario;
}

/** What an edition of the game has in place of Java Edition's sounds.json and zip. */
export interface EditionFormat<Model> {
  /** What events play. */
  library(model: Model): SoundLibrary;
  /** Where imported audio goes. */
  audioImport(model: Model): AudioImport;
  /** The game's own events, to be replaced. */
  gameEdition(model: Model): GameEdition;
  packaging(model: Model): Packaging;
}

/** What is known of a format before its code is loaded. Its `signs.ts` holds this, and imports no declarations. */
export interface FormatSigns {
  /** Also the name of its folder. */
  readonly id: string;
  /** The keys of a scenario that it reads, besides `world`. */
  readonly sections: readonly string[];
  /** Whether the stack holds anything of this format. */
  detect(stack: PackStack): boolean;
}

/**
 * All that the app and the command line know of a format. Every method is pure. None throws for a broken pack; those
 * that take a scenario throw an `InputError` for a broken one.
 */
export interface Format<Model = unknown> extends FormatSigns {
  readonly documentTypes: readonly DocumentType[];

  /** Runs on every edit, so do the work for each file through `readFile` or `memoize`. Must cope with any stack. */
  load(stack: PackStack): Model;
  /** With the version: "AmbientSounds 6". */
  title(model: Model): string;
  /** Which of `documentTypes` a file is, in any pack of the stack. `file` says which pack's copy is meant. */
  documentTypeOf(model: Model, path: string, file?: PackFile): DocumentType | undefined;
  outline(model: Model): OutlineItem[];
  symbols(model: Model): Symbols;
  check(model: Model): Problem[];
  /** The checks of what nothing plays, which depend on the other formats. */
  checkUse?(model: Model, isUsed: IsUsed): Problem[];
  /** The game's own names, which pickers and completion offer after those of the packs. */
  gameNames?(model: Model): NameLists;

  /** The result's sections, by name. */
  simulate(model: Model, scenario: Scenario): Record<string, unknown>;

  readonly live?: LiveFormat<Model>;
  readonly edition?: EditionFormat<Model>;
  readonly queries?: Readonly<Record<string, Query<Model>>>;
}
