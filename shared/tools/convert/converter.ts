import type { PackFile } from '#shared/pack/pack-file.ts';
import type { Project } from '#shared/project/project.ts';
import type { SavedWorld } from '#shared/world/save/saved-world.ts';
import type { Comparison, Remark } from './report.ts';

/** What the author may choose. Each converter has a default for those that it reads. */
export interface ConversionOptions {
  /** The release of Java Edition that the result is for. */
  readonly minecraft?: string | undefined;
  /** The package of generated Java classes. */
  readonly package?: string | undefined;
}

export interface Conversion {
  /**
   * The whole new folder, by path. A file of the source stands for a copy of it, and is read only when written. A WAV
   * file under an .ogg name is encoded on the way.
   */
  readonly files: ReadonlyMap<string, PackFile>;
  readonly remarks: readonly Remark[];
  readonly comparison?: Comparison | undefined;
}

/** Turns a pack of one kind into another. It is pure, and leaves the source alone. */
export interface Converter {
  /** What `convert --to` takes. Converters from different sources may share one: the first that accepts is used. */
  readonly target: string;
  /** Of the result: "Bedrock Edition pack". */
  readonly title: string;
  /** One sentence on what the author gets. */
  readonly description: string;
  /** What it converts, to follow "It takes": "an AmbientSounds 2 engine". */
  readonly takes: string;
  readonly options?: readonly (keyof ConversionOptions)[];
  /** Those to offer for `minecraft`, newest first. */
  readonly releases?: readonly string[];
  /** In their place, where they depend on the pack. */
  readonly releasesFor?: (project: Project) => readonly string[];
  /** The result is nothing that the studio opens, such as source code. */
  readonly isNoPack?: boolean;
  /** It is also fitted and measured in the places of a world, if one is given. */
  readonly usesSave?: boolean;

  accepts(project: Project): boolean;
  /** What the author should know before choosing it for this pack. */
  readonly caveatFor?: (project: Project) => string | undefined;
  /** Throws an `InputError` if the source is too broken to convert. */
  convert(project: Project, options: ConversionOptions, save?: SavedWorld): Conversion;
}
