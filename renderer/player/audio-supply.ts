import type { AudioSource } from '#shared/audio/voice-command.ts';

/** A stretch of decoded audio. It is never empty. */
export interface PcmChunk {
  readonly channels: readonly Float32Array<ArrayBuffer>[];
  readonly sampleRateHz: number;
}

/** A file that is decoded while it plays. */
export interface AudioStream {
  /** The chunks from that point to the end of the file. */
  from(offsetSeconds: number): AsyncGenerator<PcmChunk, void>;
}

/** Where a player gets decoded audio. */
export interface AudioSupply {
  open(source: AudioSource): Promise<AudioBuffer | AudioStream>;
}

export const framesIn = ({ channels }: PcmChunk): number => channels[0]?.length ?? 0;
