import { clamp } from '#shared/numbers.ts';

// Meters are drawn straight into their elements, and only while something sounds.

/** The RMS of a track, or without a track that of the whole output. */
type ReadLevel = (track: string | undefined) => number;

interface Needle {
  readonly track: string | undefined;
  share: number;
  /** The share as drawn, in whole steps. */
  steps: number;
}

const FLOOR_DECIBELS = -60;
const FRAME_MS = 50;
/** A meter rises at once and falls slowly, so that short sounds can be seen. */
const FALL_SHARE_PER_FRAME = 0.06;
/** A steady sound then moves its meter only now and then. */
const STEP_COUNT = 35;

const needles = new Map<HTMLElement, Needle>();
let timer: number | undefined;

const shareOf = (level: number): number => clamp(1 - (20 * Math.log10(level)) / FLOOR_DECIBELS, 0, 1);

function draw(element: HTMLElement, needle: Needle, level: number, share: number): void {
  const published = level.toFixed(5);
  if (element.dataset.level !== published) element.dataset.level = published;
  const steps = Math.round(share * STEP_COUNT);
  const cover = element.firstElementChild as HTMLElement;
  if (steps !== needle.steps) cover.style.transform = `translateX(${(100 * steps) / STEP_COUNT}%)`;
  Object.assign(needle, { share, steps });
}

/** Returns the way to detach it. */
export function attachMeter(element: HTMLElement, track: string | undefined): () => void {
  const needle = { track, share: 0, steps: NaN };
  needles.set(element, needle);
  draw(element, needle, 0, 0);
  return () => void needles.delete(element);
}

export function startMeters(readLevel: ReadLevel): void {
  // Animation frames would keep the whole page drawing sixty times a second.
  timer ??= window.setInterval(() => {
    for (const [element, needle] of needles) {
      const level = readLevel(needle.track);
      draw(element, needle, level, Math.max(shareOf(level), needle.share - FALL_SHARE_PER_FRAME));
    }
  }, FRAME_MS);
}

export function stopMeters(): void {
  clearInterval(timer);
  timer = undefined;
  for (const [element, needle] of needles) draw(element, needle, 0, 0);
}
