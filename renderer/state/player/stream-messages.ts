// Between a streamed voice and its processor on the audio thread.

export const STREAM_PROCESSOR = 'stream';

export type ToProcessor =
  | { readonly type: 'chunk'; readonly channels: readonly Float32Array[] }
  | { readonly type: 'start'; readonly atSeconds: number; readonly sampleRateHz: number }
  /** No more chunks follow. */
  | { readonly type: 'finish' }
  | { readonly type: 'stop'; readonly atSeconds: number };

export type FromProcessor = { readonly type: 'used'; readonly frames: number } | { readonly type: 'ended' };
