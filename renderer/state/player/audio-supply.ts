import type { AudioStream } from '#shared/audio/pcm.ts';
import type { AudioSource } from '#shared/audio/voice-command.ts';

/** Where a player gets decoded audio. */
export interface AudioSupply {
  open(source: AudioSource): Promise<AudioBuffer | AudioStream>;
}
