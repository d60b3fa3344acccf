import type { Situation } from '../situation.ts';
import { runTimeline, type SettledSound } from '../timeline.ts';
import { totalVolumeOf } from './evaluate.ts';
import type { Engine3 } from './load.ts';
import { Playback } from './playback.ts';

const nameOfDimension = ({ dimension }: Playback): string => dimension?.name ?? 'silent';

const activeRegionsOf = ({ regions, senses }: Playback): string[] =>
  regions.flatMap(({ region }) => (senses.activeRegions.has(region) ? region.name : []));

export function settledSounds(playback: Playback): Record<string, SettledSound> {
  const muter = playback.muter('levels');
  return Object.fromEntries(
    playback.active.map((player) => {
      const { level: volume, targetPitch: pitch } = player;
      return [player.sound.id, { volume, heard: playback.heard(player, volume, muter), pitch }];
    }),
  );
}

function sampleOf(playback: Playback): object {
  const muter = playback.muter('streams');
  const sounds = playback.active.map((player) => {
    const streams = player.streams.open.map(({ volume, pitch }) => ({
      heard: playback.heard(player, volume, muter),
      pitch,
    }));
    return [player.sound.id, { volume: player.level, streams }];
  });
  return { regions: activeRegionsOf(playback), sounds: Object.fromEntries(sounds) };
}

export function simulate3(engine: Engine3, situation: Situation): object {
  const { readings, timeline } = situation;
  if (engine.failure !== undefined) return { loaded: false, reason: engine.failure };
  if (timeline) {
    const playback = new Playback(engine, readings);
    const samples = runTimeline(playback, timeline, situation, () => sampleOf(playback));
    return { loaded: true, dimension: nameOfDimension(playback), samples };
  }
  const playback = Playback.settled(engine, readings);
  const regionVolumes = playback.regions.flatMap(({ region }) => {
    const outcome = playback.evaluator.region(region);
    const volume = totalVolumeOf(outcome);
    return outcome && Number.isFinite(volume) ? [[region.name, volume]] : [];
  });
  return {
    loaded: true,
    dimension: nameOfDimension(playback),
    biomeVolume: playback.biomeVolume,
    regions: activeRegionsOf(playback),
    regionVolumes: Object.fromEntries(regionVolumes),
    sounds: settledSounds(playback),
  };
}
