import { join } from 'node:path';
import type { Plugin } from 'esbuild';
import { ROOT } from './root.ts';

const NAMESPACE = 'loaded-late';
const PAGE_ENTRY = join(ROOT, 'renderer/index.tsx');

/**
 * esbuild makes a chunk for each set of entries that share code, which cuts what the page needs at its start into some
 * fifty files, each a request to the main process. Here every late import also imports the page's entry, so that code
 * stays in one.
 */
export const oneStartChunk: Plugin = {
  name: 'one-start-chunk',
  setup(build) {
    build.onResolve({ filter: /\.tsx?$/ }, async ({ kind, path, resolveDir }) => {
      if (kind !== 'dynamic-import') return undefined;
      const { path: file, errors } = await build.resolve(path, { kind: 'import-statement', resolveDir });
      return { path: file, namespace: NAMESPACE, errors };
    });
    build.onLoad({ filter: /./, namespace: NAMESPACE }, ({ path }) => ({
      resolveDir: ROOT,
      contents: [
        `import ${JSON.stringify(PAGE_ENTRY)};`,
        `import * as late from ${JSON.stringify(path)};`,
        `export * from ${JSON.stringify(path)};`,
        'export default late.default;',
      ].join('\n'),
    }));
  },
};
