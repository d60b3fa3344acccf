import { caselessNamer } from '#shared/basics/namer.ts';
import { unusedName } from '#shared/basics/words.ts';
import { audioIdOf, audioPathOf, keyOf, namespaceOf } from '#shared/minecraft/ids.ts';
import { bedrockFileFor, javaFilesFor, javaReleaseOfBedrock } from '#shared/minecraft/sounds/bedrock.ts';
import { carriedNames, carriedRecording } from '#shared/minecraft/sounds/carry.ts';
import { releasesOf } from '#shared/minecraft/sounds/pack-releases.ts';
import { locate } from '#shared/pack/location.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { isInMinecraft } from '#shared/sound-events/game-names.ts';
import { shareOut } from '../claims.ts';
import { Notes } from '../notes.ts';
import type { Output } from '../output.ts';
import { TO_BEDROCK } from './to-bedrock-wording.ts';

const onBedrock = (paths: readonly string[]): string[] => [
  ...new Set(paths.flatMap((path) => bedrockFileFor(path) ?? []).map((path) => `sounds/${path}`)),
];

/** Gives each audio file of a Java stack its place in a Bedrock pack, and copies it there. */
export class BedrockAudio {
  private readonly names = new Map<string, string>();
  private readonly nameFor = caselessNamer();

  /** `named` has the ids of the files that the pack's entries name. */
  constructor(
    private readonly stack: PackStack,
    named: ReadonlySet<string>,
    private readonly output: Output,
  ) {
    const ids = [...stack.own.files.keys()].flatMap((path) => audioIdOf(path) ?? []);
    const wishes = new Map<string, string[]>();
    for (const id of ids.filter(isInMinecraft)) {
      const releases = releasesOf(stack.own);
      // The pack may have a path of another release for a file of its own.
      if (named.has(id) && !releases.playsFile(keyOf(id))) continue;
      const paths = carriedNames(releases, 'files', keyOf(id), javaReleaseOfBedrock());
      if (paths) wishes.set(id, onBedrock(paths));
    }
    for (const [id, names] of shareOut(wishes)) this.placeReplacement(id, names, wishes.get(id) ?? []);
    for (const id of [...ids.filter(isInMinecraft), ...ids]) this.nameOf(id);
  }

  /** Undefined for a file that neither a pack nor Bedrock has. */
  nameOf(id: string): string | undefined {
    if (this.names.has(id)) return this.names.get(id);
    const file = this.stack.top(audioPathOf(id));
    const ofGame = this.stack.own.files.has(audioPathOf(id)) ? undefined : this.gamePathsOf(id);
    if (ofGame) return onBedrock(ofGame)[0];
    return file && this.place(id, file);
  }

  /** Defined for a file of the game. */
  gamePathsOf(id: string): string[] | undefined {
    return isInMinecraft(id)
      ? carriedRecording(releasesOf(this.stack.own), keyOf(id), javaReleaseOfBedrock())
      : undefined;
  }

  private placeReplacement(id: string, names: readonly string[], wanted: readonly string[]): void {
    const file = this.stack.own.files.get(audioPathOf(id));
    if (!file) return;
    for (const name of names) this.output.copy(file, `${this.nameFor(name)}.ogg`);
    if (names[0] !== undefined) this.names.set(id, names[0]);
    const notes = new Notes(this.output, TO_BEDROCK, file.path, locate(file));
    if (names.length > 0) notes.add('vanilla-file');
    else notes.add(wanted.length > 0 ? 'shared-file-taken' : 'vanilla-file-unknown');
  }

  /** Never at one of Bedrock's own paths, where it would replace a sound of the game. */
  private place(id: string, file: PackFile): string {
    const wanted = isInMinecraft(id) ? keyOf(id) : `${namespaceOf(id)}/${keyOf(id)}`;
    const name = this.nameFor(`sounds/${unusedName(wanted, (path) => javaFilesFor(path).length > 0)}`);
    this.names.set(id, name);
    this.output.copy(file, `${name}.ogg`);
    if (file.basePack !== undefined) new Notes(this.output, TO_BEDROCK, id, locate(file)).add('base-audio-copied');
    return name;
  }
}
