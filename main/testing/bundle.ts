import { join } from 'node:path';
import { buildSync } from 'esbuild';

/** One file that plain Node starts quickly. `entry` is relative to `main/`. */
export function bundleInto(folder: string, entry: string) {
  const outfile = join(folder, 'bundle.cjs');
  buildSync({
    entryPoints: [join(import.meta.dirname, '..', entry)],
    outfile,
    bundle: true,
    platform: 'node',
    external: ['electron'],
    logLevel: 'error',
  });
  return outfile;
}
