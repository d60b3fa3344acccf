import { DECLICK_SECONDS, type Voice } from '#shared/audio/stage.ts';
import { clamp } from '#shared/basics/numbers.ts';
import type { Performer, SoundStatus, Timing, SoundOutput } from '#shared/format-kit/performer.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import type { Draws } from '../ambientsounds/engine/streams.ts';
import type { LegacyModel } from './model.ts';
import type { Version } from './names.ts';
import { situationOf } from './situation.ts';
import { VersionPerformer2 } from './version-2/version-performer.ts';
import { VersionPerformer3 } from './version-3/version-performer.ts';
import type { VersionPerformer, Part } from './version-performer.ts';

/** Runs the engine of the pack's version, and gives each of its streams a voice. */
export class LegacyPerformer implements Performer<LegacyModel> {
  private readonly voices = new Map<object, { readonly voice: Voice; readonly isLooping: boolean }>();
  private readonly draws: Draws;
  private version: Version | undefined;
  private versionPerformer: VersionPerformer | undefined;

  constructor(private readonly soundOutput: SoundOutput) {
    this.draws = {
      drawSpan: soundOutput.random,
      drawFile: soundOutput.random,
      hasEnded: (stream) => this.voices.get(stream)?.voice.hasEnded ?? true,
    };
  }

  update(model: LegacyModel, scenario: Scenario, timing: Timing): void {
    const { readings } = situationOf(model, scenario);
    if (model.version !== this.version)
      this.versionPerformer =
        model.version === '3' ? new VersionPerformer3(this.draws) : new VersionPerformer2(this.draws);
    this.version = model.version;
    this.versionPerformer?.update(model, readings, timing);
    this.voiceParts();
  }

  tick(): void {
    this.versionPerformer?.tick();
    this.voiceParts();
  }

  sounds(): SoundStatus[] {
    return this.versionPerformer?.sounds() ?? [];
  }

  private voiceParts(): void {
    const parts = new Map(this.versionPerformer?.parts().map((part) => [part.stream, part]));
    for (const [stream, { voice, isLooping }] of this.voices) {
      // A voice cannot start or stop looping, so its stream gets another.
      if (parts.get(stream)?.isLooping === isLooping) continue;
      voice.stop();
      this.voices.delete(stream);
    }
    for (const part of parts.values()) {
      const gain = clamp(part.gain, 0, 1);
      const voice = this.voices.get(part.stream)?.voice ?? this.start(part, gain);
      voice.setGain(gain);
      voice.setPitch(part.pitch);
    }
  }

  private start({ stream, soundId, event, pitch, isLooping }: Part, gain: number): Voice {
    const fadeInSeconds = isLooping ? DECLICK_SECONDS : 0;
    const cue = { soundId, plays: { event }, gain, pitch, isLooping, fadeInSeconds, ignoresEntryLevels: true };
    const voice = this.soundOutput.play(cue);
    this.voices.set(stream, { voice, isLooping });
    return voice;
  }
}
