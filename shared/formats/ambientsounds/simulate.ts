import { byCodeUnit } from '#shared/basics/words.ts';
import type { Layer } from '#shared/format-kit/reading-layers.ts';
import type { Program } from './engine/compile.ts';
import { Playback } from './engine/playback.ts';
import { volumeOf } from './engine/senses.ts';
import type { Draws } from './engine/streams.ts';
import { CHANNELS } from './fields/properties.ts';
import { resolveReadings } from './readings/layers.ts';
import type { Readings } from './readings/section.ts';
import type { RuleSet } from './release.ts';
import type { Situation } from './situation.ts';

export interface HeardSound {
  readonly volume: number;
  readonly pitch: number;
  /** During a crossfade, the output of the stream that is coming in. */
  readonly nextVolume?: number;
}

export interface Mix {
  readonly activeRegions: readonly string[];
  readonly sounds: Readonly<Record<string, HeardSound>>;
}

export interface Sample extends Mix {
  readonly tick: number;
}

export interface Simulation extends Mix {
  readonly loaded: true;
  readonly version: number;
  readonly rules: RuleSet;
  readonly engine: string;
  readonly dimension: string;
  readonly regionVolumes: Readonly<Record<string, number>>;
  readonly features: Readonly<Record<string, number>>;
  readonly channels: Readonly<Record<string, string>>;
  readonly samples?: readonly Sample[];
}

export interface FailedSimulation {
  readonly loaded: false;
  readonly reason: string | undefined;
}

function mixOf({ program, isRegionActive, active }: Playback): Mix {
  const sounds = active.flatMap(({ sound, streams: { current, crossfade } }): [string, HeardSound][] => {
    if (!current) return [];
    return [
      [
        sound.id,
        { volume: current.output, pitch: current.pitch, ...(crossfade && { nextVolume: crossfade.next.output }) },
      ],
    ];
  });
  return {
    activeRegions: program.regions.flatMap(({ id, index }) => (isRegionActive[index] ? id : [])).sort(byCodeUnit),
    sounds: Object.fromEntries(sounds),
  };
}

function stateOf(playback: Playback): Simulation {
  const { program, sensor, active } = playback;
  const round = playback.inspect();
  const regionVolumes = program.regions.map((region): [string, number] => {
    const outcome = round.region(region);
    return [region.id, outcome ? volumeOf(outcome) : 0];
  });
  const channels = active.flatMap(({ sound, streams, properties: { channel = '' } }) =>
    streams.current ? [[sound.id, Object.hasOwn(CHANNELS, channel) ? channel : 'ambient']] : [],
  );
  return {
    loaded: true,
    version: Number(program.engine.version),
    rules: program.engine.ruleSet,
    engine: program.engine.name,
    dimension: sensor.dimension?.name ?? 'silent',
    ...mixOf(playback),
    regionVolumes: Object.fromEntries(regionVolumes.filter(([, volume]) => volume > 0)),
    features: Object.fromEntries([...sensor.slow.features].filter(([, strength]) => strength > 0)),
    channels: Object.fromEntries(channels),
  };
}

function runTimeline(
  program: Program,
  { section, layers, readings }: Situation,
  sampleTicks: readonly number[],
): Simulation {
  const { steps, draw, fileTicks = Infinity } = section;
  const draws: Draws = {
    drawSpan: () => draw,
    drawFile: () => 0,
    // A stream does not age in the tick that opens it, nor before the check in this one.
    hasEnded: ({ isLooping, ageTicks }) => !isLooping && ageTicks + 1 >= fileTicks,
  };
  const playback = new Playback(program, readings);
  const [wanted, stepped, samples]: [Set<number>, Layer<Readings>[], Sample[]] = [
    new Set(sampleTicks),
    [...layers],
    [],
  ];
  const lastTick = sampleTicks.reduce((last, tick) => Math.max(last, tick), 0);
  for (let tick = 0; tick <= lastTick; tick++) {
    for (const step of steps) {
      if (step.tick !== tick) continue;
      stepped.push({ source: 'pinned', values: step });
      playback.setReadings(resolveReadings(stepped));
    }
    playback.tick(draws);
    if (wanted.has(tick)) samples.push({ tick, ...mixOf(playback) });
  }
  return { ...stateOf(playback), samples };
}

export function simulate(situation: Situation): Simulation | FailedSimulation {
  const { program, failure, section, readings } = situation;
  if (!program) return { loaded: false, reason: failure };
  return section.sampleTicks
    ? runTimeline(program, situation, section.sampleTicks)
    : stateOf(Playback.settled(program, readings));
}
