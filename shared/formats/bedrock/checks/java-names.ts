import { rewrite } from '#shared/format-kit/fixes.ts';
import type { IsUsed } from '#shared/format-kit/format.ts';
import { warning } from '#shared/format-kit/problems.ts';
import { bedrockEventFor, bedrockGameEvents } from '#shared/minecraft/sounds/bedrock.ts';
import type { Problem } from '#shared/pack/problem.ts';
import type { Catalogue } from '../catalogue.ts';
import { BEDROCK_EVENT } from '../names.ts';

/** Events under Java Edition's name for one of the game's, which nothing plays here. */
export function javaNameProblems({ own, files }: Catalogue, isUsed: IsUsed): Problem[] {
  const ownNames = new Set(own?.events.map(({ name }) => name));
  const lowerNames = new Set(files.flatMap((file) => (file === own ? [] : file.events.map(({ name }) => name))));
  return (own?.events ?? []).flatMap(({ name, location }) => {
    const meant = bedrockGameEvents().has(name) || lowerNames.has(name) ? undefined : bedrockEventFor(name);
    if (meant === undefined || ownNames.has(meant) || isUsed(BEDROCK_EVENT, name)) return [];
    const message = `"${name}" is Java Edition’s name, so the game never plays this. Bedrock calls it "${meant}".`;
    return warning('replaces-nothing', location, message, rewrite(location, meant));
  });
}
