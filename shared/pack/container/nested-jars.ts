import { unzipSync } from 'fflate';
import { LIMITS } from '#shared/basics/limits.ts';
import { memoize } from '#shared/basics/memoize.ts';
import { fileFromBytes, type PackFile } from '../pack-file.ts';
import { packOf, type Pack } from '../pack-stack.ts';

const NESTED_JAR = /^META-INF\/jar(?:s|jar)\/[^/]+\.jar$/;
/** Classes and textures stay packed. */
const WANTED = /^data\/[^/]+\/(?:tags|worldgen\/biome)\/.+\.json$|^assets\/[^/]+\/lang\/en_us\.json$/;
const MOST_LEVELS = 3;

/** A jar that is damaged or past a limit holds nothing. */
const unpacked = memoize((jar: PackFile): Pack => {
  let budgetBytes = LIMITS.fileBytes;
  try {
    const contents = unzipSync(jar.read(), {
      filter: ({ name, originalSize }) =>
        (WANTED.test(name) || NESTED_JAR.test(name)) && (budgetBytes -= originalSize) > 0,
    });
    return packOf(
      jar.path,
      Object.entries(contents).map(([path, bytes]) => fileFromBytes(path, bytes, jar.basePack)),
    );
  } catch {
    return packOf(jar.path, []);
  }
});

function nestedIn(pack: Pack, levels: number): Pack[] {
  if (levels === 0) return [];
  const jars = [...pack.files.values()].filter(({ path }) => NESTED_JAR.test(path)).map(unpacked);
  return jars.flatMap((jar) => [...nestedIn(jar, levels - 1), jar]);
}

/** The jars that a mod carries, with their tags, biomes and English names only, and then the mod itself. */
export const withNestedJars = memoize((pack: Pack): readonly Pack[] => [...nestedIn(pack, MOST_LEVELS), pack]);
