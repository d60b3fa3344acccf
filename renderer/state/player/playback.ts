import type { Passage } from '#shared/audio/pcm.ts';

/** One file, ready to sound: a buffer or a stream. */
export interface Playback {
  readonly node: AudioNode;
  readonly channelCount: number;
  readonly rate: AudioParam;
  /** Settles when it has played out or stopped, and rejects if a stream turns out to be damaged. */
  readonly ended: Promise<unknown>;
  start(atSeconds: number): void;
  /** Only after `start`. A later call replaces an earlier one. */
  stop(atSeconds: number): void;
}

/** The buffer keeps the file's own rate, so a loop wraps on the very frame whatever the context's rate is. */
export function bufferPlayback(context: BaseAudioContext, buffer: AudioBuffer, passage: Passage): Playback {
  const node = new AudioBufferSourceNode(context, { buffer, loop: passage.isLooping });
  return {
    node,
    channelCount: buffer.numberOfChannels,
    rate: node.playbackRate,
    ended: new Promise((resolve) => node.addEventListener('ended', resolve)),
    start: (atSeconds) => node.start(atSeconds, passage.offsetSeconds),
    stop: (atSeconds) => node.stop(atSeconds),
  };
}
