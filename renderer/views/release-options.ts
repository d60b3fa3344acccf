import { gameVersionOf } from '#shared/pack/container/versions.ts';

/** Each release, labelled with all those that share its pack format. */
export const releaseOptionsOf = (releases: readonly string[]): { value: string; label: string }[] =>
  releases.map((value) => {
    const first = gameVersionOf(value)?.first ?? value;
    return { value, label: first === value ? `Minecraft ${value}` : `Minecraft ${first}–${value}` };
  });
