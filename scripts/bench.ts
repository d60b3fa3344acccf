import * as esbuild from 'esbuild';
import { build } from './lib/bundles.ts';
import { onDisplay, prepareTestMachine } from './lib/playwright.ts';
import { ROOT } from './lib/root.ts';
import { run, runScript } from './lib/script.ts';

/** As deep in the checkout as scripts/lib/, so that `ROOT` is still right in the bundle. */
const BUNDLE = 'test-results/bench/index.mjs';

/** Loading certificates would add as much to `node -e 0` as to a command, and make the ratio look better than it is. */
const WITHOUT_CERTIFICATES = { NODE_EXTRA_CA_CERTS: undefined };

// Arguments choose the rows: `npm run bench -- start export`.
await runScript(async (args) => {
  await Promise.all([prepareTestMachine(['ffmpeg', 'zip']), build()]);
  // Bundled as the app is. The TypeScript loader wraps each closure to name it, which slows tight loops.
  await esbuild.build({
    absWorkingDir: ROOT,
    entryPoints: ['bench/index.ts'],
    outfile: BUNDLE,
    bundle: true,
    platform: 'node',
    format: 'esm',
    packages: 'external',
  });
  return run(onDisplay([process.execPath, BUNDLE, ...args]), WITHOUT_CERTIFICATES);
});
