import { fadingActivity, pausingActivity } from '#shared/format-kit/activities.ts';
import type { SoundStatus, Timing } from '#shared/format-kit/performer.ts';
import { Streams, type Draws } from '../../ambientsounds/engine/streams.ts';
import type { LegacyModel } from '../model.ts';
import type { Readings } from '../readings/section.ts';
import type { VersionPerformer, Part } from '../version-performer.ts';
import { loadEngine3 } from './load.ts';
import { Playback } from './playback.ts';
import type { SoundPlayer } from './sound-player.ts';

function activityOf({ streams, level, target }: SoundPlayer): string | undefined {
  if (!streams.current) return pausingActivity(streams.pauseTicks ?? 0);
  return streams.crossfade ? 'Crossfading' : fadingActivity(level, target);
}

export class VersionPerformer3 implements VersionPerformer {
  private playback: Playback | undefined;
  private dimension = '';
  private timing: Timing = 'instant';

  constructor(private readonly draws: Draws) {}

  update({ file }: LegacyModel, readings: Readings, timing: Timing): void {
    const engine = file && loadEngine3(file, readings.minecraft);
    const previous = this.playback;
    const dimension = `${readings.dimensionId} ${readings.dimensionName}`;
    const hasTravelled = dimension !== this.dimension;
    [this.dimension, this.timing] = [dimension, timing];
    if (!engine || engine.failure !== undefined) this.playback = undefined;
    else if (timing === 'instant') this.playback = this.jumpTo(Playback.settled(engine, readings));
    else if (previous?.engine === engine && !hasTravelled) previous.setReadings(readings);
    else {
      this.playback = new Playback(engine, readings);
      // A change of dimension resets the 1.12 build. Later ones cut only the old dimension's regions.
      if (previous && !(hasTravelled && engine.game === '1.12')) this.playback.continueFrom(previous);
      for (const player of this.playback.active) player.streams.reconcile(player.drive(this.draws));
    }
  }

  tick(): void {
    if (this.timing === 'game') this.playback?.tick(this.draws);
    else this.playback?.play(this.draws);
  }

  parts(): Part[] {
    const { playback } = this;
    if (!playback) return [];
    const muter = playback.muter('streams');
    return playback.active.flatMap((player) =>
      player.streams.open.flatMap((stream) => {
        const { event, pitch, volume } = stream;
        const isLooping = playback.engine.game === '1.12' ? player.loops : stream.isLooping;
        const gain = playback.heard(player, volume, muter);
        return event === undefined ? [] : { stream, soundId: player.sound.id, event, gain, pitch, isLooping };
      }),
    );
  }

  sounds(): SoundStatus[] {
    const { playback } = this;
    if (!playback) return [];
    const muter = playback.muter('streams');
    return playback.active.map((player) => {
      const { open } = player.streams;
      const volumes = open.length > 0 ? open.map(({ volume }) => volume) : [player.level];
      const volume = volumes.reduce((sum, part) => sum + playback.heard(player, part, muter), 0);
      const isMuted = muter && player.strengthAt(player.level) < muter.strength && muter.player !== player;
      const activity = activityOf(player) ?? (isMuted ? `Muted by ${muter.player.sound.id}` : undefined);
      return { soundId: player.sound.id, volume: Math.max(0, volume), activity, isWaiting: open.length === 0 };
    });
  }

  /** Puts the streams that are playing under the settled levels. A sound that is new starts without its first pause. */
  private jumpTo(settled: Playback): Playback {
    const earlier = settled.pairedWith(this.playback);
    for (const player of settled.active) {
      const before = earlier.get(player);
      player.streams = before?.isActive ? before.streams : new Streams();
      if (!before?.isActive) player.streams.pauseTicks = 0;
      player.streams.jumpTo(player.drive(this.draws), before?.level ?? 0, this.draws);
    }
    return settled;
  }
}
