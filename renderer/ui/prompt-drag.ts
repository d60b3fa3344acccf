import type { PointerEvent as ReactPointerEvent } from 'react';
import { untilPointerRelease } from './pointer-release.ts';

const FRAME_MS = 16;

/**
 * Chromium holds a `pointermove` back until its next frame. In a steady drag that one is fresh, but a move after a rest
 * would be heard up to a frame late. Call this when the pointer goes down, and such a move is passed on at once.
 */
export function dragPromptly({ target }: ReactPointerEvent): void {
  let lastMoveMs = -Infinity;
  const passOn = (event: Event): void => {
    if (event.timeStamp - lastMoveMs > FRAME_MS) target.dispatchEvent(new PointerEvent('pointermove', event));
    lastMoveMs = event.timeStamp;
  };
  target.addEventListener('pointerrawupdate', passOn, { signal: untilPointerRelease() });
}
