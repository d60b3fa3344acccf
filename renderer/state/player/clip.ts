import { framesIn, type PcmChunk } from '#shared/audio/pcm.ts';
import { masterGain } from './mix-store.ts';

/** Plays audio that the engine cannot reach, such as a recording before its import. Returns the way to stop. */
export function playClip(clip: PcmChunk, onEnd: () => void, { gain = 1, pitch = 1 } = {}): () => void {
  const { channels, sampleRateHz: sampleRate } = clip;
  const buffer = new AudioBuffer({ length: framesIn(clip) || 1, numberOfChannels: channels.length, sampleRate });
  for (const [channel, samples] of channels.entries()) buffer.copyToChannel(samples, channel);
  const context = new AudioContext();
  const source = new AudioBufferSourceNode(context, { buffer, playbackRate: pitch });
  source.connect(new GainNode(context, { gain: gain * masterGain() })).connect(context.destination);
  const playing = new AbortController();
  playing.signal.addEventListener('abort', () => void context.close());
  const end = (): void => {
    playing.abort();
    onEnd();
  };
  source.addEventListener('ended', end, { signal: playing.signal });
  source.start();
  return () => playing.abort();
}
