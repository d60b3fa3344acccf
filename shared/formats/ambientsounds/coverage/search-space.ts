import { grouped } from '#shared/basics/grouped.ts';
import { disproofFrom, firstLeads, type DeadEnd } from '#shared/format-kit/coverage/dead-ends.ts';
import { memoize } from '#shared/basics/memoize.ts';
import { traitsOf, type Dependency } from '#shared/format-kit/coverage/dependencies.ts';
import { worldIn } from '#shared/format-kit/coverage/moves.ts';
import type { Properties } from '../fields/properties.ts';
import type { HeardSound, Move, SearchSpace } from '#shared/format-kit/coverage/search-space.ts';
import type { AudioGap } from '#shared/format-kit/explanation.ts';
import { biomesIn } from '#shared/minecraft/linked-biomes.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import type { World } from '#shared/world/world.ts';
import type { CompiledRegion, CompiledSound, Program } from '../engine/compile.ts';
import { Playback, TIMELESS } from '../engine/playback.ts';
import { explainerOf } from '../explain.ts';
import { CONFIG_PATH } from '../load/layout.ts';
import { allRegionsOf, soundIdOf, type AmbientModel } from '../model.ts';
import { FORMAT_ID } from '../names.ts';
import type { Readings } from '../readings/section.ts';
import { situationOf } from '../situation.ts';
import { audioGapOf } from './audio.ts';
import { featurePin, pinsFor, sliderHintsFor } from './candidates.ts';
import { dependenciesOf } from './dependencies.ts';
import { inEachDimension, waysOf, type Way } from './ways.ts';

const MOST_WAYS_TRIED = 12;
/** Enough for the selectors, then the biomes, then `bad-regions` to follow from each other. */
const MOST_GLANCE_ROUNDS = 5;

/** The settled state without waiting for fades. */
function hurried(program: Program, readings: Readings): Playback {
  const playback = new Playback(program, readings);
  for (let round = 0; round < MOST_GLANCE_ROUNDS && !playback.sensor.isAtRest; round++) {
    playback.sensor.scan();
    playback.evaluate();
    for (const player of playback.active) player.skipFade();
    playback.play(TIMELESS);
  }
  playback.setOutputs(TIMELESS);
  return playback;
}

const traitsWith = memoize(({ events }: CompiledSound) =>
  memoize((properties: Properties) => traitsOf({ files: events, ...properties, pitch: undefined })),
);

export const FIXED_KEYS: readonly string[] = ['engine', 'version', 'rules'];

export class AmbientSearchSpace implements SearchSpace {
  readonly section = FORMAT_ID;
  readonly fixedKeys = FIXED_KEYS;
  readonly soundIds: readonly string[];
  readonly lacksBase: boolean;
  private readonly program: Program | undefined;
  /** Why nothing plays at all, where that is certain. */
  private readonly failure: string | undefined;
  /** A region can hold two sounds of one name. */
  private readonly sounds: ReadonlyMap<string, readonly (readonly [CompiledRegion, CompiledSound])[]>;

  constructor(
    private readonly model: AmbientModel,
    scenario: Scenario,
  ) {
    const { engine, program, failure } = situationOf(model, scenario);
    const regions = engine ? allRegionsOf(engine) : [];
    this.soundIds = [...new Set(regions.flatMap((region) => region.sounds.map((sound) => soundIdOf(region, sound))))];
    this.program = program;
    this.lacksBase = engine?.lacksBase === true || !model.stack.top(CONFIG_PATH);
    this.failure = engine?.lacksBase || !model.config ? undefined : failure;
    this.sounds = grouped(
      (program?.regions ?? []).flatMap((region) => region.sounds.map((sound) => [sound.id, [region, sound]] as const)),
    );
  }

  heard(scenario: Scenario): Map<string, HeardSound> {
    const { program, readings } = situationOf(this.model, scenario);
    const active = program ? Playback.settled(program, readings, true).active : [];
    return new Map(
      active.flatMap(({ sound, properties, streams: { current } }): [string, HeardSound][] => {
        if (!current || !(current.output > 0)) return [];
        const { output: volume, pitch, event = [] } = current;
        return [[sound.id, { volume, pitch, traits: traitsWith(sound)(properties), events: [event].flat() }]];
      }),
    );
  }

  audioGapOf(soundId: string): AudioGap | undefined {
    return audioGapOf(this.model.stack, this.sounds.get(soundId)?.map(([, sound]) => sound) ?? []);
  }

  glance(scenario: Scenario): ReturnType<SearchSpace['glance']> {
    const { program, readings } = situationOf(this.model, scenario);
    if (!program) return () => undefined;
    const reasonsOf = explainerOf(hurried(program, readings));
    return (soundId) => {
      const reasons = reasonsOf(soundId);
      return reasons && { reasons };
    };
  }

  disprove(soundId: string): string | undefined {
    // What is missing may well be in the pack that was not linked.
    if (!this.program || this.program.engine.lacksBase) return this.failure;
    return disproofFrom(this.outcomesOf(soundId));
  }

  sliderHints(soundId: string, world: World): Partial<World>[] {
    const { program } = this;
    const linked = [...biomesIn(this.model.stack).values()].filter(({ source }) => source !== undefined);
    return program
      ? firstLeads(this.outcomesOf(soundId), MOST_WAYS_TRIED).flatMap((way) =>
          sliderHintsFor(way, program, world, linked),
        )
      : [];
  }

  pinMoves(soundId: string, scenario: Scenario): Move[] {
    const { program, readings } = situationOf(this.model, scenario);
    if (!program) return [];
    const ways = firstLeads(this.outcomesOf(soundId), MOST_WAYS_TRIED).flatMap((way) => inEachDimension(program, way));
    // A sound can also be held back by others, which mute it or are among its `bad-regions`.
    const present = [...hurried(program, readings).sensor.slow.features].filter(([, strength]) => strength > 0);
    return [...ways.map((way) => pinsFor(way, program, readings)), ...present.map(([name]) => [featurePin(name, 0)])];
  }

  dependenciesOf(soundId: string): Dependency[] {
    const { program, model } = this;
    if (!program) return [];
    return (this.sounds.get(soundId) ?? []).flatMap(([region, sound]) =>
      dependenciesOf(program, region, sound, (scenario) => ({
        stack: model.stack,
        engine: program.engine,
        world: worldIn(scenario),
        now: situationOf(model, scenario).readings,
      })),
    );
  }

  private *outcomesOf(soundId: string): Generator<Way | DeadEnd> {
    const { program } = this;
    if (program) for (const [region, sound] of this.sounds.get(soundId) ?? []) yield* waysOf(program, region, sound);
  }
}
