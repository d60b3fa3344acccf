import { fadingActivity, pausingActivity } from '#shared/format-kit/activities.ts';
import type { SoundStatus, Timing } from '#shared/format-kit/performer.ts';
import type { Draws } from '../../ambientsounds/engine/streams.ts';
import type { LegacyModel } from '../model.ts';
import type { Readings } from '../readings/section.ts';
import type { VersionPerformer, Part } from '../version-performer.ts';
import { loadEngine2 } from './load.ts';
import { Playback } from './playback.ts';
import type { SoundPlayer } from './sound-player.ts';

/** Puts the stream or the pause that is under way beneath a settled level. */
function keepPlace(settled: SoundPlayer, before: SoundPlayer): void {
  if (!settled.stream || !before.isListed) return;
  const isUnderWay = before.stream ? before.stream.isLooping === settled.loops : before.pauseTicks > 0;
  if (!isUnderWay || (settled.loops && !before.stream)) return;
  if (before.stream) before.stream.volume = settled.stream.volume;
  settled.stream = before.stream;
  settled.pauseTicks = Math.min(before.pauseTicks, Math.max(0, settled.settings.maxPause));
  settled.hasPaused = before.hasPaused;
}

function carryOver(player: SoundPlayer, before: SoundPlayer): void {
  const { level, pitch, stream, pauseTicks, hasPaused } = before;
  Object.assign(player, { level, pitch, stream, pauseTicks, hasPaused });
}

export class VersionPerformer2 implements VersionPerformer {
  private playback: Playback | undefined;
  private dimension = '';

  constructor(private readonly draws: Draws) {}

  update({ file }: LegacyModel, readings: Readings, timing: Timing): void {
    const engine = file && loadEngine2(file);
    const previous = this.playback;
    const dimension = `${readings.dimensionId} ${readings.dimensionName}`;
    const isSameRun = previous?.engine === engine && dimension === this.dimension;
    this.dimension = dimension;
    if (!engine) this.playback = undefined;
    else if (timing === 'game' && isSameRun) previous?.setReadings(readings);
    else {
      this.playback =
        timing === 'game' ? new Playback(engine, readings) : Playback.settled(engine, readings, this.draws.drawSpan);
      const earlier = new Map(previous?.players.map((player) => [player.sound.id, player]));
      for (const player of this.playback.players) {
        const before = earlier.get(player.sound.id);
        if (before) (timing === 'game' ? carryOver : keepPlace)(player, before);
      }
    }
  }

  tick(): void {
    this.playback?.tick(this.draws);
  }

  parts(): Part[] {
    return (this.playback?.players ?? []).flatMap(({ sound, stream, heard: gain, heardPitch: pitch }) =>
      stream?.isSounding
        ? { stream, soundId: sound.id, event: sound.event, gain, pitch, isLooping: stream.isLooping }
        : [],
    );
  }

  sounds(): SoundStatus[] {
    const { players = [], muter } = this.playback ?? {};
    return players
      .filter(({ isListed }) => isListed)
      .map((player) => {
        const { sound, stream, level, target, pauseTicks } = player;
        const duck = player.duckUnder(muter?.strength ?? 0);
        const isWaiting = !stream?.isSounding;
        const muting = muter && duck < 1 ? `Muted by ${muter.sound.id}` : undefined;
        let activity = fadingActivity(level, Math.fround(target * duck)) ?? muting;
        if (isWaiting) activity = level > 0 ? pausingActivity(pauseTicks) : (muting ?? 'Stuck at 0 until a reload');
        return { soundId: sound.id, volume: isWaiting ? Math.max(0, level * duck) : player.heard, activity, isWaiting };
      });
  }
}
