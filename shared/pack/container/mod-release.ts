import { parse as parseToml } from 'smol-toml';
import * as z from 'zod';
import { contentOf } from '../pack-file.ts';
import type { Pack } from '../pack-stack.ts';
import { isKnownVersion } from './versions.ts';

const forgeFile = z.object({
  dependencies: z.record(z.string(), z.array(z.object({ modId: z.string(), versionRange: z.string().optional() }))),
});
const fabricFile = z.object({ depends: z.object({ minecraft: z.string().or(z.array(z.string())) }) });
const oldForgeFile = z.array(z.object({ mcversion: z.string().optional() }));

const forgeRangeIn = (text: string): string | undefined =>
  Object.values(forgeFile.parse(parseToml(text)).dependencies)
    .flat()
    .find(({ modId }) => modId === 'minecraft')?.versionRange;

/** Where each loader's mods say which releases they need. */
const RANGE_READERS: Readonly<Record<string, (text: string) => string | undefined>> = {
  'META-INF/neoforge.mods.toml': forgeRangeIn,
  'META-INF/mods.toml': forgeRangeIn,
  'fabric.mod.json': (text) => String(fabricFile.parse(JSON.parse(text)).depends.minecraft),
  'mcmod.info': (text) => oldForgeFile.parse(JSON.parse(text))[0]?.mcversion,
};

function declaredRangesOf({ files }: Pack): string[] {
  return Object.entries(RANGE_READERS).map(([path, rangeIn]) => {
    const file = files.get(path);
    try {
      return (file && rangeIn(contentOf(file).text)) ?? '';
    } catch {
      // The release is only a suggestion, so a malformed one is treated as absent.
      return '';
    }
  });
}

/**
 * The release that a mod's jar is built for. Its name is asked first, since a range gives only the oldest that works.
 */
export function releaseOfMod(mod: Pack): string | undefined {
  const named = /(?<![a-z])mc[-_]?(\d+\.\d+(?:\.\d+)?)/i.exec(mod.name)?.[1];
  const declared = declaredRangesOf(mod).map((range) => /^[^<\d,]*(\d+\.\d+(?:\.\d+)?)/.exec(range)?.[1]);
  return [named, ...declared].find((version) => version !== undefined && isKnownVersion(version));
}
