import { InputError } from '#shared/basics/input-error.ts';
import { isAtLeast, NEWEST_VERSION, requireGameVersion } from '#shared/pack/container/versions.ts';

/** A mod loader, with the span of releases in which its data generation is known. */
export interface Loader {
  readonly target: string;
  readonly name: string;
  /** Of `SoundDefinitionsProvider`. */
  readonly apiPackage: string;
  readonly oldest: string;
  readonly newest: string;
}

export const FORGE: Loader = {
  target: 'forge',
  name: 'Forge',
  apiPackage: 'net.minecraftforge.common.data',
  oldest: '1.16.5',
  newest: '1.21.1',
};

export const NEOFORGE: Loader = {
  target: 'neoforge',
  name: 'NeoForge',
  apiPackage: 'net.neoforged.neoforge.common.data',
  oldest: '1.20.2',
  newest: NEWEST_VERSION,
};

export const supports = ({ oldest, newest }: Loader, release: string): boolean =>
  isAtLeast(release, oldest) && isAtLeast(newest, release);

/** The release that the author asked for, or else the loader's nearest to the pack's own. */
export function releaseFor(loader: Loader, asked: string | undefined, packVersion: string): string {
  const { name, oldest, newest } = loader;
  if (asked !== undefined) requireGameVersion(asked);
  const wanted = asked ?? packVersion;
  if (supports(loader, wanted)) return wanted;
  if (asked === undefined) return isAtLeast(wanted, oldest) ? newest : oldest;
  throw new InputError(`A ${name} provider can be written for Minecraft ${oldest} to ${newest}, not for ${asked}.`);
}
