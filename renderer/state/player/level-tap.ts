import { memoize } from '#shared/basics/memoize.ts';

/** About 45 ms. */
const WINDOW_FRAMES = 2048;

const samples = new Float32Array(WINDOW_FRAMES);

/** Chromium never frees an analyser that has had input while its context lives, so they are used again. */
const spareAnalysersOf = memoize((_context: BaseAudioContext): AnalyserNode[] => []);

/** Measures what a node puts out. An analyser for each side, since one alone mixes down, and the sides may cancel. */
export class LevelTap {
  private readonly splitter: ChannelSplitterNode;
  private readonly analysers: readonly AnalyserNode[];

  constructor(stereoNode: AudioNode) {
    const { context } = stereoNode;
    this.splitter = new ChannelSplitterNode(context, { numberOfOutputs: 2 });
    this.analysers = [0, 1].map(
      () => spareAnalysersOf(context).shift() ?? new AnalyserNode(context, { fftSize: WINDOW_FRAMES }),
    );
    stereoNode.connect(this.splitter);
    for (const [side, analyser] of this.analysers.entries()) this.splitter.connect(analyser, side);
  }

  /** RMS over both sides. */
  get level(): number {
    let energy = 0;
    for (const analyser of this.analysers) {
      analyser.getFloatTimeDomainData(samples);
      for (let frame = 0; frame < WINDOW_FRAMES; frame++) energy += (samples[frame] ?? 0) ** 2;
    }
    return Math.sqrt(energy / (WINDOW_FRAMES * this.analysers.length));
  }

  release(): void {
    this.splitter.disconnect();
    spareAnalysersOf(this.splitter.context).push(...this.analysers);
  }
}
