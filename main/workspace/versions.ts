import { join } from 'node:path';
import * as z from 'zod';
import { grouped } from '#shared/basics/grouped.ts';
import { isAtLeast, VERSION_PATTERN } from '#shared/pack/container/versions.ts';
import { jsonAt, namesIn } from './install-files.ts';

const versionFile = z.lazy(() =>
  z.object({
    assetIndex: z.object({ id: z.string() }).optional(),
    assets: z.string().optional(),
    inheritsFrom: z.string().optional(),
  }),
);
type VersionFile = z.output<typeof versionFile>;

/** Where Prism and ATLauncher keep a file for each version. */
const VERSION_LISTS = ['meta/net.minecraft', 'configs/json/minecraft'];

/** Modrinth names a version `<game>-<loader's version>`. A pre-release, such as `1.21-pre1`, is not the release. */
const releaseIn = (name: string): string => /^(\d+\.\d+(?:\.\d+)?)-\d/.exec(name)?.[1] ?? name;

function versionFilesIn(root: string): Map<string, VersionFile | undefined> {
  const official = join(root, 'versions');
  const paths = [
    ...namesIn(official).map((name) => [name, join(official, name, `${name}.json`)] as const),
    ...VERSION_LISTS.flatMap((list) =>
      namesIn(join(root, list)).map((name) => [name.replace(/\.json$/, ''), join(root, list, name)] as const),
    ),
  ];
  return new Map(paths.map(([name, path]) => [name, jsonAt(path, versionFile)]));
}

function indexIdOf(version: string, files: ReadonlyMap<string, VersionFile | undefined>): string | undefined {
  // A set, so that versions which inherit from each other cannot loop for ever.
  const lineage = new Set([version]);
  for (const name of lineage) {
    const { assetIndex, assets, inheritsFrom } = files.get(name) ?? {};
    const id = assetIndex?.id ?? assets;
    if (id !== undefined) return id;
    if (inheritsFrom !== undefined) lineage.add(inheritsFrom);
  }
  return undefined;
}

/** Releases from the newest, then snapshots and mod loaders' versions. */
export function newestFirst(a: string, b: string): number {
  const [isRelease, isOtherRelease] = [VERSION_PATTERN.test(a), VERSION_PATTERN.test(b)];
  if (isRelease && isOtherRelease) return Number(isAtLeast(b, a)) - Number(isAtLeast(a, b));
  return Number(isOtherRelease) - Number(isRelease);
}

/** The installed versions that use each asset index, newest first. An index's id says nothing of its version. */
export function versionsByIndexIn(root: string): Map<string, string[]> {
  const files = versionFilesIn(root);
  const idsByVersion = new Map<string, string>();
  for (const name of files.keys()) {
    const id = indexIdOf(name, files);
    if (id !== undefined) idsByVersion.set(releaseIn(name), id);
  }
  return grouped([...idsByVersion].sort(([a], [b]) => newestFirst(a, b)).map(([version, id]) => [id, version]));
}
