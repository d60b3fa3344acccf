import { rewrite } from '#shared/format-kit/fixes.ts';
import { warning } from '#shared/format-kit/problems.ts';
import { keyOf, namespaceOf } from '#shared/minecraft/ids.ts';
import type { NameAdvice } from '#shared/minecraft/sounds/advice.ts';
import { adviceOnEvent } from '#shared/minecraft/sounds/event-advice.ts';
import { adviceOnFile } from '#shared/minecraft/sounds/file-advice.ts';
import { releasesOf } from '#shared/minecraft/sounds/pack-releases.ts';
import type { Change } from '#shared/pack/change.ts';
import type { Location } from '#shared/pack/location.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import type { Problem } from '#shared/pack/problem.ts';

// Ids against the catalogue of the game's sounds. An id of another namespace never loads it.

type Kind = 'event' | 'file';

export const isInMinecraft = (id: string): boolean => namespaceOf(id) === 'minecraft';

export const isGameEvent = ({ own }: PackStack, id: string): boolean =>
  isInMinecraft(id) && releasesOf(own).hasEvent(keyOf(id));

export const isGameFile = ({ own }: PackStack, id: string): boolean =>
  isInMinecraft(id) && releasesOf(own).shipsFile(keyOf(id));

/** The pack is for a newer game than the catalogue, and no release in it has this name. */
export function mayBeOfNewerGame(stack: PackStack, id: string, kind: Kind): boolean {
  return isInMinecraft(id) && !stack.game && releasesOf(stack.own).isNewer && !adviceOn(stack, id, kind);
}

export function adviceOn({ own }: PackStack, id: string, kind: Kind): NameAdvice | undefined {
  if (!isInMinecraft(id)) return undefined;
  return (kind === 'event' ? adviceOnEvent : adviceOnFile)(releasesOf(own), keyOf(id));
}

/** Rewrites a use of a name to the nearest of the game's, with a namespace if it was written with one. */
export function adviceFix(advice: NameAdvice | undefined, location: Location, written: string): Change | undefined {
  const meant = advice?.meant[0];
  return meant === undefined ? undefined : rewrite(location, written.includes(':') ? `minecraft:${meant}` : meant);
}

/** `Minecraft 1.21 to 1.21.1 has no event "x"`, to which the caller adds what follows from it. */
export const gameLacks = ({ own }: PackStack, id: string, kind: Kind): string =>
  `${releasesOf(own).label} has no ${kind} "${keyOf(id)}"`;

/** For a mod's file that plays a `minecraft:` event which neither a pack nor the catalogue has. */
export function unknownGameEventProblems(stack: PackStack, id: string, location: Location): Problem[] {
  if (mayBeOfNewerGame(stack, id, 'event')) return [];
  const advice = adviceOn(stack, id, 'event');
  const message = `${gameLacks(stack, id, 'event')}, and no linked pack defines it, so it is silent. ${advice?.text ?? 'Define it in a sounds.json, or link the pack that does.'}`;
  return [warning('unknown-sound-event', location, message, adviceFix(advice, location, id))];
}
