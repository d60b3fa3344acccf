import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import * as esbuild from 'esbuild';
import { InputError } from '#shared/basics/input-error.ts';
import { removeTree } from '#main/system/disk.ts';
import { loadOnFirstUse } from './load-on-first-use.ts';
import { noticesFor } from './notices.ts';
import { oneStartChunk } from './one-start-chunk.ts';
import { ROOT } from './root.ts';
import { copySoundTables, soundTablesOnDemand } from './sound-tables.ts';

// The targets are those of Electron 33, the oldest that the studio runs on.
const NODE: esbuild.BuildOptions = {
  platform: 'node',
  format: 'cjs',
  target: 'node20',
  minifyWhitespace: true,
  minifySyntax: true,
  external: ['electron'],
  plugins: [soundTablesOnDemand, loadOnFirstUse],
  // Code that is run from cached bytecode cannot import.
  supported: { 'dynamic-import': false },
  outdir: 'dist',
  outExtension: { '.js': '.cjs' },
};

const BROWSER: esbuild.BuildOptions = {
  platform: 'browser',
  target: 'chrome130',
  minify: true,
  define: { 'process.env.NODE_ENV': '"production"' },
  plugins: [soundTablesOnDemand],
  outdir: 'dist/renderer',
};

/** Everything with a hash in its name goes here, so that a rebuild can clear out the old ones. */
const CHUNK_FOLDER = 'chunks';

const PAGE: esbuild.BuildOptions = {
  ...BROWSER,
  format: 'esm',
  splitting: true,
  plugins: [soundTablesOnDemand, oneStartChunk],
  // `oneStartChunk` passes on a default export whether or not there is one. TypeScript checks all other imports.
  logOverride: { 'import-is-undefined': 'silent' },
  jsx: 'automatic',
  loader: { '.html': 'copy', '.woff2': 'file', '.woff': 'file', '.ttf': 'file', '.svg': 'file', '.png': 'file' },
  chunkNames: `${CHUNK_FOLDER}/[name]-[hash]`,
  assetNames: `${CHUNK_FOLDER}/[name]-[hash]`,
};

function workersIn(folder: string): Record<string, string> {
  const workers: Record<string, string> = {};
  for (const path of readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })) {
    if (!path.endsWith('.worker.ts')) continue;
    const name = basename(path, '.ts');
    if (name in workers) throw new InputError(`Two workers in ${folder}/ are called ${name}.ts. Rename one.`);
    workers[name] = join(folder, path);
  }
  return workers;
}

const bundles = (): Record<string, esbuild.BuildOptions> => ({
  // Short names make its bytecode quicker to load, and it prints no stack traces.
  cli: { ...NODE, minify: true, entryPoints: { cli: 'main/cli/index.ts', 'cli-check': 'main/cli/check-alone.ts' } },
  main: { ...NODE, entryPoints: { main: 'main/app/index.ts' } },
  preload: { ...NODE, entryPoints: { preload: 'main/app/preload.ts' } },
  engine: { ...NODE, entryPoints: { engine: 'main/engine/index.ts' } },
  'main-workers': { ...NODE, entryPoints: workersIn('main') },
  renderer: { ...PAGE, entryPoints: ['renderer/index.tsx', 'renderer/index.html'] },
  'renderer-workers': { ...BROWSER, format: 'iife', entryPoints: workersIn('renderer') },
});

function clearStaleOutput(names: readonly string[]): void {
  const remove = (path: string): void => removeTree(join(ROOT, path));
  if (names.length === 0) remove('dist');
  if (names.includes('renderer')) remove(`dist/renderer/${CHUNK_FOLDER}`);
}

/** Each bundle's first run stores its bytecode, and one on a starter covers more than most. */
function cacheCommandLineBytecode(): void {
  const folder = mkdtempSync(join(tmpdir(), 'soundpack-build-'));
  const run = (args: string[]): unknown =>
    spawnSync(process.execPath, ['bin/soundpack-studio.cjs', ...args], { cwd: ROOT });
  run(['new', folder, '--template', 'ambientsounds6']);
  // `new` has loaded no pack, so its bytecode would serve few other commands.
  removeTree(join(ROOT, 'dist/cli.cjs.cache'));
  run(['coverage', folder]);
  run(['check', folder]);
  removeTree(folder);
}

/** Builds the named bundles, or all of them. */
export async function build(names: readonly string[] = []): Promise<void> {
  const all = bundles();
  const unknown = names.find((name) => !Object.hasOwn(all, name));
  if (unknown) throw new InputError(`There is no bundle "${unknown}". Choose from ${Object.keys(all).join(', ')}.`);
  clearStaleOutput(names);
  copySoundTables();
  const failed: string[] = [];
  const inputs: string[] = [];
  await Promise.all(
    Object.entries(all)
      .filter(([name]) => names.length === 0 || names.includes(name))
      .map(([name, options]) =>
        // esbuild has printed the cause by the time it rejects.
        esbuild
          .build({ absWorkingDir: ROOT, bundle: true, logLevel: 'warning', ...options, metafile: true })
          .then(({ metafile }) => inputs.push(...Object.keys(metafile.inputs)))
          .catch(() => failed.push(name)),
      ),
  );
  if (failed.length > 0) throw new InputError(`The build failed in: ${failed.join(', ')}.`);
  if (names.length === 0 || names.includes('cli')) cacheCommandLineBytecode();
  if (names.length === 0) writeFileSync(join(ROOT, 'dist/THIRD-PARTY-NOTICES.txt'), noticesFor(inputs));
}
