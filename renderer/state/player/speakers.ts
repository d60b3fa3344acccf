import { MIX_RATE_HZ } from '#shared/audio/pcm.ts';
import type { Frame } from '#shared/ipc/engine.ts';
import { reportFailure } from '#renderer/ui/notices.ts';
import { invoke } from '../session/bridge.ts';
import { ClockMap } from './clock-map.ts';
import { vorbisSupply } from './decoding/vorbis-supply.ts';
import { openWorkerDecoder, startDecoderWorker } from './decoding/worker-decoder.ts';
import { forgetFailure, recordFailure } from './failures.ts';
import { LoudnessTap } from './loudness-tap.ts';
import { masterOutput } from './master-output.ts';
import { startMeters, stopMeters } from './meters.ts';
import { masterGain, useMasterVolume, useMix } from './mix-store.ts';
import { Player } from './player.ts';
import { loadStreamProcessor } from './stream-playback.ts';

const REST_AFTER_MS = 3000;

/** The player on the real output. It rests while nothing sounds. */
export class Speakers {
  private readonly context = new AudioContext({ sampleRate: MIX_RATE_HZ });
  private readonly master = masterOutput(this.context, masterGain());
  /** Before the master volume, which only affects listening. */
  private readonly loudness = new LoudnessTap(this.master.limited);
  private readonly clock = new ClockMap();
  private readonly player: Player;
  private run: string | undefined;
  private restTimer: number | undefined;
  private isResting = true;

  constructor() {
    const supply = vorbisSupply({
      readBytes: (path, startByte, endByte, revision) =>
        invoke('engine:read-audio', { path, revision, startByte, endByte }),
      openDecoder: openWorkerDecoder,
    });
    this.player = new Player(this.context, supply, {
      destination: this.master.input,
      onDecoded: forgetFailure,
      onFailure: recordFailure,
      onIdle: () => this.restSoon(),
    });
    useMix.subscribe((mix) => this.player.setMix(mix));
    useMasterVolume.subscribe(() => this.master.bus.setGain(masterGain()));
    startDecoderWorker();
    reportFailure(loadStreamProcessor(this.context));
    this.restSoon();
  }

  play(frame: Frame): void {
    if (frame.run !== this.run) this.silence();
    this.run = frame.run;
    const commands = this.clock.schedule(frame, this.context.currentTime);
    if (frame.isSwitch) reportFailure(this.player.crossOver(commands));
    else this.player.perform(commands);
    if (this.player.voiceCount > 0) this.wake();
  }

  silence(): void {
    this.player.stopAll(this.clock.earliest(this.context.currentTime));
  }

  private wake(): void {
    clearTimeout(this.restTimer);
    if (!this.isResting) return;
    this.isResting = false;
    reportFailure(this.context.resume());
    this.loudness.start();
    startMeters((track) => (track === undefined ? this.master.bus.level : this.player.levelOf(track)));
  }

  private restSoon(): void {
    clearTimeout(this.restTimer);
    this.restTimer = setTimeout(() => {
      this.isResting = true;
      reportFailure(this.context.suspend());
      this.loudness.stop();
      stopMeters();
    }, REST_AFTER_MS);
  }
}
