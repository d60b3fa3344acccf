import { clamp } from '#shared/numbers.ts';

// Meters are drawn straight into their elements, and only while something sounds.

/** The RMS of a track, or without a track that of the whole output. */
type ReadLevel = (track: string | undefined) => number;

interface Needle {
  readonly track: string | undefined;
  share: number;
}

const FLOOR_DECIBELS = -60;
const FRAME_MS = 30;
/** A meter rises at once and falls slowly, so that short sounds can be seen. */
const FALL_SHARE_PER_FRAME = 0.04;

const needles = new Map<HTMLElement, Needle>();
let animation: number | undefined;

const shareOf = (level: number): number => clamp(1 - (20 * Math.log10(level)) / FLOOR_DECIBELS, 0, 1);

function draw(element: HTMLElement, needle: Needle, level: number, share: number): void {
  const published = level.toFixed(5);
  if (element.dataset.level !== published) element.dataset.level = published;
  if (share !== needle.share) element.style.setProperty('--share', share.toFixed(3));
  needle.share = share;
}

/** Returns the way to detach it. */
export function attachMeter(element: HTMLElement, track: string | undefined): () => void {
  const needle = { track, share: NaN };
  needles.set(element, needle);
  draw(element, needle, 0, 0);
  return () => void needles.delete(element);
}

export function startMeters(readLevel: ReadLevel): void {
  let drawnAtMs = 0;
  const onFrame = (nowMs: number): void => {
    animation = requestAnimationFrame(onFrame);
    if (nowMs - drawnAtMs < FRAME_MS) return;
    drawnAtMs = nowMs;
    for (const [element, needle] of needles) {
      const level = readLevel(needle.track);
      draw(element, needle, level, Math.max(shareOf(level), needle.share - FALL_SHARE_PER_FRAME));
    }
  };
  animation ??= requestAnimationFrame(onFrame);
}

export function stopMeters(): void {
  if (animation !== undefined) cancelAnimationFrame(animation);
  animation = undefined;
  for (const [element, needle] of needles) draw(element, needle, 0, 0);
}
