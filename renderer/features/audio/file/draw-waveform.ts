import type { Waveform } from '#shared/audio/measuring/waveform.ts';
import { tokenValue } from '#renderer/ui/theme.ts';
import { clockTime } from '../wording.ts';

export const RULER_PIXELS = 22;
const MIN_TICK_PIXELS = 80;
const TICK_SECONDS = [0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30, 60, 120, 300, 600];

export interface Picture {
  readonly waveform: Waveform;
  readonly sampleRateHz: number;
  readonly startSeconds: number;
  readonly secondsPerPixel: number;
  /** The sample that reaches the edge of its lane. */
  readonly fullScale: number;
  /** What the pending fades would leave of the level. */
  gainAt(seconds: number): number;
}

function drawRuler(
  context: CanvasRenderingContext2D,
  { startSeconds, secondsPerPixel }: Picture,
  width: number,
  height: number,
): void {
  const stepSeconds = TICK_SECONDS.find((seconds) => seconds / secondsPerPixel >= MIN_TICK_PIXELS) ?? 1800;
  const decimals = Math.max(0, Math.ceil(-Math.log10(stepSeconds)));
  const [line, text] = [tokenValue('--border'), tokenValue('--text-faint')];
  context.font = `10.5px ${tokenValue('--font-ui')}`;
  for (let tick = Math.floor(startSeconds / stepSeconds); ; tick++) {
    const x = Math.round((tick * stepSeconds - startSeconds) / secondsPerPixel);
    if (x > width) break;
    context.fillStyle = line;
    context.fillRect(x, 0, 1, height);
    context.fillStyle = text;
    context.fillText(clockTime(tick * stepSeconds, decimals), x + 5, 15);
  }
  context.fillStyle = line;
  context.fillRect(0, RULER_PIXELS, width, 1);
}

export function drawWaveform(canvas: HTMLCanvasElement, picture: Picture): void {
  const { clientWidth: width, clientHeight: height } = canvas;
  [canvas.width, canvas.height] = [width * devicePixelRatio, height * devicePixelRatio];
  const context = canvas.getContext('2d');
  if (!context) return;
  context.scale(devicePixelRatio, devicePixelRatio);
  drawRuler(context, picture, width, height);

  const { waveform, sampleRateHz, startSeconds, secondsPerPixel, fullScale, gainAt } = picture;
  const laneHeight = (height - RULER_PIXELS) / waveform.channels.length;
  const binAt = (x: number): number =>
    Math.floor(((startSeconds + x * secondsPerPixel) * sampleRateHz) / waveform.framesPerBin);
  const [kept, faded] = [tokenValue('--accent'), tokenValue('--border-strong')];
  for (const [lane, { lows, highs }] of waveform.channels.entries()) {
    const [middle, reach] = [RULER_PIXELS + (lane + 0.5) * laneHeight, (laneHeight / 2 - 4) / fullScale];
    for (let x = 0; x < width && binAt(x) < lows.length; x++) {
      let [low, high] = [Infinity, -Infinity];
      // With the next column's first bin, so that a steep wave stays one line.
      for (let bin = binAt(x), last = binAt(x + 1); bin <= last; bin++) {
        low = Math.min(low, lows[bin] ?? low);
        high = Math.max(high, highs[bin] ?? high);
      }
      const bar = (colour: string, gain: number): void => {
        context.fillStyle = colour;
        context.fillRect(x, middle - high * reach * gain, 1, Math.max(1, (high - low) * reach * gain));
      };
      const gain = gainAt(startSeconds + x * secondsPerPixel);
      if (gain < 1) bar(faded, 1);
      if (gain > 0) bar(kept, gain);
    }
  }
}
