/** Solo and mute, by track. */
export interface Mix {
  readonly soloed: ReadonlySet<string>;
  readonly muted: ReadonlySet<string>;
}

export const OPEN_MIX: Mix = { soloed: new Set(), muted: new Set() };

/** As on a mixing desk, a solo wins over the track's own mute. */
export function isAudible({ soloed, muted }: Mix, track: string): boolean {
  return soloed.size > 0 ? soloed.has(track) : !muted.has(track);
}
