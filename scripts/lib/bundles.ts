import * as esbuild from 'esbuild';

const NODE: esbuild.BuildOptions = { platform: 'node', format: 'cjs', target: 'node20', external: ['electron'] };

const BUNDLES: Readonly<Record<string, esbuild.BuildOptions>> = {
  cli: { ...NODE, entryPoints: ['main/cli/index.ts'], outfile: 'dist/cli.cjs' },
};

/** Builds the named bundles, or all of them. */
export async function build(names: readonly string[] = []): Promise<void> {
  const wanted = Object.entries(BUNDLES).filter(([name]) => names.length === 0 || names.includes(name));
  await Promise.all(wanted.map(([, options]) => esbuild.build({ bundle: true, logLevel: 'warning', ...options })));
}
