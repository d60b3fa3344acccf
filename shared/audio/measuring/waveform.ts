import { framesIn, type PcmChunk } from '../pcm.ts';

/** The outline of a recording, in bins of equal length. */
export interface Waveform {
  readonly framesPerBin: number;
  /** The lowest and the highest sample of each bin. */
  readonly channels: readonly { readonly lows: Float32Array; readonly highs: Float32Array }[];
}

/** The length is not known ahead, so whenever the bins run out, each two become one. */
export class WaveformBuilder {
  private channels: Waveform['channels'] | undefined;
  private framesPerBin = 1;
  private frames = 0;

  /** `maxBins` is even. */
  constructor(private readonly maxBins: number) {}

  get waveform(): Waveform {
    const { framesPerBin, channels = [] } = this;
    const bins = Math.ceil(this.frames / framesPerBin);
    return {
      framesPerBin,
      channels: channels.map(({ lows, highs }) => ({ lows: lows.slice(0, bins), highs: highs.slice(0, bins) })),
    };
  }

  add(chunk: PcmChunk): void {
    const filled = (value: number): Float32Array => new Float32Array(this.maxBins).fill(value);
    this.channels ??= chunk.channels.map(() => ({ lows: filled(Infinity), highs: filled(-Infinity) }));
    while (this.frames + framesIn(chunk) > this.maxBins * this.framesPerBin) this.coarsen();
    for (const [index, { lows, highs }] of this.channels.entries())
      this.gather(chunk.channels[index] ?? lows, lows, highs);
    this.frames += framesIn(chunk);
  }

  private gather(samples: Float32Array, lows: Float32Array, highs: Float32Array): void {
    for (let frame = 0, bin = Math.floor(this.frames / this.framesPerBin); frame < samples.length; bin++) {
      const end = Math.min(samples.length, (bin + 1) * this.framesPerBin - this.frames);
      let low = lows[bin] ?? 0;
      let high = highs[bin] ?? 0;
      for (; frame < end; frame++) {
        const sample = samples[frame] ?? 0;
        if (sample < low) low = sample;
        if (sample > high) high = sample;
      }
      lows[bin] = low;
      highs[bin] = high;
    }
  }

  private coarsen(): void {
    this.framesPerBin *= 2;
    for (const { lows, highs } of this.channels ?? []) {
      for (let bin = 0; bin < this.maxBins; bin++) {
        lows[bin] = Math.min(lows[2 * bin] ?? Infinity, lows[2 * bin + 1] ?? Infinity);
        highs[bin] = Math.max(highs[2 * bin] ?? -Infinity, highs[2 * bin + 1] ?? -Infinity);
      }
    }
  }
}
