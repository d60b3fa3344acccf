import type { Plugin } from 'esbuild';
import { ROOT } from './root.ts';

const NAMESPACE = 'first-use';

/** Slow to set up, and not needed by every run: the formats, as their list imports them, and some libraries. */
const DEFERRED: readonly { readonly path: RegExp; readonly importer: RegExp }[] = [
  { path: /^\.\/[\w-]+\/index\.ts$/, importer: /shared[\\/]formats[\\/]index\.ts$/ },
  { path: /^(?:chokidar|fflate|lru-cache|smol-toml)$/, importer: /\.tsx?$/ },
];

/** For Node's bundles. Runs a module when one of its exports is first read, as `import defer` would. */
export const loadOnFirstUse: Plugin = {
  name: 'load-on-first-use',
  setup(build) {
    for (const deferred of DEFERRED) {
      build.onResolve({ filter: deferred.path }, async ({ kind, path, importer, resolveDir }) => {
        if (kind !== 'import-statement' || !deferred.importer.test(importer)) return undefined;
        const { path: file, errors } = await build.resolve(path, { kind, resolveDir });
        return { path: `${file}.cjs`, pluginData: file, namespace: NAMESPACE, errors, sideEffects: false };
      });
    }
    // esbuild copies the properties of what a CommonJS module exports, but keeps its prototype.
    build.onLoad({ filter: /./, namespace: NAMESPACE }, ({ pluginData: file }) => ({
      resolveDir: ROOT,
      contents: `module.exports = Object.create(new Proxy({}, { get: (_, name) => require(${JSON.stringify(file)})[name] }));`,
    }));
  },
};
