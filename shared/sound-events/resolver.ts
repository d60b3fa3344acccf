import type { EventEntry } from '#shared/audio/stage.ts';
import { InputError } from '#shared/basics/input-error.ts';
import { LIMITS } from '#shared/basics/limits.ts';
import { memoize } from '#shared/basics/memoize.ts';
import { hasHabit } from '#shared/minecraft/eras.ts';
import { isAtLeast } from '#shared/pack/container/versions.ts';
import { reachesCycle } from './references.ts';
import type { Registry } from './registry.ts';
import type { SoundEntry } from './sounds-file.ts';

/** A file that an event may play, with references followed. */
export interface Choice extends EventEntry {
  readonly distanceBlocks: number;
}

export type EventStatus = 'ok' | 'unknown' | 'empty' | 'cycle';

const ALWAYS_SILENT = 'minecraft:intentionally_empty';

export const totalWeightOf = (choices: readonly Choice[]): number =>
  choices.reduce((sum, { weight }) => sum + weight, 0);

/** Folds choices that differ only in weight into the first of them. */
export function withoutRepeats(choices: readonly Choice[], round = (value: number): number => value): Choice[] {
  const distinct = new Map<string, Choice>();
  for (const choice of choices) {
    const key = [choice.file, round(choice.volume), round(choice.pitch), choice.stream, choice.distanceBlocks].join();
    const first = distinct.get(key);
    distinct.set(key, first ? { ...first, weight: first.weight + choice.weight } : choice);
  }
  return [...distinct.values()];
}

/** How many choices stand in for an event that has too many. */
const SAMPLE_SIZE = 32;

/** Choices at even steps through the odds, with the same total weight. */
function sampleOf(choices: readonly Choice[]): Choice[] {
  const weight = totalWeightOf(choices) / SAMPLE_SIZE;
  const sample: Choice[] = [];
  let weightSoFar = 0;
  for (const choice of choices) {
    weightSoFar += choice.weight;
    while (sample.length < SAMPLE_SIZE && (sample.length + 0.5) * weight <= weightSoFar)
      sample.push({ ...choice, weight });
  }
  return withoutRepeats(sample);
}

/** Works out what events play, each when first asked for. */
export class Resolver {
  private readonly known = new Map<string, readonly Choice[]>();
  /** Events past the limit, of which only a sample is known. That is enough for the preview. */
  private readonly sampled = new Set<string>();

  constructor(
    private readonly registry: Registry,
    private readonly assumesFilesExist = false,
  ) {}

  statusOf(id: string): EventStatus {
    if (this.isAlwaysSilent(id)) return 'empty';
    if (!this.registry.events.has(id)) return 'unknown';
    if (reachesCycle(this.registry, id)) return 'cycle';
    return this.choicesOf(id).length > 0 ? 'ok' : 'empty';
  }

  /** Lowest pack first, in file order. Empty unless the status is `ok`. */
  choicesOf(id: string): readonly Choice[] {
    return this.isAlwaysSilent(id) ? [] : this.resolve(id);
  }

  /** For results that must be exact. Throws an `InputError` if the event's choices are only a sample. */
  requireWhole(id: string): void {
    this.resolve(id);
    if (!this.sampled.has(id)) return;
    const limit = LIMITS.referencedSoundCount.toLocaleString('en');
    throw new InputError(
      `Through its references, ${id} has more than ${limit} different sounds, which is the studio's limit. Name the files directly, or give the references no volume or pitch.`,
    );
  }

  /** What one entry adds to its event. A reference brings its target's weights, whatever its own. */
  choicesThrough(entry: SoundEntry): readonly Choice[] {
    const { target, weight, volume, pitch, stream, distanceBlocks } = entry;
    if (!entry.isReference) {
      const file = entry.audioPath;
      const isFound = this.assumesFilesExist || this.registry.stack.top(file) !== undefined;
      return isFound ? [{ file, weight, volume, pitch, stream, distanceBlocks }] : [];
    }
    if (!hasHabit(this.registry.era, 'referencesPassOnLevels')) return this.resolve(target);
    return this.resolve(target).map((choice) => ({
      ...choice,
      volume: choice.volume * volume,
      pitch: choice.pitch * pitch,
      stream: choice.stream || stream,
    }));
  }

  private isAlwaysSilent(id: string): boolean {
    return id === ALWAYS_SILENT && isAtLeast(this.registry.stack.version, '1.19.4');
  }

  /** Each level of references with their own volumes can double the choices. */
  private merged(id: string, entries: readonly SoundEntry[]): Choice[] {
    const choices = withoutRepeats(entries.flatMap((entry) => this.choicesThrough(entry)));
    const references = entries.filter(({ isReference }) => isReference);
    const isTooMany = choices.length - (entries.length - references.length) > LIMITS.referencedSoundCount;
    if (!isTooMany && !references.some(({ target }) => this.sampled.has(target))) return choices;
    this.sampled.add(id);
    return sampleOf(choices);
  }

  /** Depth first with an explicit stack, since a chain of references may be deeper than the call stack. */
  private resolve(id: string): readonly Choice[] {
    const pending = this.known.has(id) || reachesCycle(this.registry, id) ? [] : [id];
    for (let next = pending.at(-1); next !== undefined; next = pending.at(-1)) {
      const entries = this.registry.events.get(next)?.entries ?? [];
      const unresolved = entries.filter(({ isReference, target }) => isReference && !this.known.has(target));
      for (const { target } of unresolved) pending.push(target);
      if (unresolved.length > 0) continue;
      if (!this.known.has(next)) this.known.set(next, this.merged(next, entries));
      pending.pop();
    }
    return this.known.get(id) ?? [];
  }
}

export const resolverOf = memoize((registry: Registry) => new Resolver(registry));
