import { clamp } from '#shared/basics/numbers.ts';
import { useScenario } from '../scenario/scenario-store.ts';

// Meters are drawn straight into their elements, and only while something sounds.

/** The RMS of a track, or without a track that of the whole output. */
type ReadLevel = (track: string | undefined) => number;

interface Needle {
  readonly track: string | undefined;
  readonly slide: Animation;
  readonly barCount: number;
  share: number;
  litBarCount: number;
}

const FLOOR_DECIBELS = -60;
const FRAME_MS = 50;
/** A meter rises at once and falls slowly, so that short sounds can be seen. */
const FALL_SHARE_PER_FRAME = 0.06;

const needles = new Map<HTMLElement, Needle>();
let timer: number | undefined;

const shareOf = (level: number): number => clamp(1 - (20 * Math.log10(level)) / FLOOR_DECIBELS, 0, 1);

function draw(element: HTMLElement, needle: Needle, level: number, share: number): void {
  const published = level.toFixed(5);
  if (element.dataset.level !== published) element.dataset.level = published;
  const litBarCount = Math.round(share * needle.barCount);
  if (litBarCount !== needle.litBarCount) needle.slide.currentTime = litBarCount;
  Object.assign(needle, { share, litBarCount });
}

/** A paused animation, one millisecond to a bar. A transform set as a style makes Chromium regroup all its layers. */
function slideOf(cover: Element, barCount: number): Animation {
  // One bar longer than the scale, so that it never counts as finished.
  const transform = ['translateX(0)', `translateX(${(100 * (barCount + 1)) / barCount}%)`];
  const slide = cover.animate({ transform }, barCount + 1);
  slide.pause();
  return slide;
}

/** Returns the way to detach it. */
export function attachMeter(element: HTMLElement, track: string | undefined, barCount: number): () => void {
  const slide = slideOf(element.firstElementChild as Element, barCount);
  const needle = { track, slide, barCount, share: 0, litBarCount: NaN };
  needles.set(element, needle);
  draw(element, needle, 0, 0);
  return () => {
    needles.delete(element);
    slide.cancel();
  };
}

export function startMeters(readLevel: ReadLevel): void {
  function drawAll(): void {
    for (const [element, needle] of needles) {
      const level = readLevel(needle.track);
      draw(element, needle, level, Math.max(shareOf(level), needle.share - FALL_SHARE_PER_FRAME));
    }
  }
  // Animation frames would keep the whole page drawing sixty times a second.
  timer ??= window.setInterval(() => useScenario.afterHold(drawAll), FRAME_MS);
}

export function stopMeters(): void {
  clearInterval(timer);
  timer = undefined;
  for (const [element, needle] of needles) draw(element, needle, 0, 0);
}
