/** Call it when a pointer goes down. The signal is aborted when that drag ends. */
export function untilPointerRelease(): AbortSignal {
  const dragging = new AbortController();
  const { signal } = dragging;
  for (const type of ['pointerup', 'pointercancel']) addEventListener(type, () => dragging.abort(), { signal });
  return signal;
}
