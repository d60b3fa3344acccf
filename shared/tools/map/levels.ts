import { clamp } from '#shared/basics/numbers.ts';

// What a sound map shows of each cell, and in which colours.

/** By sound id, for those that play. */
export type Volumes = Readonly<Record<string, number>>;

export type Color = readonly [red: number, green: number, blue: number];

/** The part of a sound's id before its last slash: a region, or an expansion of MAtmos. */
export const groupOf = (soundId: string): string => soundId.slice(0, Math.max(0, soundId.lastIndexOf('/')));

/** `subject` is a sound, a group of sounds, or undefined for the whole mix. */
export const isPartOf = (subject: string | undefined, soundId: string): boolean =>
  subject === undefined || soundId === subject || groupOf(soundId) === subject;

/** Sounds that have nothing to do with each other add up by their power. */
export function levelOf(volumes: Volumes, subject?: string): number {
  let power = 0;
  for (const soundId in volumes) if (isPartOf(subject, soundId)) power += (volumes[soundId] as number) ** 2;
  return Math.sqrt(power);
}

/** The largest change of any one sound, so that a sound that takes the place of another shows too. */
export function changeOf(before: Volumes, after: Volumes, subject?: string): number {
  const changes = Object.keys({ ...before, ...after })
    .filter((soundId) => isPartOf(subject, soundId))
    .map((soundId) => (after[soundId] ?? 0) - (before[soundId] ?? 0));
  return changes.reduce((largest, change) => (Math.abs(change) > Math.abs(largest) ? change : largest), 0);
}

/** From faint to full. It gets lighter all the way, and has none of the map's own greens and blues. */
export const LEVEL_COLORS: readonly Color[] = [
  [84, 22, 120],
  [170, 48, 120],
  [238, 96, 66],
  [253, 174, 60],
  [252, 244, 150],
];

/** The level that gets the lightest colour. A whole mix is often louder than any one sound can be. */
export const fullLevelOf = (subject: string | undefined): number => (subject === undefined ? 2 : 1);

export function colorOfLevel(level: number, subject: string | undefined): Color {
  const place = clamp(level / fullLevelOf(subject), 0, 1) * (LEVEL_COLORS.length - 1);
  const [low, high] = [LEVEL_COLORS[Math.floor(place)], LEVEL_COLORS[Math.ceil(place)]] as [Color, Color];
  const mixed = (channel: 0 | 1 | 2): number => Math.round(low[channel] + (high[channel] - low[channel]) * (place % 1));
  return [mixed(0), mixed(1), mixed(2)];
}

/** How much of the land's own colour a level covers. */
export const LEVEL_OPACITY = 0.66;

/** The picture of a floor is cut through the heads of those who stand on it. */
export const sliceYOf = (floorY: number | undefined): number | undefined =>
  floorY === undefined ? undefined : floorY + 1;

/** In a picture of the land, this alpha marks what the slice cuts through. No level is painted over that. */
export const CUT_ALPHA = 254;
