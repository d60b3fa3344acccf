type Channels = readonly Float32Array[];

/** Plays chunks of audio one after another at any speed, as if they were one buffer. */
export class PcmQueue {
  private readonly chunks: Channels[] = [];
  /** In frames of the first chunk. */
  private position = 0;

  get isEmpty(): boolean {
    return this.chunks.length === 0;
  }

  push(channels: Channels): void {
    this.chunks.push(channels);
  }

  /**
   * Fills `output` from `firstFrame` on, or until the queue runs dry, moving `step` frames for each.
   * It interpolates linearly, as a buffer source does. Returns the frames in the chunks that it used up.
   */
  render(output: Channels, firstFrame: number, step: number): number {
    const outputFrames = output[0]?.length ?? 0;
    let usedFrames = 0;
    for (let frame = firstFrame; ; frame++) {
      usedFrames += this.dropUsedChunks();
      const chunk = this.chunks[0];
      if (!chunk || frame >= outputFrames) return usedFrames;
      const index = Math.floor(this.position);
      // No iterators: garbage on the audio thread ends in dropouts.
      for (let channel = 0; channel < output.length; channel++) {
        const here = chunk[channel]?.[index] ?? 0;
        const next = chunk[channel]?.[index + 1] ?? this.chunks[1]?.[channel]?.[0] ?? here;
        const samples = output[channel];
        if (samples) samples[frame] = here + (next - here) * (this.position - index);
      }
      this.position += step;
    }
  }

  private dropUsedChunks(): number {
    let usedFrames = 0;
    while (this.position >= (this.chunks[0]?.[0]?.length ?? Infinity)) {
      const frames = this.chunks.shift()?.[0]?.length ?? 0;
      this.position -= frames;
      usedFrames += frames;
    }
    return usedFrames;
  }
}
