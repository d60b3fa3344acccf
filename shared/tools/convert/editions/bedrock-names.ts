import { keyOf } from '#shared/minecraft/ids.ts';
import {
  bedrockEventFor,
  bedrockGameEvents,
  isGuessedMatch,
  javaReleaseOfBedrock,
} from '#shared/minecraft/sounds/bedrock.ts';
import { carriedNames, namesIn } from '#shared/minecraft/sounds/carry.ts';
import { releasesOf } from '#shared/minecraft/sounds/pack-releases.ts';
import { namer, type Namer } from '#shared/basics/namer.ts';
import { isInMinecraft } from '#shared/sound-events/game-names.ts';
import type { Registry } from '#shared/sound-events/registry.ts';
import type { Notes } from '../notes.ts';
import type { ToBedrockCode } from './to-bedrock-wording.ts';

/** What Bedrock calls each event of a Java pack. */
export class BedrockNames {
  /** By id, for the game's events: their names in the release that the table is for. */
  private readonly javaNames = new Map<string, readonly string[]>();
  /** By Bedrock's name, the event of the pack that gets it. */
  private readonly holders = new Map<string, string>();
  private readonly freeName: Namer;

  constructor(
    private readonly registry: Registry,
    ids: readonly string[],
  ) {
    const releases = releasesOf(registry.stack.own);
    const idsByJavaName = new Map<string, string>();
    // Where a pack has an event under the names of two releases, the one that plays now counts.
    const isLive = (id: string): number => Number(releases.hasEvent(keyOf(id)));
    for (const id of ids.filter(isInMinecraft).sort((a, b) => isLive(a) - isLive(b))) {
      const names = carriedNames(releases, 'events', keyOf(id), javaReleaseOfBedrock());
      if (names) this.javaNames.set(id, names);
      for (const name of names ?? []) idsByJavaName.set(name, id);
    }
    for (const name of [...idsByJavaName.keys()].flatMap((java) => bedrockEventFor(java) ?? [])) {
      const [nearest] = (bedrockGameEvents().get(name)?.java ?? []).flatMap((java) => idsByJavaName.get(java) ?? []);
      if (nearest !== undefined) this.holders.set(name, nearest);
    }
    this.freeName = namer(this.holders.keys());
  }

  /** Several for an old event that the game has since split, and none if another event has its place. */
  namesFor(id: string, notes: Notes<ToBedrockCode>): string[] {
    const javaNames = this.javaNames.get(id) ?? [];
    const wanted = [...new Set(javaNames.flatMap((java) => bedrockEventFor(java) ?? []))];
    if (wanted.length === 0) return [this.plainNameFor(id, notes)];
    const names = wanted.filter((name) => this.holders.get(name) === id);
    if (names.length === 0) {
      notes.addWith(
        'shared-event-taken',
        wanted.map((name) => keyOf(this.holders.get(name) ?? name)),
      );
      return [];
    }
    const others = this.othersPlaying(names).filter((other) => other !== keyOf(id));
    if (others.length > 0) notes.addWith('shared-event', others);
    if (javaNames.some(isGuessedMatch)) notes.addWith('vanilla-event-guessed', names);
    if (names.join() !== keyOf(id)) notes.add('vanilla-event-renamed');
    return names;
  }

  /** By the names of the pack's own release. */
  private othersPlaying(names: readonly string[]): string[] {
    const javaNames = names.flatMap((name) => bedrockGameEvents().get(name)?.java ?? []);
    const { version } = this.registry.stack;
    return [...new Set(javaNames.flatMap((java) => namesIn('events', java, javaReleaseOfBedrock(), version)))];
  }

  private plainNameFor(id: string, notes: Notes<ToBedrockCode>): string {
    const wanted = isInMinecraft(id) ? keyOf(id) : id;
    const name = this.freeName(wanted);
    if (this.javaNames.has(id)) notes.add('vanilla-event-unknown');
    if (name !== wanted) notes.add('name-taken');
    else if (isInMinecraft(id) && bedrockGameEvents().has(name)) notes.add('name-of-bedrock');
    return name;
  }
}
