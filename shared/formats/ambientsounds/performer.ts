import { DECLICK_SECONDS, type Voice } from '#shared/audio/stage.ts';
import { fadingActivity, pausingActivity } from '#shared/format-kit/activities.ts';
import type { Performer, SoundStatus, Timing, SoundOutput } from '#shared/format-kit/performer.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import { muterOf, mutersAmong } from './engine/muting.ts';
import { Playback } from './engine/playback.ts';
import type { SoundPlayer } from './engine/sound-player.ts';
import { Streams, type Draws, type Stream } from './engine/streams.ts';
import type { AmbientModel } from './model.ts';
import { situationOf, takeSettledIn } from './situation.ts';

/** AmbientSounds 6 starts a loop within this share of its file. Version 5 starts anywhere. */
const OFFSET_SHARE_6 = 0.75;

function activityOf({ streams, level, target, muteStrength }: SoundPlayer): string | undefined {
  if (!streams.current) return pausingActivity(streams.pauseTicks ?? 0);
  if (streams.crossfade) return 'Crossfading';
  if (level > 0 && streams.current.volume === 0) return 'Silent until its length is over';
  if (level === 0 && target === 0 && muteStrength > 0) return 'Silent, and muting others';
  return fadingActivity(level, target);
}

/** Runs a playback, and gives each of its streams a voice. */
export class AmbientPerformer implements Performer<AmbientModel> {
  private readonly voices = new Map<Stream, Voice>();
  private readonly draws: Draws;
  private playback: Playback | undefined;
  private timing: Timing = 'instant';

  constructor(private readonly soundOutput: SoundOutput) {
    this.draws = {
      drawSpan: soundOutput.random,
      drawFile: soundOutput.random,
      hasEnded: (stream: Stream) => this.voices.get(stream)?.hasEnded ?? !stream.isLooping,
    };
  }

  update(model: AmbientModel, scenario: Scenario, timing: Timing): void {
    const { program, readings } = situationOf(model, scenario);
    const previous = this.playback;
    this.timing = timing;
    if (!program) this.playback = undefined;
    else if (timing === 'instant') this.playback = this.jumpTo(takeSettledIn(program, readings));
    else if (previous?.program === program) previous.setReadings(readings);
    else {
      this.playback = new Playback(program, readings);
      if (previous) this.playback.continueFrom(previous);
      for (const player of this.playback.active) player.streams.reconcile(player.drive(this.draws));
    }
    this.voiceStreams();
  }

  tick(): void {
    if (this.timing === 'game') this.playback?.tick(this.draws);
    else this.playback?.play(this.draws);
    this.voiceStreams();
  }

  sounds(): SoundStatus[] {
    if (!this.playback) return [];
    const { active, program } = this.playback;
    const muters = mutersAmong(active);
    return active.map((player) => {
      const muter = muterOf(player, muters, program.engine.version);
      const { open } = player.streams;
      const volume =
        open.length > 0
          ? open.reduce((sum, { output }) => sum + output, 0)
          : player.level * (1 - (muter?.strength ?? 0));
      const activity = activityOf(player) ?? (muter && `Muted by ${muter.player.sound.id}`);
      return {
        soundId: player.sound.id,
        volume,
        activity,
        isWaiting: open.length === 0,
        isCrossfading: open.length > 1,
      };
    });
  }

  /** Puts the streams that are playing under the settled levels. A sound that is new starts without its first pause. */
  private jumpTo(settled: Playback): Playback {
    const earlier = new Map(settled.pairedWith(this.playback));
    for (const player of settled.active) {
      const before = earlier.get(player);
      player.streams = before?.isActive ? before.streams : new Streams();
      const drive = player.drive(this.draws);
      if (!before?.isActive) player.streams.pauseTicks = 0;
      player.streams.jumpTo(drive, before?.level ?? 0, this.draws);
    }
    settled.setOutputs({ ...this.draws, hasEnded: () => false });
    return settled;
  }

  private voiceStreams(): void {
    const open = new Set<Stream>();
    for (const player of this.playback?.active ?? []) {
      for (const stream of player.streams.open) {
        open.add(stream);
        const voice = this.voices.get(stream) ?? this.start(player, stream);
        voice?.setGain(stream.output);
        voice?.setPitch(stream.pitch);
      }
    }
    for (const [stream, voice] of this.voices) {
      if (open.has(stream)) continue;
      voice.stop();
      this.voices.delete(stream);
    }
  }

  private start({ sound, properties }: SoundPlayer, stream: Stream): Voice | undefined {
    const { event, isLooping, output: gain, pitch } = stream;
    if (event === undefined) return undefined;
    const reach = this.playback?.program.engine.version === '6' ? OFFSET_SHARE_6 : 1;
    const offsetShare = isLooping && properties['random-offset'] !== false ? this.soundOutput.random() * reach : 0;
    const fadeInSeconds = isLooping ? DECLICK_SECONDS : 0;
    const voice = this.soundOutput.play({
      soundId: sound.id,
      plays: { event },
      gain,
      pitch,
      isLooping,
      offsetShare,
      fadeInSeconds,
    });
    this.voices.set(stream, voice);
    return voice;
  }
}
