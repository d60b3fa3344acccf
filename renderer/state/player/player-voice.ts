import { PAN_MAKEUP_GAIN, panOf } from '#shared/audio/pan.ts';
import { DECLICK_SECONDS } from '#shared/audio/stage.ts';
import type { StartCommand, VoiceCommand } from '#shared/audio/voice-command.ts';
import type { AudioSupply } from './audio-supply.ts';
import { bufferPlayback, type Playback } from './playback.ts';
import { RampedParam } from './ramped-param.ts';
import { streamPlayback } from './stream-playback.ts';

/** Time for the audio thread to hear of a voice whose start has already passed. */
const LATE_START_LEAD_SECONDS = 0.015;

/** One voice. Its gain and pan exist from the start, so commands take effect whether or not its file is decoded yet. */
export class PlayerVoice {
  /** Settles when the file is scheduled. */
  readonly ready: Promise<unknown>;
  /** Settles when every node is released. Both reject if the file cannot be decoded. */
  readonly ended: Promise<unknown>;
  private readonly context: BaseAudioContext;
  /** Fades a late start in, and makes up for the pan. */
  private readonly trim: GainNode;
  private readonly panner: StereoPannerNode;
  private readonly output: GainNode;
  private readonly gain: RampedParam;
  private readonly pan: RampedParam;
  private readonly unappliedPitches: { readonly pitch: number; readonly atSeconds: number }[] = [];
  private playback: Playback | undefined;
  private stopSeconds = Infinity;

  constructor(
    private readonly start: StartCommand,
    supply: AudioSupply,
    destination: AudioNode,
  ) {
    this.context = destination.context;
    this.trim = new GainNode(this.context);
    this.panner = new StereoPannerNode(this.context);
    this.output = new GainNode(this.context);
    this.output.connect(destination);
    this.gain = new RampedParam(this.output.gain, start.gain);
    this.pan = new RampedParam(this.panner.pan, panOf(start.position));
    this.ready = this.load(supply);
    this.ended = this.ready.then(() => this.playback?.ended).finally(() => this.release());
  }

  apply(command: Exclude<VoiceCommand, StartCommand>): void {
    if (this.stopSeconds !== Infinity) return;
    const { atSeconds } = command;
    switch (command.type) {
      case 'gain':
        return this.gain.rampTo(command.gain, atSeconds, command.rampSeconds);
      case 'position':
        return this.pan.rampTo(panOf(command.position), atSeconds, DECLICK_SECONDS);
      case 'pitch':
        if (this.playback) this.playback.rate.setValueAtTime(command.pitch, atSeconds);
        else this.unappliedPitches.push(command);
        return;
      case 'stop':
        return this.stop(atSeconds, command.rampSeconds);
    }
  }

  /** Also cuts a longer fade short. */
  stop(atSeconds: number, rampSeconds: number): void {
    if (atSeconds + rampSeconds >= this.stopSeconds) return;
    this.stopSeconds = atSeconds + rampSeconds;
    this.gain.rampTo(0, atSeconds, rampSeconds);
    this.playback?.stop(this.stopSeconds);
  }

  private async load(supply: AudioSupply): Promise<void> {
    const audio = await supply.open(this.start.source);
    this.playback =
      audio instanceof AudioBuffer
        ? bufferPlayback(this.context, audio, this.start)
        : await streamPlayback(this.context, audio, this.start);
    if (this.playback) this.begin(this.playback);
  }

  /** A file that was decoded too late for its start plays late rather than losing its beginning. */
  private begin(playback: Playback): void {
    const isMono = playback.channelCount === 1;
    const level = isMono ? PAN_MAKEUP_GAIN : 1;
    playback.node.connect(this.trim);
    (isMono ? this.trim.connect(this.panner) : this.trim).connect(this.output);
    // Not `value`, which would count as later than the pitches that came meanwhile.
    playback.rate.setValueAtTime(this.start.pitch, 0);
    for (const { pitch, atSeconds } of this.unappliedPitches.splice(0)) playback.rate.setValueAtTime(pitch, atSeconds);

    const isLate = this.context.currentTime > this.start.atSeconds;
    const startSeconds = isLate ? this.context.currentTime + LATE_START_LEAD_SECONDS : this.start.atSeconds;
    const hasMissedFadeIn = isLate && this.start.gain === 0;
    if (hasMissedFadeIn) new RampedParam(this.trim.gain, 0).rampTo(level, startSeconds, DECLICK_SECONDS);
    else this.trim.gain.value = level;
    playback.start(startSeconds);
    if (this.stopSeconds !== Infinity) playback.stop(this.stopSeconds);
  }

  private release(): void {
    for (const node of [this.playback?.node, this.trim, this.panner, this.output]) node?.disconnect();
  }
}
