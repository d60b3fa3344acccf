import type { Situation } from '../situation.ts';
import { runTimeline, type SettledSound } from '../timeline.ts';
import { Evaluation } from './evaluate.ts';
import type { Engine2 } from './load.ts';
import { Playback } from './playback.ts';

export function soundingOf({ players }: Playback): Record<string, SettledSound> {
  const sounding = players.filter(({ stream }) => stream?.isSounding);
  return Object.fromEntries(
    sounding.map(({ sound, level, heard, heardPitch }) => [sound.id, { volume: level, heard, pitch: heardPitch }]),
  );
}

export function simulate2(engine: Engine2, situation: Situation): object {
  const { readings, timeline } = situation;
  const status = engine.failure === undefined ? { loaded: true } : { loaded: false, reason: engine.failure };
  if (timeline) {
    const playback = new Playback(engine, readings);
    const samples = runTimeline(playback, timeline, situation, () => ({ sounds: soundingOf(playback) }));
    return { ...status, dimension: playback.dimension?.name ?? null, samples };
  }
  const playback = Playback.settled(engine, readings);
  const { senses, scan } = playback;
  const holding = [...engine.regions.values()].filter(
    ({ condition }) => new Evaluation(engine, senses).condition(condition, scan.biomes).holds,
  );
  return {
    ...status,
    dimension: playback.dimension?.name ?? null,
    biomeVolume: scan.biomeVolume,
    regions: holding.map(({ name }) => name),
    sounds: soundingOf(playback),
  };
}
