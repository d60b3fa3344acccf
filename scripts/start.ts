import { resolve } from 'node:path';
import { hasDisplay } from '#main/runtime/machine.ts';
import { openStudio } from '#main/runtime/open-studio.ts';
import { build } from './lib/bundles.ts';
import { ROOT } from './lib/root.ts';
import { runScript } from './lib/script.ts';
import { requireSystemPackages } from './lib/system-packages.ts';

const WITHOUT_DISPLAY = `The studio is built, but there is no display to open its window on. The command line needs none:

  node bin/soundpack-studio.cjs --help
  node bin/soundpack-studio.cjs check PACK
  node bin/soundpack-studio.cjs export PACK -o pack.zip`;

await runScript(async (args) => {
  await build();
  if (!hasDisplay()) return console.log(WITHOUT_DISPLAY);
  requireSystemPackages([]);
  // npm runs scripts in the checkout, but a path is relative to the user's working directory.
  const from = process.env.INIT_CWD ?? '.';
  const absoluteArgs = args.map((arg) => (arg.startsWith('-') ? arg : resolve(from, arg)));
  return openStudio(ROOT, absoluteArgs, true);
});
